import type { Points, Position } from '../station/model';
import { localObstacles } from './devices';
import { isOccupied, planOf, pointsState, routeById, type Interlocking, type Running } from './interlocking';
import { obstacle, when, type Obstacle } from './obstacle';
import { pointsHeldByRunIn } from './running-in';

export const lacksSupervision = (il: Interlocking, points: Points): boolean => {
  const { detected, running } = pointsState(il, points);
  return detected === null && !running;
};

/** A lock forbids every movement, an emergency one too. */
export function lockObstacles(il: Interlocking, points: Points): Obstacle[] {
  return points.coupled.flatMap((member) => {
    const { lockedBy, lockedByHand } = pointsState(il, member);
    const holder = lockedBy[0] && planOf(il, routeById(il, lockedBy[0])).from.id;
    return [
      ...(holder ? [obstacle('pointsLocked', member, holder)] : pointsHeldByRunIn(il, member)),
      ...when(lockedByHand, 'pointsLockedByHand', member),
      ...localObstacles(il, member),
    ];
  });
}

export const occupancyObstacles = (il: Interlocking, points: Points): Obstacle[] =>
  points.coupled.flatMap((member) => when(isOccupied(il, member.section), 'pointsOccupied', member, member.section.id));

/** What keeps the points from being sent to that position. Nothing does if they have been sent there already. */
export function movementObstacles(il: Interlocking, points: Points, position: Position): Obstacle[] {
  if (pointsState(il, points).commanded === position) return [];
  return [...lockObstacles(il, points), ...occupancyObstacles(il, points)];
}

export function throwPoints(run: Running, points: Points, position: Position): void {
  for (const member of points.coupled) {
    const state = pointsState(run, member);
    if (state.commanded === position) continue;
    Object.assign(state, { commanded: position, detected: null, running: true });
    run.drivePoints(member, position);
    run.changed(member);
  }
}
