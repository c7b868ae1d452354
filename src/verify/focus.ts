/** Short runs in which every move bears on one pair of routes. Blind draws seldom line up what the rarer clauses need. */
import { PLACED_BY_HAND, trackTruth } from '../field/state';
import { areaOf } from '../interlocking/approach';
import { lineState } from '../interlocking/interlocking';
import type { Random } from '../simulation/random';
import type { World } from '../simulation/world';
import { opposite, type RoutePlan, type Section } from '../station/model';
import { straightOn } from '../station/route-choice';
import { walk } from '../station/walk';
import type { Move } from './watched-run';

const WAITS_S = [1, 5, 5, 21, 22, 23, 60, 181];

const set = ({ from, target }: RoutePlan, cmd: 'VC' | 'PN' = 'VC'): Move => ({ cmd, from: from.id, to: target.id });
const circuitsOf = ({ sections }: RoutePlan) => sections.flatMap(({ supplementary }) => supplementary);
const holdsVehicle = (world: World, section: Section) => trackTruth(world, section).occupants.includes(PLACED_BY_HAND);

/** The line that the route leads to, turned its way. */
export function* takeLine(world: World, { target: { line }, from: { facing } }: RoutePlan): Generator<Move> {
  if (!line || lineState(world, line).direction === facing) return;
  const [far, near] = [line.ends[facing], line.ends[opposite(facing)]];
  yield far ? { cmd: 'UTS', on: far.id } : { cmd: 'ZTS', on: near?.id };
}

function* aroundFullLock(world: World, random: Random, first: RoutePlan, second: RoutePlan): Generator<Move> {
  const area = () => random.pick(areaOf(world, second.from, true, 'track')) ?? second.from.rear.section;
  const either = () => (random.chance(0.5) ? first : second).from.id;
  const visit = ({ id: on }: Section): Move[] => [
    { field: 'occupy', on },
    { field: 'vacate', on },
  ];
  const reset = ({ id: on }: Section): Move[] => [
    { field: 'miscount', on },
    { cmd: 'ZSKU', on },
  ];
  const plug = ({ id: on }: Section): Move[] => [
    { field: 'plugOut', on },
    { field: 'plugIn', on },
  ];
  const acts: (() => Move[])[] = [
    () => visit(area()),
    () => reset(area()),
    () => plug(area()),
    () => [{ field: 'occupy', on: area().id }],
    () =>
      world.layout.stations
        .flatMap(({ elements }) => elements)
        .flatMap((section): Move[] =>
          section.kind === 'section' && holdsVehicle(world, section) ? [{ field: 'vacate', on: section.id }] : [],
        ),
    () => [
      { cmd: 'STUJ', on: first.from.id },
      { field: 'rbcConfirmsStop', on: first.from.id },
    ],
    () => [{ field: 'rbcConfirmsStop', on: either() }],
    () => [{ cmd: 'STUJ', on: either() }],
    () => [{ cmd: random.pick(['DN', 'PN'] as const) ?? 'DN', on: either() }],
    () => [{ cmd: 'RC', on: either() }],
    () => [{ wait: random.pick(WAITS_S) ?? 1 }],
  ];
  if (random.chance(0.2)) yield { field: 'rbcFailure' };
  yield* takeLine(world, second);
  yield* [set(first, random.chance(0.3) ? 'PN' : 'VC'), set(second), { wait: 5 }];
  if (random.chance(0.7)) yield* visit(area());
  for (let count = random.between(1, 6); count > 0; count--) yield* random.pick(acts)?.() ?? [];
  yield* [{ cmd: 'RC', on: second.from.id }, { cmd: 'RC', on: first.from.id }, { wait: random.pick(WAITS_S) ?? 1 }];
  yield* [...(random.pick(acts)?.() ?? []), { wait: 203 }];
}

/** A vehicle at the far end of the approach length. The product's own area would never show what it has left out. */
function* atEdgeOfArea(world: World, random: Random, plan: RoutePlan): Generator<Move> {
  const { rear, facing, approachLengthM, id } = plan.from;
  const [farthest] = walk({ from: rear, direction: opposite(facing), lengthM: approachLengthM }).slice(-1);
  if (random.chance(0.5)) yield { field: 'rbcFailure' };
  yield* takeLine(world, plan);
  yield* [set(plan), { wait: 5 }, { field: 'occupy', on: farthest?.segment.section.id }];
  yield* [{ cmd: 'RC', on: id }, { wait: 203 }];
}

/** Whether the other route can be set behind a train that is still on a circuit which both run over. */
const mayFollowOverCircuit = (first: RoutePlan, other: RoutePlan) =>
  other.from.facing === first.from.facing &&
  circuitsOf(other).some(({ over }) => {
    const last = first.sections.findLast((section) => over.includes(section));
    return last !== undefined && !other.sections.includes(last);
  });

/** A vehicle runs along one route, and at each step another that shares a circuit or a track with it is tried. */
function* behindMovement(world: World, random: Random, first: RoutePlan, others: RoutePlan[]): Generator<Move> {
  const circuit = random.chance(0.25) ? random.pick(circuitsOf(first)) : undefined;
  if (circuit) yield { field: 'failOccupied', on: circuit.id };
  yield* takeLine(world, first);
  yield* [set(first), { wait: 5 }];
  const way = [first.from.rear.section, ...first.sections];
  for (const [at, { id }] of way.entries()) {
    yield { field: 'occupy', on: id };
    const behind = way[at - 1];
    if (behind) yield { field: 'vacate', on: behind.id };
    if (random.chance(0.15)) yield { field: 'loseShunt', on: id };
    for (const other of at > 1 ? [random.pick(others), random.pick(others)] : [])
      if (other) yield* [...takeLine(world, other), set(other), { wait: 5 }];
  }
}

export function focusedMoves(world: World, random: Random): Iterable<Move> {
  const plans = [...world.layout.plans.values()].filter(({ kind, variant }) => kind === 'VC' && variant === 0);
  const coded = plans.filter((plan) => circuitsOf(plan).length > 0);
  const followersOf = (first: RoutePlan) => coded.filter((other) => mayFollowOverCircuit(first, other));
  const followed = random.chance(0.2) && random.pick(coded.filter((plan) => followersOf(plan).length > 0));
  if (followed) return behindMovement(world, random, followed, followersOf(followed));
  const entry = random.chance(0.2) && random.pick(plans.filter(({ from }) => from.rear.section.line));
  if (entry) return atEdgeOfArea(world, random, entry);
  if (random.chance(0.3)) {
    const first = random.pick(coded.length > 0 && random.chance(0.7) ? coded : plans);
    const shares = (other: RoutePlan) =>
      other !== first &&
      (other.target === first?.target ||
        circuitsOf(other).some((circuit) => first && circuitsOf(first).includes(circuit)));
    return first ? behindMovement(world, random, first, plans.filter(shares)) : [];
  }
  const first = random.pick(plans.filter(({ endSignal }) => endSignal)) ?? random.pick(plans);
  const second = first?.endSignal ? random.pick(straightOn(first.endSignal)) : first;
  return first && second ? aroundFullLock(world, random, first, second) : [];
}
