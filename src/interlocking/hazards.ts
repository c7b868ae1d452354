/** What the confirmation page lists for a risky command, beyond its unmet conditions: who may come to harm. */
import { walkFromRoad } from '../station/crossings';
import { defaultApproachLengthM } from '../station/approach-lengths';
import { DIRECTIONS, type Crossing, type LineTrack, type Points, type RoutePlan, type Section } from '../station/model';
import { walk, type Walk } from '../station/walk';
import { areaOf, mayLieFor } from './approach';
import { admits } from './aspects';
import { isTrainRoute, lineState, mayHoldVehicle, planOf, sectionState, type Interlocking } from './interlocking';
import { obstacle, when, type Obstacle } from './obstacle';
import type { Route } from './state';

/** The trains whose numbers the relief shows in these sections. */
export const trainsShownOn = (il: Interlocking, sections: Section[]): Obstacle[] =>
  sections.flatMap((section) =>
    sectionState(il, section).trains.map(({ number }) => obstacle('trainThere', section, number)),
  );

export function vehiclesOn(il: Interlocking, sections: Section[], reason: 'occupied' | 'vehicleNear'): Obstacle[] {
  const held = [...new Set(sections)].filter((section) => mayHoldVehicle(il, section));
  const reasonFor = (section: Section) => {
    const { occupied, lossOfShunt } = sectionState(il, section);
    return occupied ? reason : lossOfShunt ? 'lossOfShunt' : 'blockFault';
  };
  return [...held.map((section) => obstacle(reasonFor(section), section)), ...trainsShownOn(il, held)];
}

/** Signals are passed: a train may hold a written order, of which the interlocking knows nothing. */
const vehiclesWithin = (il: Interlocking, walks: Walk[]): Obstacle[] =>
  vehiclesOn(
    il,
    walks
      .flatMap((way) => walk({ ...way, takes: (link) => mayLieFor(il, link) }))
      .map(({ segment }) => segment.section),
    'vehicleNear',
  );

export const lineHazards = (il: Interlocking, line: LineTrack): Obstacle[] => vehiclesOn(il, line.sections, 'occupied');

/** Against the direction no block signal protects a train, so the whole line is its way. */
export function wayHazards(il: Interlocking, { target, from, sections }: RoutePlan): Obstacle[] {
  const { line } = target;
  return [
    ...trainsShownOn(il, sections),
    ...(line && lineState(il, line).direction !== from.facing ? lineHazards(il, line) : []),
  ];
}

/** For taking a route's locks away. */
export function releaseHazards(il: Interlocking, route: Route): Obstacle[] {
  const { from, sections } = planOf(il, route);
  const held = sections.filter(({ id }) => route.held.includes(id));
  const area = held[0] === sections[0] ? areaOf(il, from, isTrainRoute(route)) : [];
  return [
    ...when(admits(route), 'signalOpen', from),
    ...vehiclesOn(il, area, 'vehicleNear'),
    ...vehiclesOn(il, held, 'occupied'),
  ];
}

export const crossingHazards = (il: Interlocking, { tracks, approachLengthM: lengthM }: Crossing): Obstacle[] =>
  vehiclesWithin(
    il,
    tracks.flatMap((track) => DIRECTIONS.map((direction) => ({ ...walkFromRoad(track, direction), lengthM }))),
  );

export const pointsHazards = (il: Interlocking, points: Points): Obstacle[] =>
  vehiclesWithin(
    il,
    points.coupled.flatMap(({ node, section }) =>
      DIRECTIONS.flatMap((direction) =>
        node.segments[direction].map((from) => ({
          from,
          direction,
          lengthM: defaultApproachLengthM(section.speedKmh),
        })),
      ),
    ),
  );
