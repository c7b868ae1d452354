/** What the dispatcher says by radio, to one train or to all. The drivers confirm it. */
import { signalsOn, startBacking, wayBack } from '../../driver/backing';
import { aspectSeen, cabOf } from '../../driver/cab';
import type { Notice } from '../../driver/fact';
import { CALL_TOPICS, type CallTopic } from '../../driver/input';
import { liesIn, positionOf, resolveArea, signalName, spokenName, spokenPlace, WHOLE_RBC } from '../../driver/places';
import { driverConfirms, say } from '../../driver/radio';
import { addRestriction } from '../../driver/restrictions';
import { driverOf, unitOf, type Driver, type Question, type RunningTraffic, type Traffic } from '../../driver/state';
import { tell, wasTold } from '../../driver/told';
import { enterMode } from '../../etcs/on-board';
import { hasSession, isTripped } from '../../etcs/state';
import { findTrain, headSection, type Train } from '../../field/train';
import { obstacle, when, type Obstacle } from '../../interlocking/obstacle';
import { InvalidInput, required, resolveAs } from '../../station/lookup';
import { governsTrains, type ElementId } from '../../station/model';
import { phrase, type Phrase } from '../../text/phrase';
import { mustStand, nameIn, named, type Args, type TrafficCommand } from './spec';

export interface Call {
  /** What `on` names. An area left out is the whole RBC. */
  on?: 'area' | 'section' | 'signal';
  /** It can go to all trains at once; `local` then reaches those in the area alone. */
  group?: 'all' | 'local';
  /** The questions that it answers. */
  answers?: Question[];
  obstacles?(world: Traffic, train: Train, place: ElementId | undefined): Obstacle[];
  /** Returns the driver's reply, where it is more than a confirmation. */
  hear?(run: RunningTraffic, train: Train, driver: Driver, place: ElementId | undefined): Phrase | undefined;
}

const telling = (notice: Notice, on: Call['on']): Call => ({
  on,
  group: 'all',
  hear: (_, __, driver, place = WHOLE_RBC) => void tell(driver, notice, place),
});

const mustBeFitted = (world: Traffic, train: Train) => when(!unitOf(world, train), 'notFitted', named(train));
const mustHaveAsked = (topic: Question) => (world: Traffic, train: Train) =>
  when(driverOf(world, train).question?.topic !== topic, 'notAsked', named(train));

export const CALLS: Record<CallTopic, Call> = {
  stop: { on: 'area', group: 'local', hear: (_, __, driver) => void (driver.halt ??= 'radioStop') },
  stopReason: { group: 'all' },
  goOn: {
    group: 'all',
    hear(_, __, driver) {
      if (driver.halt === 'radioStop' || driver.halt === 'journeyEnded') driver.halt = null;
      driver.stopAt = null;
      return undefined;
    },
  },
  stopAt: {
    on: 'signal',
    answers: ['noTransition', 'nationalSystem'],
    hear(_, __, driver, signal) {
      driver.stopAt = signal ?? 'now';
      return signal ? undefined : phrase('reply.stopNow');
    },
  },
  wait: {
    answers: ['rejected', 'setBack'],
    hear: (_, __, driver) => void (driver.stopAt = driver.question?.topic === 'setBack' ? 'now' : driver.stopAt),
  },
  lookAtSignal: {
    hear(run, train) {
      const signal = cabOf(run, train).next?.signal;
      return (
        signal &&
        phrase('reply.aspect', { name: signalName(signal), aspect: phrase(`seen.${aspectSeen(run, signal)}`) })
      );
    },
  },
  position: {
    hear(run, train, driver) {
      driver.saidPlace = true;
      return phrase('reply.position', { place: positionOf(run, train) });
    },
  },
  onSight: {
    on: 'area',
    group: 'local',
    hear: (_, __, driver, place) =>
      void addRestriction(driver, {
        speedKmh: null,
        onSight: true,
        until: null,
        within: place === WHOLE_RBC ? undefined : place,
      }),
  },
  /** Z8 IV 4.7.2.3: the driver shuts the cab, or at least does not select Start. */
  moveComing: {
    obstacles: mustStand,
    hear(run, train, driver) {
      const unit = unitOf(run, train);
      if (unit && hasSession(unit) && !isTripped(unit)) enterMode(unit, 'SB');
      return void tell(driver, 'moveComing', WHOLE_RBC);
    },
  },
  runaway: telling('runaway', undefined),
  setBack: {
    on: 'signal',
    answers: ['setBack'],
    obstacles: (world, train, signal) => [
      ...mustStand(world, train),
      // Only runaway vehicles spare a tripped train its written order (4.8.3.5.5).
      ...when(
        isTripped(unitOf(world, train)) && !wasTold(driverOf(world, train), 'runaway', WHOLE_RBC),
        'needsOrder02',
        named(train),
      ),
      ...when(driverOf(world, train).stays, 'needsOrder04', named(train)),
      ...when(!wayBack(world, train, signal), signal ? 'notBehind' : 'needsSignalBehind', named(train), signal),
    ],
    hear(run, train, _, signal) {
      const way = wayBack(run, train, signal);
      if (way) startBacking(run, train, way, signalsOn(way));
      return undefined;
    },
  },
  /** Z8 IV 4.8.3.6. */
  endJourney: {
    obstacles(world, train) {
      const unit = unitOf(world, train);
      return [
        ...when(unit?.mode !== 'PT', 'notTripped', named(train)),
        ...when(unit?.addressedStop, 'stopInForce', named(train)),
      ];
    },
    hear(run, train, driver) {
      const unit = unitOf(run, train);
      if (unit) enterMode(unit, 'SB');
      return void Object.assign(driver, { halt: 'journeyEnded', startOrder: null, shunting: false });
    },
  },
  trackside: telling('etcsOff', 'area'),
  balise: telling('balise', 'section'),
  exclusionEnds: telling('exclusionEnds', 'area'),
  chooseLevel: {
    answers: ['rejected', 'nextMove'],
    obstacles: (world, train) => [
      ...mustBeFitted(world, train),
      ...mustStand(world, train),
      ...when(isTripped(unitOf(world, train)), 'needsWrittenOrder', named(train)),
    ],
    hear: (_, __, driver) => void (driver.wantsLevel = 'NTC'),
  },
  awaitOrder: { answers: ['nextMove'], obstacles: mustHaveAsked('nextMove') },
  permitShunting: { answers: ['shuntOffered'], hear: (_, __, driver) => void (driver.intent = 'shunt') },
  endShunting: { answers: ['shuntOffered'], obstacles: mustHaveAsked('shuntOffered') },
};

