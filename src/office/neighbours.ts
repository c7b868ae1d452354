/** The dispatchers beyond the edge of the layout: they offer the timetable's trains, send them, and accept ours. */
import { spokenPlace } from '../driver/places';
import { placeFor } from '../field/formation';
import { findTrain, ownRow, type Train } from '../field/train';
import { isAutomatic } from '../interlocking/access';
import { lineState, sectionState } from '../interlocking/interlocking';
import { lineChanged, turningObstacles, turnLine } from '../interlocking/line-block';
import { trackTruth } from '../field/state';
import { outerSection } from '../station/lines';
import { metresPerSecond, opposite, type LineEnd, type LineTrack } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import { addTrain } from '../driver/fleet';
import type { TrafficInput } from '../driver/input';
import type { Progress } from '../driver/journeys';
import { NOTICE_AHEAD_MS } from '../driver/shift-state';
import { say } from '../driver/radio';
import { comesMs } from '../timetable/disturbance';
import { acceptOne } from './admission';
import { awaitedEntries, dequeue, enqueue, nextInQueue } from './queues';
import type { Service } from '../timetable/schedule';
import type { RunningTraffic, Traffic } from '../driver/state';
import type { Movement } from '../driver/shift-state';
import { predictedMs, wholeMinute } from './shift/departures';
import { lineOf } from './shift/parties';
import { giveLineOrders, keepNotice, maySend, speaksByD1 } from './shift/sending';
import { isByTelephone, messageFor } from './shift/working';

/** A finished journey stays this long, for the graph. */
const KEPT_MS = 90 * 60_000;

function neighbourSays(
  run: RunningTraffic,
  line: LineTrack,
  train: string,
  text: Phrase,
  answers?: TrafficInput[],
): void {
  say(run, phrase('party.neighbour', { name: line.neighbour }), `neighbour ${train}`, text, answers);
}

const isAccepted = ({ journey }: Progress) => journey.phase === 'accepted';
const comingOn = (world: Traffic, { ends }: LineTrack): Progress[] =>
  Object.values(ends).flatMap((entry) => nextInQueue(world, entry).filter(isAccepted));

export const expectsTrainOn = (world: Traffic, line: LineTrack): boolean => comingOn(world, line).length > 0;

/** Returns the next time at which a neighbour has something to do. */
export function workNeighbours(run: RunningTraffic): number {
  const { office } = run.traffic;
  const offerMs = () => {
    const service = run.schedule.services[office.announced];
    return service ? comesMs(service) - NOTICE_AHEAD_MS : Infinity;
  };
  if (offerMs() <= run.nowMs) forgetOldJourneys(run);
  while (offerMs() <= run.nowMs) {
    const due = run.schedule.services[office.announced++];
    if (due) offer(run, due);
  }
  let nextMs = offerMs();
  for (const entry of awaitedEntries(run)) {
    const queue = nextInQueue(run, entry);
    if (speaksByD1(run, entry.line)) {
      nextMs = Math.min(nextMs, sendByD1(run, entry, queue));
      continue;
    }
    if (isAutomatic(run, entry.station) && !queue.some(isAccepted)) nextMs = Math.min(nextMs, acceptOne(run, queue));
    const progress = queue.find(isAccepted);
    if (!progress) continue;
    const hasDirection = getDirection(run, progress.service, entry);
    if (comesMs(progress.service) > run.nowMs) nextMs = Math.min(nextMs, comesMs(progress.service));
    else if (hasDirection && maySend(run, comingBy(entry, progress.service))) send(run, progress, entry);
  }
  return nextMs;
}

const comingBy = ({ line, departure }: LineEnd, { number }: Service) => ({
  line,
  direction: opposite(departure),
  key: number,
});

