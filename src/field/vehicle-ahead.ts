import type { Interlocking } from '../interlocking/interlocking';
import { DIRECTIONS, opposite, type Direction, type Section, type Segment } from '../station/model';
import { remembered } from '../station/remembered';
import { fouledStretch, legsAt } from './fouling';
import { PLACED_BY_HAND, trackTruth, type Field } from './state';
import type { Stretch, TrackAhead } from './track-ahead';
import { endOf, findTrain, motionAt, segmentOf, type Train } from './train';

export interface VehicleAhead {
  atM: number;
  segment: Segment;
  /** Absent for a vehicle put there by hand, which stands in the middle of the track. */
  train?: Train;
  /** It stands on another track, foul of this one. */
  fouls?: boolean;
}

/** The nearest vehicle in the train's way, up to a point on its odometer. */
export function vehicleAhead(
  world: Interlocking & Field,
  train: Train,
  { stretches }: TrackAhead,
  untilM: number,
): VehicleAhead | undefined {
  const onTrack = vehicleOnTrack(world, train, stretches, untilM);
  const foul = vehicleFoulOf(world, train, stretches, Math.min(untilM, onTrack?.atM ?? Infinity));
  return foul && foul.atM < (onTrack?.atM ?? Infinity) ? foul : onTrack;
}

const withFouling = remembered((section: Section) => [
  ...new Set([section, ...section.points.flatMap(({ fouling }) => [...fouling['+'], ...fouling['-']])]),
]);

/** Whether another train is in a section with points or a diamond, or in one that fouls them. */
export function isShared(world: Field, section: Section, { number }: Train): boolean {
  if (section.segments.length === 1) return false;
  for (const near of withFouling(section))
    for (const occupant of trackTruth(world, near).occupants) if (occupant !== number) return true;
  return false;
}

function vehicleFoulOf(world: Interlocking & Field, train: Train, stretches: Stretch[], untilM: number) {
  let nearest: VehicleAhead | undefined;
  const meet = (segment: Segment, startM: number) => {
    for (const side of DIRECTIONS) {
      // The segment is a leg on that side of the node at its other end.
      const legs = legsAt(segment.ends[opposite(side)]).filter((leg) => leg.side === side);
      const own = legs.find(({ first }) => first === segment);
      const isFacing = side === train.direction;
      for (const other of own ? legs.filter((leg) => leg !== own) : []) {
        for (const { segment: beside, distanceM } of other.reach) {
          for (const occupant of trackTruth(world, beside.section).occupants) {
            const vehicle = occupant === train.number ? undefined : findTrain(world, occupant);
            const span = vehicle && spanOn(world, vehicle, beside, side);
            const foul =
              own && span && fouledStretch(own, other, beside.section, [distanceM + span[0], distanceM + span[1]]);
            if (!foul) continue;
            const nodeM = isFacing ? startM : startM + segment.lengthM;
            const [atM, endM] = isFacing ? [nodeM + foul[0], nodeM + foul[1]] : [nodeM - foul[1], nodeM - foul[0]];
            if (endM + 1 > train.headM && atM < (nearest?.atM ?? Infinity))
              nearest = { atM, segment, train: vehicle, fouls: true };
          }
        }
      }
    }
  };
  const behind = train.path.at(-2);
  if (behind && isShared(world, segmentOf(world.layout, behind).section, train))
    meet(segmentOf(world.layout, behind), behind.startM);
  let unshared: Section | undefined;
  for (const { segment, startM } of stretches) {
    if (startM > untilM) break;
    if (segment.section !== unshared && isShared(world, segment.section, train)) meet(segment, startM);
    else unshared = segment.section;
  }
  return nearest;
}

function vehicleOnTrack(
  world: Interlocking & Field,
  train: Train,
  stretches: Stretch[],
  untilM: number,
): VehicleAhead | undefined {
  for (const { segment, startM, endM } of stretches) {
    if (startM > untilM) return undefined;
    let nearest: VehicleAhead | undefined;
    for (const occupant of trackTruth(world, segment.section).occupants) {
      if (occupant === train.number) continue;
      const other = occupant === PLACED_BY_HAND ? undefined : findTrain(world, occupant);
      const span = other
        ? spanOn(world, other, segment, train.direction)
        : ([(endM - startM) / 2, (endM - startM) / 2 + 1] as const);
      const atM = span && startM + span[1] > train.headM ? startM + span[0] : Infinity;
      if (atM < (nearest?.atM ?? Infinity)) nearest = { atM, segment, train: other };
    }
    if (nearest) return nearest;
  }
  return undefined;
}

/** The part of the segment that the train covers, in metres from the end by which `direction` enters it. */
export function spanOn(
  world: Interlocking,
  train: Train,
  segment: Segment,
  direction: Direction,
): readonly [number, number] | undefined {
  const part = train.path.find((candidate) => candidate.segment === segment.index);
  if (!part) return undefined;
  const { headM } = motionAt(train, world.nowMs);
  const from = Math.max(headM - train.lengthM, part.startM) - part.startM;
  const to = Math.min(headM, endOf(world.layout, part)) - part.startM;
  return train.direction === direction ? [from, to] : [segment.lengthM - to, segment.lengthM - from];
}
