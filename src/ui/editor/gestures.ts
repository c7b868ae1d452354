/** What each tool does with a press and a release, from the mouse or the keyboard. Places are in the active station's grid. */
import { create } from 'zustand';
import {
  drawTrack,
  findEntry,
  placeAcross,
  placeDerailer,
  placeLink,
  placePlatform,
  placeSignal,
  placeText,
  strokeOf,
  toggleJoint,
} from '../../editing/edits';
import type { Plan } from '../../editing/plan';
import {
  clip,
  isEmpty,
  move,
  NOTHING,
  paste,
  remove,
  selectAt,
  selectWithin,
  shiftedSteps,
  stepNear,
  JUNCTIONS,
} from '../../editing/selection';
import type { Selection } from '../../editing/selection';
import { headingOf, topologyOf } from '../../editing/topology';
import { minus, samePoint, type Facing } from '../../station/grid';
import type { GridPoint } from '../../station/model';
import { stepKey } from '../../station/polylines';
import { cellAt, nearestPoint } from './geometry';
import { apply, currentPlan, useEditor, type Tool } from './store';

export interface Press {
  from: GridPoint;
  /** The row farthest from the start that the pointer has been in. */
  strayRow: number;
  /** The press has taken hold of the selection. */
  holds: boolean;
}

/** Apart from the editor's state, so that a move of the pointer draws nothing but its own marks. */
export const usePointer = create<{ place?: GridPoint; press?: Press }>(() => ({}));

/** By keyboard these take two presses of Enter. */
export const SPANNING: Tool[] = ['track', 'platform', 'link', 'crossing', 'halt'];
const DRAG_CELLS = 0.6;

export const isDrag = (from: GridPoint, to: GridPoint): boolean =>
  Math.hypot(to.x - from.x, to.y - from.y) > DRAG_CELLS;

/** A signal stands on the right of its track, so the side of the click gives its way. A drag gives it outright. */
export function signalFor(plan: Plan, from: GridPoint, to: GridPoint): { at: GridPoint; facing: Facing } | undefined {
  const at = nearestPoint(from);
  const rails = topologyOf(plan).railsAt(at);
  if (rails.length === 0) return undefined;
  const dragged = isDrag(from, to);
  if (rails.every((rail) => headingOf(rail, at).x === 0))
    return { at, facing: (dragged ? to.y < from.y : from.x >= at.x) ? 'up' : 'down' };
  return { at, facing: (dragged ? to.x > from.x : from.y >= at.y) ? 'right' : 'left' };
}

export const strokeFor = (plan: Plan, { from, strayRow }: Press, to: GridPoint): GridPoint[] =>
  strokeOf(topologyOf(plan), nearestPoint(from), nearestPoint(to), strayRow);

export function pointTo(place: GridPoint): void {
  const { press } = usePointer.getState();
  const row = Math.round(place.y);
  const strays = press && Math.abs(row - press.from.y) > Math.abs(press.strayRow - press.from.y);
  usePointer.setState(strays ? { place, press: { ...press, strayRow: row } } : { place });
}

export function pressAt(from: GridPoint): void {
  const { tool, selection } = useEditor.getState();
  const plan = currentPlan();
  const hit = tool === 'select' ? selectAt(plan, from) : NOTHING;
  const near = stepNear(plan, from)?.step;
  const isSelected =
    hit.steps.length > 0
      ? near && selection.steps.some((step) => stepKey(step) === stepKey(near))
      : hit.ids.some((id) => selection.ids.includes(id));
  if (!isEmpty(hit) && !isSelected) useEditor.setState({ selection: hit });
  usePointer.setState({ place: from, press: { from, strayRow: Math.round(from.y), holds: !isEmpty(hit) } });
}

/** A click on another station of the area makes it the one that is drawn. `place` is in the area's grid. */
export function turnsToStationAt(place: GridPoint): boolean {
  const { project, active, tool } = useEditor.getState();
  const hits = tool === 'select' ? project.members.map(({ plan, offset }) => selectAt(plan, minus(place, offset))) : [];
  const index = hits.findIndex((hit) => !isEmpty(hit));
  if (index < 0 || !isEmpty(hits[active] ?? NOTHING)) return false;
  useEditor.setState({ active: index, selection: hits[index] });
  return true;
}

export function moveSelection(by: GridPoint): void {
  const { selection } = useEditor.getState();
  apply(move(selection, by), { ...selection, steps: shiftedSteps(selection.steps, by) });
}

export const removeSelection = (): void => apply(remove(useEditor.getState().selection), NOTHING);

export function copySelection(): void {
  const { selection } = useEditor.getState();
  if (!isEmpty(selection)) useEditor.setState({ clipping: clip(currentPlan(), selection) });
}

/** At the pointer, or else two rows below the original. */
export function pasteClipping(): void {
  const { clipping } = useEditor.getState();
  const { place } = usePointer.getState();
  if (!clipping) return;
  const by = place ? minus(nearestPoint(place), clipping.corner) : { x: 0, y: 2 };
  const { lastId } = currentPlan();
  const first = lastId + 1 + +(clipping.steps.length > 0);
  apply(paste(clipping, by), {
    steps: shiftedSteps(clipping.steps, by),
    ids: clipping.entries.map((_, index) => first + index),
  });
  useEditor.setState({ tool: 'select' });
}

function erased(plan: Plan, place: GridPoint): Selection {
  const hit = selectAt(plan, place);
  const [list] = findEntry(plan, hit.focus) ?? [];
  const step = stepNear(plan, place)?.step;
  return list === 'sections' || (list && JUNCTIONS.includes(list)) ? { steps: step ? [step] : [], ids: [] } : hit;
}

export function releaseAt(to: GridPoint): void {
  const { press } = usePointer.getState();
  const { tool } = useEditor.getState();
  const plan = currentPlan();
  usePointer.setState({ press: undefined });
  if (!press) return;
  const { from } = press;
  const added: Selection = { steps: [], ids: [plan.lastId + 1], focus: plan.lastId + 1 };
  switch (tool) {
    case 'select':
      if (press.holds && isDrag(from, to)) return moveSelection(nearestPoint(minus(to, from)));
      return useEditor.setState({ selection: isDrag(from, to) ? selectWithin(plan, from, to) : selectAt(plan, from) });
    case 'erase':
      return apply(remove(isDrag(from, to) ? selectWithin(plan, from, to) : erased(plan, from)), NOTHING);
    case 'track':
      return apply(drawTrack(strokeFor(plan, press, to)), NOTHING);
    case 'signal':
    case 'shunt': {
      const signal = signalFor(plan, from, to);
      return signal && apply(placeSignal(signal.at, signal.facing, tool === 'shunt' ? tool : undefined), added);
    }
    case 'joint':
      return apply(toggleJoint(nearestPoint(from)), NOTHING);
    case 'derailer':
      return topologyOf(plan).levelIn(cellAt(from)) && apply(placeDerailer(cellAt(from)), added);
    case 'crossing':
      return apply(placeAcross('levelCrossings', cellAt(from), cellAt(to)), added);
    case 'halt':
      return apply(placeAcross('halts', cellAt(from), cellAt(to), `Zastávka ${plan.halts.length + 1}`), added);
    case 'platform':
      return apply(placePlatform(cellAt(from), cellAt(to)), added);
    case 'text':
      return apply(placeText(cellAt(from), 'Text'), added);
    case 'link':
      if (!samePoint(nearestPoint(from), nearestPoint(to)))
        apply(placeLink(nearestPoint(from), nearestPoint(to)), added);
  }
}
