import type { Points, Position } from '../../station/model';
import { pointsHazards } from '../hazards';
import { pointsState, type Interlocking } from '../interlocking';
import { when } from '../obstacle';
import { lockObstacles, movementObstacles, occupancyObstacles, throwPoints } from '../points';
import { noticesOn } from '../route-conditions';
import { command, on } from './spec';

const alreadyThere = (il: Interlocking, points: Points, position: Position) =>
  when(pointsState(il, points).commanded === position, 'alreadyInPosition', points);

const notices = (il: Interlocking, points: Points) => noticesOn(il, [], points.coupled);

const ordinaryThrow = (position: Position) =>
  command<Points>({
    target: on('points'),
    obstacles: (il, points) => [...alreadyThere(il, points, position), ...movementObstacles(il, points, position)],
    warnings: notices,
    apply: (run, points) => throwPoints(run, points, position),
  });

const emergencyThrow = (position: Position) =>
  command<Points>({
    target: on('points'),
    risky: true,
    obstacles: (il, points) => [
      ...alreadyThere(il, points, position),
      ...lockObstacles(il, points),
      ...when(occupancyObstacles(il, points).length === 0, 'notOccupied', points),
    ],
    warnings: (il, points) => [...occupancyObstacles(il, points), ...pointsHazards(il, points), ...notices(il, points)],
    apply: (run, points) => throwPoints(run, points, position),
  });

const handLock = (locked: boolean) =>
  command<Points>({
    target: on('points'),
    risky: !locked,
    obstacles: (il, points) =>
      when(pointsState(il, points).lockedByHand === locked, locked ? 'alreadySo' : 'notSo', points),
    warnings: (il, points) => (locked ? [] : [...pointsHazards(il, points), ...notices(il, points)]),
    apply(run, points) {
      for (const member of points.coupled) pointsState(run, member).lockedByHand = locked;
    },
  });

export const pointsCommands = {
  'S+': ordinaryThrow('+'),
  'S-': ordinaryThrow('-'),
  'NS+': emergencyThrow('+'),
  'NS-': emergencyThrow('-'),
  'ZAV>': handLock(true),
  'ZAV<': handLock(false),
};
