import { enterMode } from '../etcs/on-board';
import { hasSession, type Exclusion } from '../etcs/state';
import { join, split } from '../field/formation';
import { findTrain, headSection, isStanding, type Train } from '../field/train';
import { operatorObstacles } from '../interlocking/access';
import { obstacle, when, type Obstacle } from '../interlocking/obstacle';
import { TRAIN_NUMBER } from '../interlocking/train-numbers';
import { toList } from '../station/draft';
import { InvalidInput, required, resolveAs, resolveElement } from '../station/lookup';
import type { ElementId } from '../station/model';
import { phrase } from '../text/phrase';
import { cabOf } from './cab';
import { dismiss, removeTrain, reverseTrain } from './fleet';
import type { TrafficInput } from './input';
import { progressOf, progressOfTrain } from './journeys';
import { giveOrder, orderObstacles, usualItems } from './orders';
import { driverSays, say } from './radio';
import { maintainerSays, MAINTAINER_MS, sectionsToCheck, TRACK_CHECK_MS } from './staff';
import { alertAll, newDriver, unitOf, type RunningTraffic, type Traffic } from './state';

const OFFER_ANSWER_MS = 8000;
const COUPLING_GAP_M = 15;
const MIN_PART_M = 10;

type Args = Omit<TrafficInput, 'cmd'>;

export interface TrafficCommand {
  obstacles(world: Traffic, args: Args): Obstacle[];
  apply(run: RunningTraffic, args: Args): void;
}

interface TrainCommand {
  obstacles(world: Traffic, train: Train, args: Args): Obstacle[];
  apply(run: RunningTraffic, train: Train, args: Args): void;
}

const named = ({ number }: Pick<Train, 'number'>) => ({ id: number });
const RBC = { id: 'RBC' };

function onTrain(spec: TrainCommand): TrafficCommand {
  return {
    obstacles(world, args) {
      const number = required(args.train, 'train');
      const train = findTrain(world, number);
      return train ? spec.obstacles(world, train, args) : [obstacle('noSuchTrain', named({ number }))];
    },
    apply(run, args) {
      const train = findTrain(run, args.train ?? '');
      if (!train) return;
      run.catchUp(train);
      spec.apply(run, train, args);
      run.alert(train.number);
    },
  };
}

/** Clause 4.8.2: each stop is revoked only by its own counterpart. */
function emergency(stop: boolean): TrafficCommand {
  const reason = stop ? 'alreadySo' : 'notSo';
  const addressed = onTrain({
    obstacles(world, train) {
      const unit = unitOf(world, train);
      return unit && (hasSession(unit) || !stop)
        ? when(unit.addressedStop === stop, reason, named(train))
        : [obstacle('noSession', named(train))];
    },
    apply: (run, train) => void Object.assign(unitOf(run, train) ?? {}, { addressedStop: stop }),
  });
  return {
    obstacles(world, args) {
      // A train named under the wrong key must not turn into a stop of all trains.
      if (args.train !== undefined || args.on !== undefined) return addressed.obstacles(world, args);
      return when(world.etcs.rbc.generalStop === stop, reason, RBC);
    },
    apply(run, args) {
      if (args.train !== undefined) return addressed.apply(run, args);
      run.etcs.rbc.generalStop = stop;
      alertAll(run);
    },
  };
}

const mustStand = (world: Traffic, train: Train) => [
  ...when(!train.powered || train.wrecked, 'noDriver', named(train)),
  ...when(!isStanding(train, world.nowMs), 'trainMoving', named(train)),
];

/** A station, a line track by any of its elements, or with none the whole RBC. */
function exclusionScope({ layout }: Traffic, { on }: Pick<Args, 'on'>): ElementId | null {
  const [name] = toList(on ?? []);
  const element = name === undefined ? undefined : resolveElement(layout, name);
  return element ? (('line' in element && element.line) || element.station).id : null;
}

const exclusionAt = (world: Traffic, args: Args) =>
  world.etcs.rbc.exclusions.find(({ scope }) => scope === exclusionScope(world, args));

export function requestExclusion(run: RunningTraffic, args: Args): void {
  if (exclusionAt(run, args)) return;
  const exclusion: Exclusion = { scope: exclusionScope(run, args), phase: 'requested', dueMs: null };
  run.etcs.rbc.exclusions.push(exclusion);
  maintainerSays(run, exclusion, 'radio.exclusionRequested', ['notifyDrivers', 'consentExclusion']);
}

