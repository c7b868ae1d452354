/** What the author can do to a plan. Each edit changes a copy, after which the proposals follow. */
import { toList } from '../station/lookup';
import { pairs, parsePoint, pointKey, pointsBetween, samePoint, type Facing } from '../station/grid';
import type { GridPoint } from '../station/model';
import { drawOf, stepsOf, type Step } from '../station/polylines';
import { addSlip, placeJunctions } from './junctions';
import { proposeNames } from './names';
import { proposeLines } from './open-lines';
import { add, copyOf, entriesOf, isProposed, keep, PROPOSALS, renameReferences, settle, unnamed } from './plan';
import type { Entry, List, Plan } from './plan';
import { recut } from './sections';
import { rememberTopology, Topology, topologyOf } from './topology';

/** `before` is the drawing as it was. Its entries are not those of the plan, which is a copy. */
export type Edit = (plan: Plan, before: Topology) => void;

export function edited(before: Plan, ...edits: Edit[]): Plan {
  const plan = copyOf(before);
  let topology = topologyOf(before);
  for (const edit of edits) {
    edit(plan, topology);
    topology = recut(plan);
    placeJunctions(plan, topology);
    proposeLines(plan, topology);
    proposeNames(plan, topology);
  }
  rememberTopology(plan, topology);
  return plan;
}

const stepsAlong = (corners: GridPoint[]): Step[] => pairs(corners).flatMap(([a, b]) => pairs(pointsBetween(a, b)));

/**
 * The corners of the track that a drag draws. It leaves and joins other track at 45°, and runs level in between: in the
 * row to which the pointer has strayed, if it starts and ends on track.
 */
export function strokeOf(topology: Topology, from: GridPoint, to: GridPoint, strayRow = from.y): GridPoint[] {
  const [columns, rows] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const way = Math.sign(to.x - from.x);
  const [leaves, joins] = [from, to].map((point) => topology.railsAt(point).length > 1);
  const [out, back] = [Math.abs(strayRow - from.y), Math.abs(strayRow - to.y)];
  if (leaves && joins && Math.min(out, back) > 1 && out + back > rows && out + back < columns)
    return [from, { x: from.x + way * out, y: strayRow }, { x: to.x - way * back, y: strayRow }, to];
  if (rows > columns) return [from, { x: to.x, y: from.y + Math.sign(to.y - from.y) * columns }, to];
  const levelFirst = !leaves && (joins || topology.isLooseEnd(from));
  return [from, levelFirst ? { x: to.x - way * rows, y: from.y } : { x: from.x + way * rows, y: to.y }, to];
}

export const drawTrack =
  (corners: GridPoint[]): Edit =>
  (plan, topology) => {
    const steps = stepsAlong(corners).filter((step) => !topology.railOn(step));
    if (steps.length === 0) return;
    // Plain track that goes on from the loose end of a settled section makes that section longer.
    const forks = steps.flat().some((point) => topology.railsAt(point).length > 1);
    const [rail] = steps.flat().filter(topology.isLooseEnd).flatMap(topology.railsAt);
    const section = plan.sections.find(({ editor }) => editor.id === rail?.section.editor.id);
    if (section && !forks && !isProposed(section, 'draw')) section.draw = drawOf([...stepsOf(section.draw), ...steps]);
    else add(plan, 'sections', { name: unnamed(plan), lengthM: 1, draw: drawOf(steps) });
  };

export const placeSignal =
  (point: GridPoint, facing: Facing, kind?: 'shunt'): Edit =>
  (plan) => {
    const there = plan.signals.find((signal) => samePoint(parsePoint(signal.at), point) && signal.facing === facing);
    if (there) there.kind = kind;
    else add(plan, 'signals', { name: unnamed(plan), at: pointKey(point), facing, kind });
  };

/** Sets a joint, or takes away the one that is there. */
export const toggleJoint =
  (point: GridPoint): Edit =>
  (plan) => {
    const sections = [...new Set(new Topology(plan).railsAt(point).map(({ section }) => section))];
    const [first, second] = sections.sort((a, b) => stepsOf(b.draw).length - stepsOf(a.draw).length);
    if (!first) return;
    settle(first, 'draw');
    if (!second) return void recut(plan, point);
    first.draw = drawOf(stepsOf([...toList(first.draw), ...toList(second.draw)]));
    first.lengthM += second.lengthM;
    keep(plan, 'sections', (section) => section !== second);
  };

export const placeDerailer =
  (cell: GridPoint): Edit =>
  (plan) =>
    void add(plan, 'derailers', { name: unnamed(plan), at: pointKey(cell) });

/** A road, or a halt, takes every level track between two rows. */
export const placeAcross =
  (list: 'levelCrossings' | 'halts', from: GridPoint, to: GridPoint, name?: string): Edit =>
  (plan, topology) => {
    const cells = pointsBetween(from, { x: from.x, y: to.y }).filter(topology.levelIn).map(pointKey);
    if (cells[0]) add(plan, list, { name: name ?? unnamed(plan), at: cells.length === 1 ? cells[0] : cells });
  };

