/** Cuts the track into sections after each change. Joints that the author has set stay; the others are proposed. */
import { pointKey, samePoint } from '../station/grid';
import type { GridPoint } from '../station/model';
import { drawOf, stepsOf } from '../station/polylines';
import { approachesOf } from './open-lines';
import { add, copyOf, isProposed, keep, PROPOSALS, settle, unnamed, type Entry, type Plan } from './plan';
import { isLevel, Topology, type Rail, type Run } from './topology';

/** So many level steps beyond points still belong to their section. */
const LEG_STEPS = 2;
/** A shorter piece is no section of its own. */
const MIN_STEPS = 3;

/** Joints in a run that starts at a junction, as numbers of steps from its start. */
function jointsIn(topology: Topology, { points, rails }: Run, entries: Set<string>): number[] {
  const end = points.at(-1) as GridPoint;
  const reach = (own: Rail[]) => Math.max(0, own.findIndex(isLevel)) + LEG_STEPS;
  const near = reach(rails);
  if (topology.isJunction(end)) {
    const far = rails.length - reach(rails.toReversed());
    if (rails.some(isLevel) && far - near >= MIN_STEPS) return [near, far];
    // Two trains may pass on the tracks that a crossover joins, so its ends lie in two sections.
    const runsOn = (point: GridPoint) => topology.sidesAt(point).every((side) => side.some(isLevel));
    return !rails.every(isLevel) && runsOn(points[0] as GridPoint) && runsOn(end) ? [rails.length >> 1] : [];
  }
  const isSignal = topology.signalsAt(end).length > 0;
  const spare = entries.has(pointKey(end)) ? 2 : isSignal ? 2 * MIN_STEPS : MIN_STEPS;
  return rails.some(isLevel) && rails.length - near >= spare ? [near] : [];
}

function proposedJoints(plan: Plan, topology: Topology): Set<string> {
  const entries = new Set(approachesOf(plan, topology).map(({ signal }) => signal.at));
  const joints = new Set<string>();
  const seen = new Set<Rail | undefined>();
  for (const { point, rails } of topology.meetings) {
    for (const first of rails.length > 2 ? rails.filter((rail) => !seen.has(rail)) : []) {
      const run = topology.runFrom(point, first);
      seen.add(run.rails.at(-1));
      for (const index of jointsIn(topology, run, entries)) joints.add(pointKey(run.points[index] as GridPoint));
    }
  }
  return joints;
}

const isSettled = ({ section }: Rail) => !isProposed(section, 'draw');

/** The rails at one point that lie in one section. */
function joinedAt(topology: Topology, point: GridPoint, isJoint: boolean, isProposedJoint: boolean): Rail[] {
  const rails = topology.railsAt(point);
  const isCut = isJoint || topology.signalsAt(point).length > 0;
  if (rails.length === 2) {
    const [a, b] = rails as [Rail, Rail];
    const isOne = isSettled(a) || isSettled(b) ? a.section === b.section : !isProposedJoint;
    return isOne && !isCut ? rails : [];
  }
  const [toe, legs] = topology.sidesAt(point).sort((a, b) => a.length - b.length);
  const [only] = toe.length === 1 ? toe : [];
  const isApart =
    only && (isCut || legs.some((leg) => isSettled(leg) && isSettled(only) && leg.section !== only.section));
  return isApart ? legs : rails;
}

/** A branch of a settled section belongs to it, up to the first joint that would be proposed. */
function adoptBranches(topology: Topology, joints: Set<string>): void {
  for (const { point, rails } of topology.meetings) {
    if (rails.length < 3) continue;
    const [toe, legs] = topology.sidesAt(point).sort((a, b) => a.length - b.length);
    const owner = [...legs, ...toe].find(isSettled)?.section;
    for (const first of owner ? rails : []) {
      const run = topology.runFrom(point, first);
      for (const [index, rail] of run.rails.entries()) {
        if (isSettled(rail) || !owner || (index > 0 && joints.has(pointKey(run.points[index] as GridPoint)))) break;
        rail.section = owner;
      }
    }
  }
}

