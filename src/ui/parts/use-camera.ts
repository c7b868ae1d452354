import { useMemo, useState, type RefObject } from 'react';
import type { BarStyle } from '../../display/bar-style';
import { drawingOf } from '../../display/drawing';
import { boxOf, fit, isInView, panned, zoomed, type Camera } from '../../relief/camera';
import { viewportOf } from '../../relief/relief';
import type { Element, Layout } from '../../station/model';
import { useSize } from './use-size';

/** The pane's size and camera. The relief stays fitted to the pane until the user pans or zooms. */
export function useCamera(pane: RefObject<HTMLElement | null>, layout: Layout, barStyle: BarStyle, isDesk: boolean) {
  const size = useSize(pane);
  const [chosen, setChosen] = useState<Camera>();
  return useMemo(() => {
    const { bounds, anchors } = drawingOf(layout);
    const viewport = viewportOf(size.width, size.height, barStyle);
    const fitted = fit(bounds, viewport, isDesk ? innerHeight - viewport.top : undefined);
    const camera = chosen ?? fitted;
    const pan = (dx: number, dy: number) => setChosen((current) => panned(current ?? fitted, dx, dy, bounds, viewport));
    const boxFor = (element: Element) => {
      const anchor = anchors.get(element);
      return anchor && boxOf(camera, anchor);
    };
    const [middleX, middleY] = [viewport.width / 2, viewport.top + viewport.height / 2];
    return {
      ...size,
      camera,
      viewport,
      pan,
      boxFor,
      fit: () => setChosen(undefined),
      zoom: (steps: number, x = middleX, y = middleY) =>
        setChosen((current) => panned(zoomed(current ?? fitted, steps, x, y), 0, 0, bounds, viewport)),
      reveal(element: Element) {
        const box = boxFor(element);
        if (!box || size.width === 0 || isInView(box, viewport)) return;
        const besideView = !isInView({ ...box, top: viewport.top }, viewport);
        const aboveOrBelow = !isInView({ ...box, left: 0 }, viewport);
        pan(besideView ? middleX - box.left : 0, aboveOrBelow ? middleY - box.top : 0);
      },
    };
  }, [layout, size, chosen, barStyle, isDesk]);
}

export type CameraControl = ReturnType<typeof useCamera>;