export const placePlatform =
  (from: GridPoint, to: GridPoint): Edit =>
  (plan) =>
    void add(plan, 'platforms', {
      draw: `${Math.min(from.x, to.x)},${from.y} ${Math.max(from.x, to.x) + 1},${from.y}`,
    });

export const placeText =
  (cell: GridPoint, text: string): Edit =>
  (plan) =>
    void add(plan, 'texts', { text, at: pointKey(cell) });

export const placeLink =
  (from: GridPoint, to: GridPoint): Edit =>
  (plan) =>
    void add(plan, 'links', {
      from: pointKey(from),
      to: pointKey(to),
      name: String.fromCharCode(97 + (plan.links.length % 26)),
    });

/** A key lock or a local panel for these points and those that run with them. */
export const placeDevice =
  (list: 'keyLocks' | 'localPanels', { name, at, coupledWith }: Entry<'points' | 'derailers'>): Edit =>
  (plan) => {
    const mates = [...plan.points, ...plan.derailers].filter(
      (other) => other.coupledWith === name || other.name === coupledWith,
    );
    const { x, y } = parsePoint(at);
    add(plan, list, {
      name: unnamed(plan),
      at: pointKey({ x: x + 2, y: y - 1 }),
      points: [name, ...mates.map((mate) => mate.name)],
    });
  };

export const findEntry = (plan: Plan, id: number | undefined): [List, Entry] | undefined =>
  entriesOf(plan).find(([, { editor }]) => editor.id === id);

function namesIn(entry: object): string[] {
  const { name, left, right } = entry as { name?: string; left?: { name: string }; right?: { name: string } };
  return [name ?? left?.name ?? '', right?.name ?? ''];
}

/** Gives keys the author's values. A key set to undefined is left out. */
export const change =
  (id: number, values: Record<string, unknown>): Edit =>
  (plan) => {
    const [, entry] = findEntry(plan, id) ?? [];
    if (!entry) return;
    const before = namesIn(entry);
    const siblings =
      'neighbour' in entry && 'neighbour' in values
        ? plan.lines.filter((line) => line.neighbour === entry.neighbour)
        : [];
    for (const line of siblings) settle(Object.assign(line, { neighbour: values.neighbour }), 'neighbour');
    settle(Object.assign(entry, values), ...Object.keys(values));
    if ('left' in values || 'right' in values) settle(entry, 'left', 'right');
    // A proposed name makes way for the author's. Its references must be told apart from the new holder's first.
    const after = namesIn(entry);
    for (const [, other] of entriesOf(plan)) {
      if (
        other === entry ||
        !('name' in other) ||
        !other.name ||
        !isProposed(other, 'name') ||
        !after.includes(other.name)
      )
        continue;
      renameReferences(plan, new Map([[other.name, `#${other.editor.id}`]]));
      other.name = `#${other.editor.id}`;
    }
    renameReferences(
      plan,
      new Map(before.flatMap((name, index) => (name && name !== after[index] ? [[name, after[index] ?? '']] : []))),
    );
  };

export const toggleSlip =
  (id: number): Edit =>
  (plan) => {
    const [list, entry] = findEntry(plan, id) ?? [];
    if (!entry || (list !== 'slips' && list !== 'diamonds')) return;
    const { at } = entry as Entry<'diamonds'>;
    keep(plan, list, (other) => other !== entry);
    (list === 'slips' ? add(plan, 'diamonds', { at }) : addSlip(plan, at)).editor.id = id;
  };

/** Says whether a section is open line. It joins a line that it touches. */
export const setOnLine =
  (id: number, isOnLine: boolean, neighbour: string): Edit =>
  (plan) => {
    const section = plan.sections.find(({ editor }) => editor.id === id);
    if (!section) return;
    const own = plan.lines.find(({ sections }) => sections.includes(section.name));
    if (own) own.sections = own.sections.filter((name) => name !== section.name);
    // Without a proposal for its track number, a section is never proposed as line.
    Object.assign(section, { track: undefined, siding: undefined });
    settle(section, 'track', 'siding');
    if (!isOnLine) return own && settle(own, 'sections');
    const topology = new Topology(plan);
    const touching = stepsOf(section.draw)
      .flat()
      .flatMap(topology.railsAt)
      .map((rail) => rail.section.name);
    const line =
      plan.lines.find(({ sections }) => sections.some((name) => touching.includes(name))) ??
      add(plan, 'lines', { name: unnamed(plan), neighbour, direction: 'right', sections: [] });
    line.sections.push(section.name);
    settle(line, 'sections');
  };

/** Hands the names and numbers back to the rules. The joints, lengths and lines stay. */
export const proposeAnew: Edit = (plan) => {
  for (const [list, { editor }] of entriesOf(plan)) {
    const keys = (PROPOSALS[list] ?? []).filter((key) => ['name', 'track', 'left', 'right'].includes(key));
    editor.proposed = [...new Set([...editor.proposed, ...keys])];
  }
  for (const line of plan.lines) settle(line, 'sections');
};
