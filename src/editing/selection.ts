/** Picking, moving, copying and deleting parts of a plan. */
import { toList } from '../station/lookup';
import { parsePoint, parsePolyline, plus, pointKey } from '../station/grid';
import type { GridPoint } from '../station/model';
import { drawOf, stepKey, stepsOf, type Step } from '../station/polylines';
import type { Edit } from './edits';
import {
  add,
  bareOf,
  copyOf,
  entriesOf,
  keep,
  LISTS,
  placesOf,
  unnamed,
  type Entry,
  type List,
  type Plan,
} from './plan';
import { topologyOf } from './topology';

export interface Selection {
  steps: Step[];
  /** Of the entries other than sections. */
  ids: number[];
  /** The entry whose keys are shown. */
  focus?: number;
}

export const NOTHING: Selection = { steps: [], ids: [] };
export const isEmpty = ({ steps, ids }: Selection): boolean => steps.length + ids.length === 0;

/** These stand in a cell; the others at a grid point. */
const IN_CELLS: List[] = ['derailers', 'levelCrossings', 'halts', 'texts', 'keyLocks', 'localPanels'];
export const JUNCTIONS: List[] = ['points', 'slips', 'diamonds'];

/** Where an entry's symbols are, in grid units. */
export function spotsOf(list: List, entry: Entry): GridPoint[] {
  const places = placesOf(entry);
  if ('facing' in entry) {
    const shift = { right: [-0.45, 0.3], left: [0.45, -0.3], up: [0.45, 0.3], down: [-0.45, -0.3] }[entry.facing];
    return places.map((point) => plus(point, { x: shift[0] ?? 0, y: shift[1] ?? 0 }));
  }
  if (list === 'platforms')
    return stepsOf((entry as Entry<'platforms'>).draw).map(([a, b]) => ({ x: (a.x + b.x) / 2, y: a.y }));
  return IN_CELLS.includes(list) ? places.map((cell) => plus(cell, { x: 0.5, y: 0 })) : places;
}

export function selectEntry(plan: Plan, list: List, entry: Entry): Selection {
  const focus = entry.editor.id;
  if (list !== 'sections') return { steps: [], ids: [focus], focus };
  const steps = stepsOf((entry as Entry<'sections'>).draw);
  const own = new Set(steps.flat().map(pointKey));
  const inside = JUNCTIONS.flatMap((kind) => plan[kind] as Entry<'diamonds'>[]).filter(({ at }) =>
    own.has(pointKey(parsePoint(at))),
  );
  return { steps, ids: inside.map(({ editor }) => editor.id), focus };
}

const ROW_SHAPE = 1.5;
const distance = (a: GridPoint, b: GridPoint) => Math.hypot(a.x - b.x, (a.y - b.y) * ROW_SHAPE);

export function stepNear(plan: Plan, place: GridPoint) {
  const topology = topologyOf(plan);
  const corners = [Math.floor(place.x), Math.ceil(place.x)].flatMap((x) =>
    [Math.floor(place.y), Math.ceil(place.y)].map((y) => ({ x, y })),
  );
  const away = ([a, b]: Step) =>
    Math.min(
      ...[0.2, 0.5, 0.8].map((share) =>
        distance(place, { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) }),
      ),
    );
  return corners
    .flatMap(topology.railsAt)
    .filter(({ step }) => away(step) < 0.7)
    .sort((a, b) => away(a.step) - away(b.step))[0];
}

/** A symbol comes before the track under it. */
export function selectAt(plan: Plan, place: GridPoint): Selection {
  let best: [List, Entry] | undefined;
  let least = 0.7;
  for (const [list, entry] of entriesOf(plan)) {
    for (const spot of list === 'sections' ? [] : spotsOf(list, entry)) {
      const away = distance(spot, place) + (JUNCTIONS.includes(list) ? 0.15 : 0);
      if (away < least) [best, least] = [[list, entry], away];
    }
  }
  const section = stepNear(plan, place)?.section;
  return best ? selectEntry(plan, ...best) : section ? selectEntry(plan, 'sections', section) : NOTHING;
}

