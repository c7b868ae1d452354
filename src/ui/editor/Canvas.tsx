import { useEffect, useMemo, useRef, type KeyboardEvent, type PointerEvent } from 'react';
import type { Analysis } from '../../editing/analysis';
import { pointsOf } from '../../editing/project';
import { NOTHING } from '../../editing/selection';
import { minus, parsePoint, plus, STEP_OF, type Facing } from '../../station/grid';
import type { GridPoint } from '../../station/model';
import { useT } from '../app/preferences';
import { COLUMN, nearestPoint, pathOf, placedAt, ROW, xy } from './geometry';
import { moveSelection, pointTo, pressAt, releaseAt, SPANNING, turnsToStationAt, usePointer } from './gestures';
import { Overlay } from './Overlay';
import { memberOf, useEditor } from './store';
import { Symbols } from './Symbols';

/** Room to draw in, beyond what is there. */
const SPARE = { x: 40, y: 14 };
const LEAST = { x: 140, y: 36 };
const MARGIN = { x: 3, y: 1 };
const ZOOMS = [6, 8, 11, 14, 18, 24, 32];

export function zoomBy(steps: number): void {
  useEditor.setState(({ zoom }) => ({ zoom: ZOOMS[ZOOMS.indexOf(zoom) + steps] ?? zoom }));
}

function onKey(event: KeyboardEvent, reveal: (place: GridPoint) => void): void {
  const { place = { x: 0, y: 8 }, press } = usePointer.getState();
  const { tool } = useEditor.getState();
  const facing = /^Arrow(\w+)$/.exec(event.key)?.[1]?.toLowerCase() as Facing | undefined;
  if (facing && event.shiftKey) moveSelection(STEP_OF[facing]);
  else if (facing) {
    const { x, y } = STEP_OF[facing];
    const cells = event.ctrlKey || event.metaKey ? 5 : 1;
    const next = plus(nearestPoint(place), { x: x * cells, y: y * cells });
    pointTo(next);
    reveal(next);
  } else if (event.key === 'Enter' || event.key === ' ') {
    const isSignal = tool === 'signal' || tool === 'shunt';
    // With Shift a signal is set on the other side of the track, and any other tool spans a range.
    const at = isSignal && event.shiftKey ? plus(place, { x: -0.1, y: -0.1 }) : place;
    if (!press) pressAt(at);
    if (press ?? !(SPANNING.includes(tool) || (event.shiftKey && !isSignal))) releaseAt(at);
  } else return;
  event.preventDefault();
}

export function Canvas({ analysis }: { analysis: Analysis }) {
  const t = useT();
  const { members, links } = useEditor((state) => state.project);
  const member = useEditor(memberOf);
  const zoom = useEditor((state) => state.zoom);
  const tool = useEditor((state) => state.tool);
  const shownPath = useEditor((state) => state.shownPath);
  const revealed = useEditor((state) => state.revealed);
  const frame = useRef<HTMLDivElement>(null);
  const { corner, size } = useMemo(() => {
    const points = members.flatMap(pointsOf);
    const bound = (axis: 'x' | 'y', pick: typeof Math.min) => points.reduce((far, point) => pick(far, point[axis]), 0);
    const least = minus({ x: bound('x', Math.min), y: bound('y', Math.min) }, MARGIN);
    const most = {
      x: Math.max(LEAST.x, bound('x', Math.max) + SPARE.x),
      y: Math.max(LEAST.y, bound('y', Math.max) + SPARE.y),
    };
    return { corner: xy(least), size: xy(minus(most, least)) };
  }, [members]);
  const scale = zoom / COLUMN;

  const placeOf = ({ clientX, clientY, currentTarget }: PointerEvent): GridPoint => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return minus(
      { x: ((clientX - left) / scale + corner.x) / COLUMN, y: ((clientY - top) / scale + corner.y) / ROW },
      member.offset,
    );
  };
  const reveal = (point: GridPoint) => {
    const view = frame.current;
    const { x, y } = minus(xy(point), corner);
    const isIn = (at: number, start: number, length: number) => at > start + ROW && at < start + length - ROW;
    if (view && !isIn(x * scale, view.scrollLeft, view.clientWidth)) view.scrollLeft = x * scale - view.clientWidth / 2;
    if (view && !isIn(y * scale, view.scrollTop, view.clientHeight)) view.scrollTop = y * scale - view.clientHeight / 2;
  };
  useEffect(() => {
    if (!revealed) return;
    reveal(revealed);
    useEditor.setState({ revealed: undefined });
  });
  useEffect(() => {
    const listening = new AbortController();
    const onWheel = (event: WheelEvent) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoomBy(-Math.sign(event.deltaY));
    };
    frame.current?.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, []);

  const box = { width: size.x * scale, height: size.y * scale, viewBox: `${corner.x} ${corner.y} ${size.x} ${size.y}` };
  return (
    <div
      ref={frame}
      className={`editor-canvas grow ${tool}`}
      role="application"
      aria-label={t('editor.canvas')}
      tabIndex={0}
      onKeyDown={(event) => onKey(event, (place) => reveal(plus(place, member.offset)))}
    >
      <svg {...box} aria-hidden>
        <pattern id="editor-grid" width={COLUMN} height={2 * ROW} x={-1} y={-1} patternUnits="userSpaceOnUse">
          <path className="grid" d={`M0,0h2v2h-2zM0.5,${ROW + 0.5}h1v1h-1z`} />
        </pattern>
        <rect {...corner} width={size.x} height={size.y} fill="url(#editor-grid)" />
        <path className="link" d={pathOf(links.map(({ from, to }) => [from, to].map(parsePoint)))} />
        {members.map((one, index) => (
          <g key={index} transform={placedAt(one.offset)} className={one === member ? undefined : 'other'}>
            <Symbols plan={one.plan} />
          </g>
        ))}
        {shownPath && <path className="route" d={pathOf(shownPath)} />}
        {(['warnings', 'problems'] as const).flatMap((kind) =>
          analysis[kind].map(
            ({ at }, index) => at && <circle key={kind + index} className={kind} r={11} transform={placedAt(at)} />,
          ),
        )}
      </svg>
      <svg
        {...box}
        aria-hidden
        data-testid="editor-surface"
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          // A field that is being typed in takes its value before the selection changes under it.
          frame.current?.focus({ preventScroll: true });
          event.currentTarget.setPointerCapture(event.pointerId);
          if (!turnsToStationAt(plus(placeOf(event), member.offset))) pressAt(placeOf(event));
        }}
        onPointerMove={(event) => pointTo(placeOf(event))}
        onPointerUp={(event) => releaseAt(placeOf(event))}
        onPointerCancel={() => usePointer.setState({ press: undefined })}
        onPointerLeave={() => usePointer.setState({ place: undefined })}
        onContextMenu={(event) => {
          event.preventDefault();
          useEditor.setState({ tool: 'select', selection: NOTHING });
        }}
      >
        <g transform={placedAt(member.offset)}>
          <Overlay plan={member.plan} />
        </g>
      </svg>
    </div>
  );
}
