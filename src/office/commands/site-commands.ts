/** What the dispatcher asks of the maintainer, the staff and a standing train's driver. */
import { progressOfTrain } from '../../driver/journeys';
import { driverConfirms } from '../../driver/radio';
import { driverOf, type Traffic } from '../../driver/state';
import { pointsTruth } from '../../field/state';
import { headSection, type Train } from '../../field/train';
import { admits } from '../../interlocking/aspects';
import { pointsState, routeById } from '../../interlocking/interlocking';
import { when } from '../../interlocking/obstacle';
import { required, resolveAs, resolveElement } from '../../station/lookup';
import type { Element, Points } from '../../station/model';
import { phrase } from '../../text/phrase';
import { equipmentOf, isBeingMended } from '../shift/fault-book';
import { speakAt } from '../shift/parties';
import { callMaintainer, orderCranking, orderUnclamping } from '../shift/site-work';
import { mustStand, nameIn, named, onTrain, type Args, type TrafficCommand } from './spec';
import { lineEndOf } from '../../station/lines';
import { isNewsToControl, tellControl } from '../shift/control-centre';

const pointsFor = ({ layout }: Traffic, args: Args): Points =>
  resolveAs(layout, 'points', required(nameIn(args), 'on'));

export const equipmentFor = (world: Traffic, args: Args): Element =>
  equipmentOf(world, resolveElement(world.layout, required(nameIn(args), 'on')));

function hindranceFor({ layout }: Traffic, args: Args): Element {
  const element = resolveElement(layout, required(nameIn(args), 'on'));
  return (element.kind === 'section' ? lineEndOf(element) : undefined) ?? element;
}

const staffBusy = ({ traffic }: Traffic, points: Points) =>
  when(
    traffic.shift.tasks.some(({ kind, element }) => element === points.id && (kind === 'crank' || kind === 'unclamp')),
    'staffBusy',
    points,
  );

/** D1 59(6): points over which a movement has been allowed are left alone. */
const inUse = (world: Traffic, points: Points) =>
  when(
    pointsState(world, points).lockedBy.some((id) => admits(routeById(world, id))),
    'movementAllowed',
    points,
  );

const mustStandInReach = (world: Traffic, train: Train) => [
  ...when(!train.powered || train.wrecked || driverOf(world, train).unreachable, 'noDriver', named(train)),
  ...mustStand(world, train),
];

export const siteCommands = {
  callMaintainer: {
    obstacles: (world, args) =>
      when(isBeingMended(world, equipmentFor(world, args)), 'maintainerCalled', equipmentFor(world, args)),
    apply: (run, args) => callMaintainer(run, equipmentFor(run, args)),
  },
  reportToControl: {
    obstacles: (world, args) =>
      when(!isNewsToControl(world, hindranceFor(world, args)), 'nothingForControl', hindranceFor(world, args)),
    apply: (run, args) => tellControl(run, hindranceFor(run, args)),
  },
  crankPoints: {
    obstacles(world, args) {
      const [points, position] = [pointsFor(world, args), required(args.position, 'position')];
      const { clamped, proved } = pointsTruth(world, points);
      return [
        ...staffBusy(world, points),
        ...inUse(world, points),
        ...when(clamped && proved === position, 'alreadyInPosition', points),
      ];
    },
    apply: (run, args) => orderCranking(run, pointsFor(run, args), args.position ?? '+'),
  },
  unclampPoints: {
    obstacles(world, args) {
      const points = pointsFor(world, args);
      return [
        ...when(!pointsTruth(world, points).clamped, 'notClamped', points),
        ...staffBusy(world, points),
        ...inUse(world, points),
      ];
    },
    apply: (run, args) => orderUnclamping(run, pointsFor(run, args)),
  },
  tellLongerStop: onTrain({
    obstacles(world, train) {
      const { times } = progressOfTrain(world, train) ?? {};
      return [
        ...mustStandInReach(world, train),
        ...when(typeof times?.arriveMs !== 'number', 'notAtStop', named(train)),
      ];
    },
    apply(run, train) {
      const values = { train: train.number };
      speakAt(
        run,
        headSection(run.layout, train).station,
        phrase('party.driver', values),
        phrase('talk.longerStop', values),
      );
      driverConfirms(run, train.number, phrase('talk.driverUnderstands'));
    },
  }),
  askToStay: onTrain({
    obstacles: mustStandInReach,
    apply: (run, { number }) => driverConfirms(run, number, phrase('talk.willStay')),
  }),
} satisfies Record<string, TrafficCommand>;
