import type { Device, Points, Position } from '../../station/model';
import { pointsHazards } from '../hazards';
import { deviceState, pointsState, type Interlocking } from '../interlocking';
import { obstacle, when } from '../obstacle';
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
  command<Points | Device>({
    target: (element) => (element.kind === 'device' && element.type === 'keyLock' ? element : on('points')(element)),
    risky: !locked,
    obstacles(il, element) {
      const device = element.kind === 'device' ? element : element.device;
      const { lockedByHand } = element.kind === 'device' ? deviceState(il, element) : pointsState(il, element);
      return [
        ...when(lockedByHand === locked, locked ? 'alreadySo' : 'notSo', element),
        ...(locked && device && deviceState(il, device).phase !== 'held' ? [obstacle('deviceTaken', device)] : []),
      ];
    },
    warnings: (il, element) =>
      locked || element.kind === 'device' ? [] : [...pointsHazards(il, element), ...notices(il, element)],
    apply(run, element) {
      if (element.kind === 'device') deviceState(run, element).lockedByHand = locked;
      else for (const member of element.coupled) pointsState(run, member).lockedByHand = locked;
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
