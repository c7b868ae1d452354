import { useMemo, useState, type RefObject } from 'react';
import type { BarStyle } from '../../display/bar-style';
import { drawingOf, stationBounds } from '../../display/drawing';
import { boxOf, fit, isInView, panned, zoomedTo, zoomStep, type Camera, type Fitting } from '../../relief/camera';
import { viewportOf } from '../../relief/relief';
import type { Element, GridPoint, Layout, Station } from '../../station/model';
import { usePixelRatio, useSize } from './use-size';

/** An area that would be smaller than this opens on its largest station instead. */
const WORKABLE_ZOOM = 0.8;

export interface Framing extends Pick<Fitting, 'whole'> {
  /** The station to open on. */
  station?: Station;
  /** So much of the window's foot is kept clear, even while the pane reaches into it. */
  footPx?: number;
  /** The drawing is centred as if panels took so much of the window. */
  panelsPx?: number;
}

/** What the camera keeps fitted while the pane changes, or where the user has put it. */
type Aim = { at: 'start' | 'all' } | { at: 'station'; station: Station } | { at: 'place'; camera: Camera };

/** The pane's size and camera. The relief stays fitted to the pane until the user pans or zooms. */
export function useCamera(pane: RefObject<HTMLElement | null>, layout: Layout, barStyle: BarStyle, framing: Framing) {
  const size = useSize(pane);
  const ratio = usePixelRatio();
  const [aim, setAim] = useState<Aim>({ at: 'start' });
  const { whole, station: first, footPx, panelsPx } = framing;
  return useMemo(() => {
    const { bounds, anchors } = drawingOf(layout);
    const viewport = viewportOf(size.width, size.height, barStyle, ratio);
    const clear = {
      ...viewport,
      height: Math.min(viewport.height, innerHeight - viewport.top - (footPx ?? -Infinity)),
    };
    const roomPx = panelsPx && innerHeight - panelsPx;
    const fitted = (station?: Station) =>
      fit(station ? stationBounds(layout, station) : bounds, clear, { roomPx, whole });
    const cameraOf = (wanted: Aim): Camera => {
      if (wanted.at === 'place') return panned({ ...wanted.camera, ratio }, 0, 0, bounds, viewport);
      if (wanted.at === 'station') return fitted(wanted.station);
      const all = fitted();
      if (wanted.at === 'all' || (!first && (all.zoom >= WORKABLE_ZOOM || layout.stations.length === 1))) return all;
      return fitted(first ?? layout.stations.toSorted((a, b) => b.elements.length - a.elements.length)[0]);
    };
    const camera = cameraOf(aim);
    const move = (change: (from: Camera) => Camera) =>
      setAim((current) => ({ at: 'place', camera: change(cameraOf(current)) }));
    const pan = (dx: number, dy: number) => move((from) => panned(from, dx, dy, bounds, viewport));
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
      fit: () => setAim({ at: 'all' }),
      showStation: (station: Station) => setAim({ at: 'station', station }),
      zoom: (direction: number, x = middleX, y = middleY) =>
        move((from) => zoomedTo(from, zoomStep(from.zoom, direction), x, y)),
      scale: (factor: number, x: number, y: number) => move((from) => zoomedTo(from, from.zoom * factor, x, y)),
      centreOn(cell: GridPoint) {
        const isTall = !isInView({ ...boxOf(camera, cell), left: 0 }, viewport);
        pan(middleX - boxOf(camera, cell).left, isTall ? middleY - boxOf(camera, cell).top : 0);
      },
      reveal(element: Element) {
        const box = boxFor(element);
        if (!box || size.width === 0 || isInView(box, viewport)) return;
        const besideView = !isInView({ ...box, top: viewport.top }, viewport);
        const aboveOrBelow = !isInView({ ...box, left: 0 }, viewport);
        pan(besideView ? middleX - box.left : 0, aboveOrBelow ? middleY - box.top : 0);
      },
    };
  }, [layout, size, ratio, aim, barStyle, whole, first, footPx, panelsPx]);
}

export type CameraControl = ReturnType<typeof useCamera>;
