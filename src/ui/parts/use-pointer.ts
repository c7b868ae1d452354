import {
  useEffect,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type RefObject,
  type TouchEvent,
} from 'react';
import { pick } from '../../display/picking';
import { placeAt } from '../../relief/camera';
import { metricsOf } from '../../relief/metrics';
import type { World } from '../../simulation/world';
import type { Element } from '../../station/model';
import { usePreferences } from '../app/preferences';
import { Touches, type TouchHandlers } from './touches';
import type { CameraControl } from './use-camera';

/** What a press means, whichever button or key made it. */
export type Gesture = 'primary' | 'secondary' | 'menu' | 'back' | 'field';

const DRAG_THRESHOLD_PX = 6;
const DOUBLE_CLICK_MS = 450;
const WHEEL_ZOOM_STEP = 80;
/** Half of a fingertip. */
const TOUCH_REACH_PX = 24;

interface Handlers {
  onPoint?: (element: Element | undefined) => void;
  onPress?: (element: Element | undefined, gesture: Gesture) => void;
  /** The next press is meant for a track. */
  wantsTrack?: boolean;
}

/** Turns the mouse and fingers into pointing, presses, panning and zooming. */
export function usePointer(
  pane: RefObject<HTMLElement | null>,
  world: World,
  control: CameraControl,
  { onPoint, onPress, wantsTrack }: Handlers,
) {
  const drag = useRef<{ x: number; y: number; moved: boolean }>(null);
  const lastMiddle = useRef<{ element?: Element; atMs: number }>({ atMs: -Infinity });
  const wheelZoom = useRef(0);
  const [touches] = useState(() => new Touches());
  /** A browser follows a touch with the events of a mouse. */
  const wasTouch = useRef(false);
  const showNames = usePreferences((preferences) => preferences.showNames);

  const place = ({ clientX, clientY }: { clientX: number; clientY: number }): [number, number] => {
    const { left = 0, top = 0 } = pane.current?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  };
  const elementAt = ([x, y]: [number, number], reachPx = 0) => {
    const { camera, viewport } = control;
    const { characterCells, cellWidth, showsText } = metricsOf(camera);
    if (y < viewport.top) return undefined;
    return pick(world, placeAt(camera, x, y), {
      characterCells: showNames && showsText ? characterCells : undefined,
      reachCells: (reachPx * camera.ratio) / cellWidth,
      wantsTrack,
    });
  };
  const elementUnder = (event: MouseEvent) => elementAt(place(event));
  const touch = (gesture: Gesture) => (at: [number, number]) => {
    const element = elementAt(at, TOUCH_REACH_PX);
    onPoint?.(element);
    onPress?.(element, gesture);
  };
  const touchHandlers: TouchHandlers = {
    tap: touch('primary'),
    longPress: touch('menu'),
    pan: control.pan,
    scale: control.scale,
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
      wasTouch.current = event.pointerType === 'touch';
      if (wasTouch.current) return touches.down(event.pointerId, place(event), touchHandlers);
      if (event.button !== 1) lastMiddle.current.atMs = -Infinity;
      drag.current = event.button === 0 ? { x: event.clientX, y: event.clientY, moved: false } : null;
    },
    onPointerUp: (event: PointerEvent) => touches.up(event.pointerId, touchHandlers),
    onPointerCancel: (event: PointerEvent) => touches.up(event.pointerId),
    // The tap has been answered, perhaps with a menu that the browser's click would now hit.
    onTouchEnd: (event: TouchEvent) => event.cancelable && event.preventDefault(),
    onPointerMove(event: PointerEvent) {
      if (event.pointerType === 'touch') return touches.move(event.pointerId, place(event), touchHandlers);
      const from = event.buttons === 1 ? drag.current : null;
      const [dx, dy] = from ? [event.clientX - from.x, event.clientY - from.y] : [0, 0];
      if (!from || (!from.moved && Math.hypot(dx, dy) < DRAG_THRESHOLD_PX)) return onPoint?.(elementUnder(event));
      drag.current = { x: event.clientX, y: event.clientY, moved: true };
      event.currentTarget.setPointerCapture(event.pointerId);
      control.pan(dx, dy);
    },
    onPointerLeave: (event: PointerEvent) => event.pointerType !== 'touch' && onPoint?.(undefined),
    onClick(event: MouseEvent) {
      const dragged = drag.current?.moved;
      drag.current = null;
      if (!dragged && !wasTouch.current)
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
      if (!wasTouch.current) onPress?.(elementUnder(event), 'back');
    },
  };
}
