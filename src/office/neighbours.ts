/** The dispatchers beyond the edge of the layout: they offer the timetable's trains, send them, and accept ours. */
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
import { progressOf, type Progress } from '../driver/journeys';
import { say } from '../driver/radio';
import type { Service } from '../timetable/schedule';
import type { RunningTraffic, Traffic } from '../driver/state';

export const OFFER_AHEAD_MS = 240_000;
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

const approaching = (world: Traffic): Progress[] =>
  world.traffic.office.approaching
    .map((number) => progressOf(world, number))
    .filter((progress) => progress !== undefined);

export const expectsTrainOn = (world: Traffic, line: LineTrack): boolean =>
  approaching(world).some(({ service, journey }) => journey.phase === 'accepted' && service.entry?.line === line);

/** Returns the next time at which a neighbour has something to do. */
export function workNeighbours(run: RunningTraffic): number {
  const { office } = run.traffic;
  const { services } = run.schedule;
  for (
    let due = services[office.announced];
    due && due.enterMs - OFFER_AHEAD_MS <= run.nowMs;
    due = services[++office.announced]
  )
    offer(run, due);
  let nextMs = (services[office.announced]?.enterMs ?? Infinity) - OFFER_AHEAD_MS;
  const linesTaken = new Set<LineTrack>();
  for (const progress of approaching(run)) {
    const { service, journey } = progress;
    const { entry } = service;
    if (!entry) continue;
    if (journey.phase === 'offered' && isAutomatic(run, entry.station) && isSafeToAccept(run, service))
      journey.phase = 'accepted';
    if (journey.phase !== 'accepted' || linesTaken.has(entry.line)) continue;
    linesTaken.add(entry.line);
    const hasDirection = getDirection(run, service, entry);
    if (service.enterMs > run.nowMs) nextMs = Math.min(nextMs, service.enterMs);
    else if (hasDirection) send(run, progress, entry);
  }
  return nextMs;
}

function offer(run: RunningTraffic, { number, entry, calls }: Service): void {
  const { journeys, office } = run.traffic;
  for (const [key, { leftMs }] of Object.entries(journeys))
    if (leftMs !== null && leftMs + KEPT_MS < run.nowMs) Reflect.deleteProperty(journeys, key);
  const times = calls.map(() => ({ arriveMs: null, departMs: null }));
  journeys[number] = {
    phase: entry ? 'offered' : 'accepted',
    call: 0,
    times,
    enteredMs: null,
    leftMs: null,
    onward: 'none',
  };
  office.approaching.push(number);
  if (!entry || isAutomatic(run, entry.station)) return;
  neighbourSays(run, entry.line, number, phrase('radio.offer', { train: number, line: entry.name }), [
    { cmd: 'acceptTrain', train: number },
  ]);
}

/**
 * On a single line, a train must not be let in to wait for a track whose holder needs that same line to get out.
 * Nor is a line taken from a train that is already waiting to leave by it.
 */
function isSafeToAccept(world: Traffic, service: Service): boolean {
  const [call] = service.calls;
  const active = Object.keys(world.traffic.journeys).flatMap((number) => progressOf(world, number) ?? []);
  return active.every(({ service: other, journey, call: theirs, times }) => {
    if (other === service || journey.phase === 'offered' || !call || theirs?.station !== call.station) return true;
    const needsOurLine = theirs.exit?.line === service.entry?.line;
    const weNeedTheirs = journey.call === 0 && call.exit !== undefined && other.entry?.line === call.exit.line;
    const isReadyToLeave =
      journey.phase === 'running' &&
      (times?.arriveMs !== null || theirs.arriveMs === undefined) &&
      theirs.departMs <= service.enterMs;
    return !(needsOurLine && isReadyToLeave) && !((needsOurLine || weNeedTheirs) && theirs.track === call.track);
  });
}

function getDirection(run: RunningTraffic, { number }: Service, entry: LineEnd): boolean {
  const { line, station } = entry;
  const inward = opposite(entry.departure);
  const state = lineState(run, line);
  if (state.direction === inward) return true;
  if (turningObstacles(run, line).length > 0) return false;
  if (isAutomatic(run, station)) turnLine(run, line, inward);
  else if (!state.requested) {
    state.requested = inward;
    lineChanged(run, line);
    neighbourSays(run, line, number, phrase('radio.askDirection', { train: number, line: entry.name }));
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
  run.traffic.office.approaching = run.traffic.office.approaching.filter((other) => other !== number);
  addTrain(run, train, { etcs }, number);
}

/** The answer to our offer of a train. */
export function answerOffer(run: RunningTraffic, number: string): void {
  const journey = ownRow(run.traffic.journeys, number);
  const service = run.schedule.byNumber.get(number);
  const line = service?.calls.at(-1)?.exit?.line;
  if (!journey || !service || !line) return;
  const train = service.becomes ?? number;
  const isBusy = approaching(run).some(
    (other) => other.service !== service && other.journey.phase === 'accepted' && other.service.entry?.line === line,
  );
  journey.onward = isBusy ? 'none' : 'accepted';
  neighbourSays(
    run,
    line,
    number,
    phrase(isBusy ? 'radio.notAccepted' : 'radio.accepted', { train }),
    isBusy ? [{ cmd: 'offerTrain', train: number }] : [],
  );
}
