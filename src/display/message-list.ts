/** The trains that the dispatcher has to talk about, with what can be said of each. */
import type { TrafficCode, TrafficInput } from '../driver/input';
import type { Movement } from '../driver/shift-state';
import type { Traffic } from '../driver/state';
import { isAutomatic } from '../interlocking/access';
import { obstaclePhrase, type Obstacle } from '../interlocking/obstacle';
import { departureFor, movementFor } from '../office/commands/message-commands';
import { trafficObstacles } from '../office/commands/table';
import { bodyOf, keyOf } from '../office/shift/departures';
import { pendingFor, runOf } from '../office/shift/movements';
import { lineOf, partyAt, receiverOf, senderOf, talkOver } from '../office/shift/parties';
import { speaksByD1 } from '../office/shift/sending';
import * as words from '../office/shift/wordings';
import { messageFor, tracksBeside } from '../office/shift/working';
import { opposite, type LineEnd, type Station } from '../station/model';
import { comesMs } from '../timetable/disturbance';
import { MINUTE_MS } from '../text/durations';
import { phrase, type Phrase } from '../text/phrase';

const LISTED_AHEAD_MS = 15 * MINUTE_MS;
/** Late enough for the time to be reliable. */
const PROMPTED_AHEAD_MS = 6 * MINUTE_MS;

export interface ListedMessage {
  key: string;
  train: string;
  /** The dispatcher's own end of the line. */
  end: LineEnd;
  isLeaving: boolean;
  neighbour: string;
  timeMs: number;
  state: Phrase;
  /** The routine one, if there is any, comes first. */
  inputs: TrafficInput[];
  /** The tracks that it may be announced onto. Empty once it has been. */
  ways: LineEnd[];
}

const OF_SENDER = ['demandWording', 'cancelDeparture', 'askArrival'] as const;
const OF_RECEIVER = [
  'confirmAnnouncement',
  'acceptTrain',
  'clearBack',
  'refuseTrain',
  'demandWording',
  'inviteOffer',
  'askTrain',
  'askWhole',
  'reportHeld',
] as const;
const ROUTINE: TrafficCode[] = ['confirmAnnouncement', 'clearBack', 'announce', 'offerTrain'];

/** These are for the dispatcher to see, so the desk lets the message be tried. */
const TO_BE_JUDGED: Obstacle['reason'][] = [
  'notArrived',
  'entryNotAtStop',
  'wholeUnknown',
  'notClearedBack',
  'opposingTrain',
  'vehiclesOnLine',
  'awaitMaintainer',
  'lastTrainOut',
];

export const mayBeTried = (world: Traffic, input: TrafficInput): boolean =>
  trafficObstacles(world, input).every(({ reason }) => TO_BE_JUDGED.includes(reason) && input.cmd !== 'askWhole');

function stateOf({ place, word, clearsBack }: Movement): Phrase {
  if (place === 'waiting') return phrase(`messages.${word}`);
  if (place === 'arrived') return phrase('messages.arrived');
  return phrase(word === 'none' ? 'messages.unknown' : clearsBack ? 'messages.byTelephone' : 'messages.onLine');
}

function ofMovement(world: Traffic, movement: Movement, stations: Station[]): ListedMessage[] {
  const { id, train, key, timeMs, place, word } = movement;
  const [sender, receiver] = [senderOf(world, movement), receiverOf(world, movement)];
  if (!talkOver(world, lineOf(world, movement)) || (place === 'waiting' && word === 'none')) return [];
  return [sender, receiver].flatMap(({ end }, index) => {
    const isLeaving = index === 0;
    if (!end || !stations.includes(end.station) || (isLeaving && word === 'refused')) return [];
    const inputs = (isLeaving ? OF_SENDER : OF_RECEIVER).map((cmd): TrafficInput => ({ cmd, train, on: end.id }));
    const all = [...inputs, ...(isLeaving && place === 'waiting' ? toDriver(world, key) : [])];
    const neighbour = (isLeaving ? receiver : sender).name;
    // The sender cannot see the train arrive.
    const state = isLeaving && place === 'arrived' ? phrase('messages.byTelephone') : stateOf(movement);
    return [
      {
        key: `${isLeaving ? 'to' : 'from'} ${place === 'waiting' ? key : id} ${end.station.id}`,
        train,
        end,
        isLeaving,
        neighbour,
        timeMs,
        state,
        inputs: all.filter((input) => mayBeTried(world, input)),
        ways: [],
      },
    ];
  });
}

