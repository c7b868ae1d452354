import { useEffect, useRef, type MouseEvent, type PointerEvent, type RefObject } from 'react';
import { elementAt } from '../../display/drawing';
import { cellAt } from '../../relief/camera';
import type { World } from '../../simulation/world';
import type { Element } from '../../station/model';
import type { CameraControl } from './use-camera';

/** What a press means, whichever button or key made it. */
export type Gesture = 'primary' | 'secondary' | 'menu' | 'back' | 'field';

const DRAG_THRESHOLD_PX = 6;
const DOUBLE_CLICK_MS = 450;
const WHEEL_ZOOM_STEP = 80;

interface Handlers {
  onPoint?: (element: Element | undefined) => void;
  onPress?: (element: Element | undefined, gesture: Gesture) => void;
}

/** Turns the mouse into pointing, presses, panning and zooming. */
export function usePointer(
  pane: RefObject<HTMLElement | null>,
  world: World,
  control: CameraControl,
  { onPoint, onPress }: Handlers,
) {
  const drag = useRef<{ x: number; y: number; moved: boolean }>(null);
  const lastMiddle = useRef<{ element?: Element; atMs: number }>({ atMs: -Infinity });
  const wheelZoom = useRef(0);

  const place = ({ clientX, clientY }: { clientX: number; clientY: number }): [number, number] => {
    const { left = 0, top = 0 } = pane.current?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  };
  const elementUnder = (event: MouseEvent) => {
    const [x, y] = place(event);
    return y < control.viewport.top ? undefined : elementAt(world, cellAt(control.camera, x, y));
  };

  // React's wheel listener is passive, and could not keep the browser from zooming the page.
  useEffect(() => {
    const element = pane.current;
    const onWheel = (event: WheelEvent) => {
      if (!event.ctrlKey && !onPress) return;
      event.preventDefault();
      if (!event.ctrlKey)
        return event.shiftKey
          ? control.pan(-event.deltaY - event.deltaX, 0)
          : control.pan(-event.deltaX, -event.deltaY);
      wheelZoom.current -= event.deltaY;
      if (Math.abs(wheelZoom.current) < WHEEL_ZOOM_STEP) return;
      control.zoom(Math.sign(wheelZoom.current), ...place(event));
      wheelZoom.current = 0;
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  });

  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 1) lastMiddle.current.atMs = -Infinity;
      drag.current = event.button === 0 ? { x: event.clientX, y: event.clientY, moved: false } : null;
    },
    onPointerMove(event: PointerEvent) {
      const from = event.buttons === 1 ? drag.current : null;
      const [dx, dy] = from ? [event.clientX - from.x, event.clientY - from.y] : [0, 0];
      if (!from || (!from.moved && Math.hypot(dx, dy) < DRAG_THRESHOLD_PX)) return onPoint?.(elementUnder(event));
      drag.current = { x: event.clientX, y: event.clientY, moved: true };
      event.currentTarget.setPointerCapture(event.pointerId);
      control.pan(dx, dy);
    },
    onPointerLeave: () => onPoint?.(undefined),
    onClick(event: MouseEvent) {
      const dragged = drag.current?.moved;
      drag.current = null;
      if (!dragged)
        onPress?.(
          elementUnder(event),
          event.ctrlKey || event.metaKey ? 'field' : event.shiftKey ? 'secondary' : 'primary',
        );
    },
    // The middle button would otherwise start the browser's own scrolling.
    onMouseDown: (event: MouseEvent) => event.button === 1 && event.preventDefault(),
    onAuxClick(event: MouseEvent) {
      if (event.button !== 1) return;
      const element = elementUnder(event);
      const isDouble =
        lastMiddle.current.element === element && event.timeStamp - lastMiddle.current.atMs < DOUBLE_CLICK_MS;
      lastMiddle.current = { element, atMs: isDouble ? -Infinity : event.timeStamp };
      onPress?.(element, isDouble ? 'menu' : 'secondary');
    },
    onContextMenu(event: MouseEvent) {
      event.preventDefault();
      onPress?.(elementUnder(event), 'back');
    },
  };
}