export function selectWithin(plan: Plan, a: GridPoint, b: GridPoint): Selection {
  const holds = ({ x, y }: GridPoint) => (x - a.x) * (x - b.x) <= 0 && (y - a.y) * (y - b.y) <= 0;
  const steps = topologyOf(plan)
    .rails.map(({ step }) => step)
    .filter((step) => step.every(holds));
  const entries = entriesOf(plan).filter(
    ([list, entry]) => list !== 'sections' && list !== 'lines' && placesOf(entry).every(holds),
  );
  return { steps, ids: entries.map(([, { editor }]) => editor.id) };
}

export const shiftedSteps = (steps: Step[], by: GridPoint): Step[] => steps.map(([a, b]) => [plus(a, by), plus(b, by)]);

function shift(entry: object, by: GridPoint): void {
  for (const [key, value] of Object.entries(entry) as [string, string | string[]][]) {
    if (!['at', 'from', 'to', 'draw'].includes(key)) continue;
    const moved = toList(value).map((text) =>
      parsePolyline(text)
        .map((point) => pointKey(plus(point, by)))
        .join(' '),
    );
    Reflect.set(entry, key, Array.isArray(value) ? moved : moved[0]);
  }
}

function redraw(plan: Plan, steps: Step[], replace: (own: Step[]) => Step[]): void {
  const keys = new Set(steps.map(stepKey));
  for (const section of plan.sections) {
    const all = stepsOf(section.draw);
    const own = all.filter((step) => keys.has(stepKey(step)));
    if (own.length > 0) section.draw = drawOf([...all.filter((step) => !own.includes(step)), ...replace(own)]);
  }
}

export const move =
  ({ steps, ids }: Selection, by: GridPoint): Edit =>
  (plan, topology) => {
    // With the whole track go the things that cannot be selected.
    if (steps.length > 0 && steps.length === topology.rails.length) {
      for (const entry of [...toList(plan.kilometres ?? []), ...(plan.detectors ?? []), plan.vnpn ?? {}])
        shift(entry, by);
      plan.desk = pointKey(plus(parsePoint(plan.desk), by));
    }
    redraw(plan, steps, (own) => shiftedSteps(own, by));
    for (const [list, entry] of entriesOf(plan))
      if (ids.includes(entry.editor.id) && (steps.length > 0 || !JUNCTIONS.includes(list))) shift(entry, by);
  };

/** What stood on the deleted track goes with it. Points go only with their track. */
export const remove =
  ({ steps, ids }: Selection): Edit =>
  (plan) => {
    redraw(plan, steps, () => []);
    const left = new Set(plan.sections.flatMap(({ draw }) => stepsOf(draw).flat().map(pointKey)));
    const gone = new Set(
      steps
        .flat()
        .map(pointKey)
        .filter((key) => !left.has(key)),
    );
    for (const list of LISTS.filter((one) => one !== 'sections' && !JUNCTIONS.includes(one))) {
      const standsOnTrack = list !== 'texts' && list !== 'platforms';
      keep(
        plan,
        list,
        (entry) =>
          !ids.includes(entry.editor.id) &&
          !(standsOnTrack && placesOf(entry).some((point) => gone.has(pointKey(point)))),
      );
    }
  };

export interface Clipping {
  /** Its top left corner. */
  corner: GridPoint;
  steps: Step[];
  entries: [List, Entry][];
}

export function clip(plan: Plan, { steps, ids }: Selection): Clipping {
  const entries = copyOf(entriesOf(plan).filter(([, { editor }]) => ids.includes(editor.id)));
  const places = [...steps.flat(), ...entries.flatMap(([, entry]) => placesOf(entry))];
  const least = (axis: 'x' | 'y') => places.reduce((min, place) => Math.min(min, place[axis]), Infinity);
  return { corner: { x: least('x'), y: least('y') }, steps, entries };
}

/** The copies get names of their own. */
export const paste =
  ({ steps, entries }: Clipping, by: GridPoint): Edit =>
  (plan) => {
    if (steps.length > 0)
      add(plan, 'sections', { name: unnamed(plan), lengthM: 1, draw: drawOf(shiftedSteps(steps, by)) });
    for (const [list, entry] of entries) {
      const bare = bareOf(entry);
      shift(bare, by);
      if ('left' in bare)
        Object.assign(bare, { left: { name: unnamed(plan, 'a') }, right: { name: unnamed(plan, 'b') } });
      else if ('name' in bare && list !== 'links' && list !== 'halts')
        Object.assign(bare, { name: unnamed(plan), coupledWith: undefined });
      add(plan, list, bare);
    }
  };