function toDriver(world: Traffic, key: string): TrafficInput[] {
  const train = bodyOf(world, key)?.number;
  const inputs = train === undefined ? [] : (['tellLongerStop', 'askToStay'] as const).map((cmd) => ({ cmd, train }));
  return inputs.filter((input) => mayBeTried(world, input));
}

function toBeAnnounced(world: Traffic, station: Station): ListedMessage[] {
  const { traffic, schedule, field, nowMs } = world;
  const soon = schedule.services
    .slice(traffic.office.announced)
    .filter((service) => comesMs(service) < nowMs + LISTED_AHEAD_MS);
  const numbers = [
    ...Object.values(field.trains).map((train) => keyOf(world, train)),
    ...traffic.office.approaching,
    ...soon.map(({ number }) => number),
  ];
  return numbers.flatMap((number) => {
    const departure = departureFor(world, { train: number, on: station.id });
    const end = departure?.line.ends[opposite(departure.direction)];
    if (!departure || !end || !speaksByD1(world, end.line) || departure.timeMs > nowMs + LISTED_AHEAD_MS) return [];
    const { train, key, line, direction, timeMs } = departure;
    const given = pendingFor(world, key, station.name);
    if (given && given.word !== 'refused') return [];
    return {
      key: `to ${key} ${station.id}`,
      train,
      end,
      isLeaving: true,
      neighbour: partyAt(world, line, direction).name,
      timeMs,
      state: phrase(given ? 'messages.refused' : 'messages.none'),
      inputs: [noticeOnto(world, train, end), ...toDriver(world, key)],
      ways: tracksBeside(line, world.layout).flatMap((track) => track.ends[opposite(direction)] ?? []),
    };
  });
}

export const noticeOnto = (world: Traffic, train: string, { id, line }: LineEnd): TrafficInput => ({
  cmd: messageFor(world, line) === 'offer' ? 'offerTrain' : 'announce',
  train,
  on: id,
});

/** `only` are the ids of the stations that this desk works, where it does not work all. */
export const workedStations = (world: Traffic, only: string[] | null): Station[] =>
  world.layout.stations.filter((station) => !isAutomatic(world, station) && (only?.includes(station.id) ?? true));

export const listMessages = (world: Traffic, stations: Station[]): ListedMessage[] =>
  [
    ...world.traffic.shift.movements.flatMap((movement) => ofMovement(world, movement, stations)),
    ...stations.flatMap((station) => toBeAnnounced(world, station)),
  ].sort((a, b) => a.timeMs - b.timeMs || a.key.localeCompare(b.key));

/** A train without a timetable has no time to predict, so nothing prompts its announcement. */
export const isRoutine = (world: Traffic, input: TrafficInput): boolean =>
  ROUTINE.includes(input.cmd) &&
  (input.cmd !== 'announce' || world.schedule.byNumber.has(departureFor(world, input)?.key ?? ''));

/** The messages that need no judgement and are due now, the answers first. */
export function routineMessages(world: Traffic, stations: Station[]): TrafficInput[] {
  const due = listMessages(world, stations).flatMap(({ inputs: [input], timeMs, state, isLeaving }) => {
    const isTime = !isLeaving || (timeMs <= world.nowMs + PROMPTED_AHEAD_MS && state.key === 'messages.none');
    return input && isTime && isRoutine(world, input) && trafficObstacles(world, input).length === 0 ? [input] : [];
  });
  return due.sort((a, b) => ROUTINE.indexOf(a.cmd) - ROUTINE.indexOf(b.cmd));
}

/** The words that the input will speak, or why it cannot be given. */
export function previewOf(world: Traffic, input: TrafficInput): Phrase | undefined {
  const [cause] = trafficObstacles(world, input);
  if (cause && !mayBeTried(world, input)) return obstaclePhrase(cause);
  const departure = input.cmd === 'announce' || input.cmd === 'offerTrain' ? departureFor(world, input) : undefined;
  if (departure) {
    const run = runOf(world, { ...departure, line: departure.line.id });
    return input.cmd === 'announce'
      ? words.announcement(run)
      : words.offer(run, partyAt(world, departure.line, opposite(departure.direction)).surname);
  }
  const movement = input.train === undefined ? undefined : movementFor(world, input, receiverOf, () => true);
  if (!movement) return undefined;
  const [run, { name, surname }] = [runOf(world, movement), receiverOf(world, movement)];
  if (input.cmd === 'confirmAnnouncement') return words.confirmation(run, name);
  if (input.cmd === 'acceptTrain') return words.acceptance(run, surname);
  return input.cmd === 'clearBack' ? words.clearingBack(movement.train, name, surname) : undefined;
}
