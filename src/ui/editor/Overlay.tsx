/** What follows the pointer: the selection, and what a release would do. */
import { useMemo } from 'react';
import { entriesOf, type Plan } from '../../editing/plan';
import { spotsOf } from '../../editing/selection';
import { minus, plus, pointKey } from '../../station/grid';
import type { GridPoint } from '../../station/model';
import { cellAt, nearestPoint, pathOf, placedAt } from './geometry';
import { isDrag, signalFor, strokeFor, usePointer, type Press } from './gestures';
import { useEditor, type Tool } from './store';
import { SignalShape } from './Symbols';

const IN_CELLS: Tool[] = ['derailer', 'crossing', 'halt', 'platform', 'text'];
const middleOf = (place: GridPoint) => plus(cellAt(place), { x: 0.5, y: 0 });

function previewOf(plan: Plan, tool: Tool, press: Press, place: GridPoint): GridPoint[] {
  const { from } = press;
  if (tool === 'track') return strokeFor(plan, press, place);
  if (tool === 'link') return [from, place].map(nearestPoint);
  if (tool === 'platform') return [from, { x: place.x, y: from.y }].map(middleOf);
  if (tool === 'crossing' || tool === 'halt') return [from, { x: from.x, y: place.y }].map(middleOf);
  const isBox = (tool === 'select' || tool === 'erase') && !press.holds;
  return isBox ? [from, { x: place.x, y: from.y }, place, { x: from.x, y: place.y }, from] : [from];
}

export function Overlay({ plan }: { plan: Plan }) {
  const { place, press } = usePointer();
  const tool = useEditor((state) => state.tool);
  const { steps, ids } = useEditor((state) => state.selection);
  const selected = useMemo(() => {
    const chosen = new Set(ids);
    const spots = entriesOf(plan).flatMap(([list, entry]) => (chosen.has(entry.editor.id) ? spotsOf(list, entry) : []));
    return pathOf([...steps, ...spots.map((spot) => [spot, spot])]);
  }, [plan, steps, ids]);
  const shift =
    press?.holds && place && isDrag(press.from, place) ? nearestPoint(minus(place, press.from)) : { x: 0, y: 0 };
  const signal =
    place && (tool === 'signal' || tool === 'shunt') ? signalFor(plan, press?.from ?? place, place) : undefined;
  return (
    <g className="overlay">
      <path className="selected" d={selected} transform={placedAt(shift)} />
      {press && place && <path className={`preview ${tool}`} d={pathOf([previewOf(plan, tool, press, place)])} />}
      {signal && <SignalShape {...signal} kind="preview" />}
      {place && (
        <circle
          className="cursor"
          r={5}
          transform={placedAt(IN_CELLS.includes(tool) ? middleOf(place) : nearestPoint(place))}
        />
      )}
    </g>
  );
}

export function PointerPlace() {
  const key = usePointer(({ place }) => (place ? pointKey(nearestPoint(place)) : ''));
  return <output className="numeric quiet editor-place">{key}</output>;
}