/** Clause 4.8.11 fixes the order of the steps. */
const exclusionStep = (
  from: Exclusion['phase'][],
  step: (run: RunningTraffic, exclusion: Exclusion) => void,
): TrafficCommand => ({
  obstacles(world, args) {
    const exclusion = exclusionAt(world, args);
    const subject = { id: exclusionScope(world, args) ?? RBC.id };
    if (!exclusion) return [obstacle('noExclusion', subject)];
    return when(
      !from.includes(exclusion.phase),
      exclusion.phase === 'requested' ? 'driversNotNotified' : 'alreadySo',
      subject,
    );
  },
  apply(run, args) {
    const exclusion = exclusionAt(run, args);
    if (exclusion) step(run, exclusion);
  },
});

/** Without `entry`, the restriction prepared last. */
const restrictionAt = ({ etcs }: Traffic, { entry }: Args) =>
  etcs.rbc.restrictions.findLast(({ id }) => id === (entry ?? id));

const restrictionStep = (needsActive: boolean, change: 'toggle' | 'delete'): TrafficCommand => ({
  obstacles(world, args) {
    const restriction = restrictionAt(world, args);
    return restriction
      ? when(restriction.active !== needsActive, needsActive ? 'notSo' : 'restrictionActive', RBC)
      : [obstacle('noRestriction', RBC)];
  },
  apply(run, args) {
    const { rbc } = run.etcs;
    const restriction = restrictionAt(run, args);
    if (change === 'delete') rbc.restrictions = rbc.restrictions.filter((other) => other !== restriction);
    else if (restriction) restriction.active = !needsActive;
    alertAll(run);
  },
});

/** A train by the number that it has now, or by the one in the timetable. */
function journeyOf(world: Traffic, { train }: Args) {
  const running = findTrain(world, required(train, 'train'));
  return (running && progressOfTrain(world, running)) ?? progressOf(world, train ?? null);
}

function checkedSections(world: Traffic, { on }: Args): ElementId[] {
  const sections = toList(required(on, 'on')).flatMap((name) => {
    const found = sectionsToCheck(world, resolveElement(world.layout, name));
    if (found.length === 0) throw new InvalidInput(phrase('input.wrongElement', { event: 'PROHL', name }));
    return found;
  });
  return [...new Set(sections.map(({ id }) => id))];
}