function piecesOf(plan: Plan, topology: Topology, joint?: GridPoint): Rail[][] {
  const joints = proposedJoints(plan, topology);
  adoptBranches(topology, joints);
  const leaders = topology.rails.map((_, index) => index);
  const leaderOf = ({ index }: Rail) => {
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index] as number] as number;
    return index;
  };
  for (const meeting of topology.meetings) {
    const { point, rails } = meeting;
    const isJoint = joint !== undefined && samePoint(joint, point);
    const isOne = topology.isPlain(meeting) && !isJoint && rails.every(isSettled);
    const joined = isOne ? rails : joinedAt(topology, point, isJoint, joints.has(pointKey(point)));
    for (const rail of joined) leaders[leaderOf(rail)] = leaderOf(joined[0] as Rail);
  }
  const pieces: Rail[][] = [];
  for (const rail of topology.rails) (pieces[leaderOf(rail)] ??= []).push(rail);
  return pieces.filter(Boolean);
}

const spanOf = (steps: GridPoint[][]) =>
  new Set(steps.map(([a, b]) => (a?.x === b?.x ? `|${a?.y ?? 0}${b?.y ?? 0}` : (a?.x ?? 0) + (b?.x ?? 0)))).size;

/** Each piece goes on as the section that had most of it. `joint` is one that the author asks for. */
export function recut(plan: Plan, joint?: GridPoint): Topology {
  const topology = new Topology(plan);
  const pieces = piecesOf(plan, topology, joint);
  const claims = pieces.flatMap((piece) => {
    const counts = new Map<Entry<'sections'>, number>();
    for (const { section } of piece) counts.set(section, (counts.get(section) ?? 0) + 1);
    return [...counts].map(([section, count]) => ({ piece, section, count }));
  });
  const isOwnWork = ({ editor }: Entry<'sections'>) => +(editor.proposed.length < (PROPOSALS.sections?.length ?? 0));
  claims.sort((a, b) => isOwnWork(b.section) - isOwnWork(a.section) || b.count - a.count);
  const heirs = new Map<Rail[], Entry<'sections'>>();
  const taken = new Set<Entry<'sections'>>();
  for (const { piece, section } of claims) {
    if (heirs.has(piece) || taken.has(section)) continue;
    heirs.set(piece, section);
    taken.add(section);
  }
  const before = new Map(plan.sections.map((section) => [section, { ...section }]));
  const isSplit = new Set(pieces.filter((piece) => !heirs.has(piece)).map(([rail]) => rail?.section));
  for (const piece of pieces) {
    const steps = piece.map(({ step }) => step);
    const parent = heirs.get(piece) ?? (piece[0] as Rail).section;
    const old = before.get(parent);
    const section = heirs.get(piece) ?? splitOff(plan, parent);
    taken.add(section);
    const isSame =
      section === parent &&
      topology.drawnSteps.get(parent) === steps.length &&
      piece.every((rail) => rail.section === parent);
    if (!isSame) section.draw = drawOf(steps);
    if (old && isSplit.has(parent) && !isProposed(parent, 'draw') && !isProposed(parent, 'lengthM'))
      section.lengthM = Math.max(1, Math.round((old.lengthM * spanOf(steps)) / spanOf(stepsOf(old.draw))));
    if (joint && steps.flat().some((point) => samePoint(point, joint))) settle(section, 'draw');
    for (const rail of piece) rail.section = section;
  }
  keep(plan, 'sections', (section) => taken.has(section));
  const names = new Set(plan.sections.map(({ name }) => name));
  for (const line of plan.lines) line.sections = line.sections.filter((name) => names.has(name));
  return topology;
}

function splitOff(plan: Plan, parent: Entry<'sections'>): Entry<'sections'> {
  if (isProposed(parent, 'draw')) return add(plan, 'sections', { name: unnamed(plan), lengthM: 1, draw: '' });
  const part = add(plan, 'sections', { ...copyOf(parent), name: unnamed(plan), track: undefined });
  settle(part, ...['draw', 'lengthM', 'siding'].filter((key) => !isProposed(parent, key)));
  for (const names of [
    ...plan.lines.map(({ sections }) => sections),
    ...(plan.detectors ?? []).map(({ over }) => over),
  ])
    if (names.includes(parent.name)) names.push(part.name);
  return part;
}