function topicOf({ topic }: Args): CallTopic {
  const found = CALL_TOPICS.find((known) => known === required(topic, 'topic'));
  if (!found)
    throw new InvalidInput(phrase('input.wrongTopic', { topic: topic ?? '', topics: CALL_TOPICS.join(', ') }));
  return found;
}

export function placeOfCall(world: Traffic, args: Args): ElementId | undefined {
  const { layout } = world;
  const name = nameIn(args);
  const { on } = CALLS[topicOf(args)];
  const train = findTrain(world, args.train ?? '');
  const near = train && headSection(layout, train);
  if (on === 'area') return resolveArea(layout, name);
  if (on === 'section') return resolveAs(layout, on, required(name, 'on'), near).id;
  if (on && name) return resolveAs(layout, on, name, near).id;
  // A train that must stop for its level stops at the next main signal, unless it is told where.
  const isAsked = train && topicOf(args) === 'stopAt' && driverOf(world, train).question;
  return isAsked
    ? cabOf(world, train).ahead.stretches.find(({ signal }) => governsTrains(signal))?.signal?.id
    : undefined;
}

/** The drivers who hear the call. */
export function listenersOf(world: Traffic, args: Args): Train[] {
  const area = CALLS[topicOf(args)].group === 'local' ? placeOfCall(world, args) : undefined;
  return Object.values(world.field.trains).filter((train) => {
    if (!train.powered || train.wrecked || driverOf(world, train).unreachable) return false;
    return args.train === undefined
      ? !area || liesIn(headSection(world.layout, train), area)
      : train.number === args.train;
  });
}

export const radioCall: TrafficCommand = {
  obstacles(world, args) {
    const call = CALLS[topicOf(args)];
    const place = placeOfCall(world, args);
    if (args.train === undefined && call.group) return [];
    const id = required(args.train, 'train');
    const train = findTrain(world, id);
    if (!train) return [obstacle('noSuchTrain', { id })];
    if (listenersOf(world, args).length === 0)
      return [obstacle(train.powered && !train.wrecked ? 'unreachable' : 'noDriver', { id })];
    return call.obstacles?.(world, train, place) ?? [];
  },
  apply(run, args) {
    const topic = topicOf(args);
    const call = CALLS[topic];
    const place = placeOfCall(run, args);
    const spoken = call.on === 'area' ? spokenName : spokenPlace;
    const understood = phrase(`reply.${topic}`, { place: place ? spoken(run.layout, place) : '' });
    const listeners = listenersOf(run, args);
    for (const train of listeners) {
      run.catchUp(train);
      if (!findTrain(run, train.number)) continue;
      const driver = driverOf(run, train);
      const reply = call.hear?.(run, train, driver, place) ?? understood;
      if (driver.question && call.answers?.includes(driver.question.topic)) driver.question = null;
      if (args.train !== undefined) driverConfirms(run, train.number, reply);
      run.alert(train.number);
    }
    if (args.train !== undefined) return;
    const trains = listeners.map(({ number }) => number).join(', ');
    say(run, phrase('party.drivers', { trains }), 'confirmation', trains ? understood : phrase('reply.nobody'));
  },
};