export const trafficCommands = {
  emergencyStop: emergency(true),
  revokeEmergencyStop: emergency(false),
  order: onTrain({
    obstacles: (world, train, { number }) => orderObstacles(world, train, required(number, 'number')),
    apply(run, train, { number = 1, signals, speedKmh, onSight, shunting, text }) {
      const usual = usualItems(run, train, number);
      const near = headSection(run.layout, train);
      giveOrder(run, train, number, {
        ...usual,
        signals: signals?.map((name) => resolveAs(run.layout, 'signal', name, near)) ?? usual.signals,
        speedKmh: speedKmh ?? (onSight === undefined ? usual.speedKmh : undefined),
        onSight: onSight ?? usual.onSight,
        shunting: shunting ?? usual.shunting,
        text,
      });
    },
  }),
  reverse: onTrain({
    obstacles: (world, train) => [
      ...mustStand(world, train),
      ...when(['TR', 'PT'].includes(unitOf(world, train)?.mode ?? ''), 'needsOrder02', named(train)),
    ],
    apply: reverseTrain,
  }),
  split: onTrain({
    obstacles: (world, train, { lengthM = MIN_PART_M, text }) => [
      ...mustStand(world, train),
      ...when(
        lengthM < MIN_PART_M || lengthM > train.lengthM - MIN_PART_M,
        'badSplit',
        named(train),
        String(Math.floor(train.lengthM - MIN_PART_M)),
      ),
      ...when(
        train.headM - train.lengthM < (train.path[0]?.startM ?? 0) || cabOf(world, train).ahead.endM < train.headM,
        'partlyOutside',
        named(train),
      ),
      ...when(
        text !== undefined && (!TRAIN_NUMBER.test(text) || findTrain(world, text)),
        'badTrainNumber',
        named(train),
        text,
      ),
    ],
    apply(run, train, { lengthM, text }) {
      const rearNumber = text ?? freeNumber(run, 'V');
      split(run, train, required(lengthM, 'lengthM'), rearNumber);
      run.traffic.drivers[rearNumber] = newDriver(null);
      run.alert(rearNumber);
    },
  }),
  join: onTrain({
    obstacles(world, train) {
      const { vehicle } = cabOf(world, train);
      const isAtHand =
        vehicle?.train &&
        !vehicle.train.wrecked &&
        vehicle.atM - train.headM <= COUPLING_GAP_M &&
        isStanding(vehicle.train, world.nowMs);
      return [...mustStand(world, train), ...when(!isAtHand, 'nothingToJoin', named(train))];
    },
    apply(run, train) {
      const { vehicle } = cabOf(run, train);
      if (!vehicle?.train) return;
      run.catchUp(vehicle.train);
      dismiss(run, vehicle.train);
      join(run, train, vehicle.train, vehicle.atM - train.headM);
      const unit = unitOf(run, train);
      // New train data mean a new start of mission.
      if (unit && ['FS', 'OS', 'SR'].includes(unit.mode)) enterMode(unit, 'SB');
      driverSays(run, train.number, phrase('radio.joined', { train: vehicle.train.number }));
    },
  }),
  recover: onTrain({ obstacles: (_, train) => when(!train.wrecked, 'notSo', named(train)), apply: removeTrain }),

  acceptTrain: {
    obstacles: (world, args) =>
      when(journeyOf(world, args)?.journey.phase !== 'offered', 'notOffered', { id: args.train ?? '' }),
    apply: (run, args) => void Object.assign(journeyOf(run, args)?.journey ?? {}, { phase: 'accepted' }),
  },
  offerTrain: {
    obstacles(world, args) {
      const { journey, call } = journeyOf(world, args) ?? {};
      const subject = { id: args.train ?? '' };
      return journey && call && journey.phase !== 'offered'
        ? when(journey.onward !== 'none', 'alreadySo', subject)
        : [obstacle('noSuchTrain', subject)];
    },
    apply(run, args) {
      const { journey, service } = journeyOf(run, args) ?? {};
      if (!journey || !service) return;
      journey.onward = 'offered';
      run.traffic.office.errands.push({ kind: 'offer', train: service.number, dueMs: run.nowMs + OFFER_ANSWER_MS });
    },
  },
  PROHL: {
    obstacles(world, args) {
      const sections = checkedSections(world, args);
      const isUnderWay = world.traffic.office.errands.some(
        (errand) => errand.kind === 'trackCheck' && sections.every((id) => errand.sections.includes(id)),
      );
      return when(isUnderWay, 'alreadySo', { id: sections.join(', ') });
    },
    apply(run, args) {
      const sections = checkedSections(run, args);
      run.traffic.office.errands.push({ kind: 'trackCheck', sections, dueMs: run.nowMs + TRACK_CHECK_MS });
      say(
        run,
        phrase('party.staff'),
        `check ${sections.join()}`,
        phrase('radio.trackGoing', { element: sections.join(', ') }),
      );
    },
  },

  openExclusion: {
    obstacles: (world, args) =>
      when(exclusionAt(world, args), 'alreadySo', { id: exclusionScope(world, args) ?? RBC.id }),
    apply: requestExclusion,
  },
  notifyDrivers: exclusionStep(['requested'], (run, exclusion) => {
    exclusion.phase = 'notified';
    maintainerSays(run, exclusion, 'radio.exclusionNotified', ['consentExclusion']);
  }),
  consentExclusion: exclusionStep(['notified'], (run, exclusion) =>
    Object.assign(exclusion, { phase: 'consented', dueMs: run.nowMs + MAINTAINER_MS }),
  ),
  endExclusion: exclusionStep(['requested', 'notified', 'consented', 'preliminary', 'definitive'], (run, exclusion) => {
    if (exclusion.phase === 'definitive')
      return void Object.assign(exclusion, { phase: 'ending', dueMs: run.nowMs + MAINTAINER_MS });
    run.etcs.rbc.exclusions = run.etcs.rbc.exclusions.filter((other) => other !== exclusion);
    maintainerSays(run, exclusion, 'radio.exclusionEnded');
    alertAll(run);
  }),

  prepareRestriction: {
    obstacles: (_, { speedKmh }) => when(required(speedKmh, 'speedKmh') < 5, 'badSpeed', RBC),
    apply(run, { on, speedKmh = 0 }) {
      const { rbc } = run.etcs;
      const sections = toList(required(on, 'on')).map((name) => resolveAs(run.layout, 'section', name).id);
      rbc.restrictions.push({ id: ++rbc.restrictionsMade, sections, speedKmh, active: false });
    },
  },
  activateRestriction: restrictionStep(false, 'toggle'),
  deactivateRestriction: restrictionStep(true, 'toggle'),
  deleteRestriction: restrictionStep(false, 'delete'),
} satisfies Record<string, TrafficCommand>;

export type TrafficCode = keyof typeof trafficCommands;
export const TRAFFIC_CODES = Object.keys(trafficCommands) as TrafficCode[];

/** The lowest number with that prefix that neither a train nor the timetable uses. */
export function freeNumber(world: Traffic, prefix: string, used: string[] = []): string {
  for (let count = 1; ; count++) {
    const number = `${prefix}${String(count).padStart(2, '0')}`;
    if (!findTrain(world, number) && !world.schedule.byNumber.has(number) && !used.includes(number)) return number;
  }
}

export function trafficObstacles(world: Traffic, { cmd, ...args }: TrafficInput): Obstacle[] {
  const denied = world.layout.stations.slice(0, 1).flatMap((station) => operatorObstacles(world, station));
  return denied.length > 0 ? denied : trafficCommands[cmd].obstacles(world, args);
}