/** Announces or offers the trains in their order, and sends the first when the rules let it go. */
function sendByD1(run: RunningTraffic, entry: LineEnd, queue: Progress[]): number {
  const { nowMs } = run;
  const notified: [Progress, Movement][] = [];
  for (const progress of queue) {
    const { service } = progress;
    const dueMs = comesMs(service);
    // A train that is due within the first minute of a run counts as announced in good time.
    const isInTime = dueMs > nowMs && messageFor(run, entry.line) === 'announcement';
    const timeMs = isInTime ? wholeMinute(dueMs) : predictedMs(nowMs, dueMs);
    const movement = keepNotice(run, { ...comingBy(entry, service), train: service.number, timeMs, passes: false });
    if (!movement || !isAccepted(progress)) break;
    notified.push([progress, movement]);
  }
  const [progress, movement] = notified[0] ?? [];
  const way = movement && lineOf(run, movement).ends[movement.direction];
  if (!progress || !way) return Infinity;
  const hasDirection = getDirection(run, progress.service, way);
  const leavesMs = Math.max(comesMs(progress.service), movement.timeMs);
  if (leavesMs > nowMs) return leavesMs;
  if ((hasDirection || isByTelephone(run, way.line)) && maySend(run, comingBy(way, progress.service)))
    send(run, progress, way);
  return Infinity;
}

function forgetOldJourneys({ traffic: { journeys, office }, nowMs }: RunningTraffic): void {
  for (const [number, { leftMs }] of Object.entries(journeys))
    if (leftMs !== null && leftMs + KEPT_MS < nowMs)
      for (const table of [journeys, office.plan, office.held]) Reflect.deleteProperty(table, number);
}

function offer(run: RunningTraffic, service: Service): void {
  const { number, entry, calls } = service;
  const { journeys } = run.traffic;
  const times = calls.map(() => ({ arriveMs: null, departMs: null }));
  journeys[number] = {
    phase: entry ? 'offered' : 'accepted',
    call: 0,
    times,
    enteredMs: null,
    leftMs: null,
    onward: 'none',
  };
  enqueue(run, service);
  if (!entry || messageFor(run, entry.line) !== 'plainOffer') return;
  neighbourSays(
    run,
    entry.line,
    number,
    phrase('radio.offer', { train: number, line: spokenPlace(run.layout, entry.id) }),
    [{ cmd: 'acceptTrain', train: number }],
  );
}

function getDirection(run: RunningTraffic, { number }: Service, entry: LineEnd): boolean {
  const { line, station } = entry;
  const inward = opposite(entry.departure);
  const state = lineState(run, line);
  if (state.direction === inward) return true;
  if (turningObstacles(run, line).length > 0) return false;
  if (isAutomatic(run, station) || line.block === 'telephone') turnLine(run, line, inward);
  else if (!state.requested) {
    state.requested = inward;
    lineChanged(run, line);
    neighbourSays(
      run,
      line,
      `${number} consent`,
      phrase('radio.askDirection', { train: number, line: spokenPlace(run.layout, entry.id) }),
    );
  }
  return false;
}

function send(run: RunningTraffic, { service, journey }: Progress, entry: LineEnd): void {
  const { number, performance, etcs } = service;
  const direction = opposite(entry.departure);
  const section = outerSection(entry.line, entry.departure);
  const { occupied, blockFault } = sectionState(run, section);
  const place = placeFor(run, section, direction, performance.lengthM, 1 / section.lengthM / 2);
  if (occupied || blockFault || trackTruth(run, section).occupants.length > 0 || findTrain(run, number) || !place)
    return;
  const speedMs = metresPerSecond(Math.min(performance.topSpeedKmh, section.speedKmh));
  const train: Train = {
    number,
    ...performance,
    direction,
    powered: true,
    wrecked: false,
    ...place,
    atMs: run.nowMs,
    speedMs,
    changeMs2: 0,
  };
  Object.assign(journey, { phase: 'running', enteredMs: run.nowMs });
  dequeue(run, service);
  addTrain(run, train, { etcs }, number);
  giveLineOrders(run, train, entry.line);
}

/** The answer to our offer of a train. */
export function answerOffer(run: RunningTraffic, number: string): void {
  const journey = ownRow(run.traffic.journeys, number);
  const service = run.schedule.byNumber.get(number);
  const line = service?.calls.at(-1)?.exit?.line;
  if (!journey || !service || !line) return;
  const train = service.becomes ?? number;
  const isBusy = comingOn(run, line).some((other) => other.service !== service);
  journey.onward = isBusy ? 'none' : 'accepted';
  neighbourSays(
    run,
    line,
    number,
    phrase(isBusy ? 'radio.notAccepted' : 'radio.accepted', { train }),
    isBusy ? [{ cmd: 'offerTrain', train: number }] : [],
  );
}
