import { DEFAULT_BAR_STYLE } from '../../display/bar-style';
import { drawingOf } from '../../display/drawing';
import { DEFAULT_ZOOM, fit } from '../../relief/camera';
import { Relief, viewportOf } from '../../relief/relief';
import type { stateAfter } from './figure-state';
import { menuMarks } from './menu-marks';

export const FULL_SIZE = { width: 1366, height: 640, textScale: 2 };
export const THUMBNAIL = { width: 660, height: 290, textScale: 2 };

/** One relief serves all pictures, since a browser allows only a few WebGL contexts. */
let studio: Promise<Relief> | undefined;

export async function pictureOf(
  { replica, pointed, menuOpen }: ReturnType<typeof stateAfter>,
  { width, height, textScale }: typeof FULL_SIZE,
): Promise<Blob> {
  const relief = await (studio ??= Relief.create());
  const barStyle = { ...DEFAULT_BAR_STYLE, textScale };
  const viewport = viewportOf(width, height, barStyle);
  const camera = fit(drawingOf(replica.world.layout).bounds, viewport, { whole: true });
  const overlay = menuOpen && pointed ? menuMarks(replica.world, pointed) : [];
  relief.set({ width, height, camera, pointed, overlay, barStyle, showNames: camera.zoom >= DEFAULT_ZOOM });
  relief.show(replica);
  relief.render();
  return new Promise((resolve, reject) =>
    relief.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The canvas gave no picture')))),
  );
}
