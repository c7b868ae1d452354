/** When a simulated dispatcher lets a train onto a line, and with which orders. */
import { progressOfTrain } from '../../driver/journeys';
import { NO_ITEMS } from '../../driver/order';
import { NOTICE_AHEAD_MS, type Movement } from '../../driver/shift-state';
import { driverOf, type RunningTraffic, type Traffic } from '../../driver/state';
import { trackTruth } from '../../field/state';
import { headSection, type Train } from '../../field/train';
import { isAutomatic } from '../../interlocking/access';
import { showsCallOn } from '../../interlocking/aspects';
import { lineState, planOf, routesOf } from '../../interlocking/interlocking';
import { askCallOn } from '../../interlocking/signal-control';
import { opposite, type Direction, type LineTrack } from '../../station/model';
import { phrase } from '../../text/phrase';
import { isLineClosed } from '../lookahead/safety';
import { obeyOrder } from '../obey-order';
import { departureOf, keyOf, type Departure } from './departures';
import { cancel } from './messages';
import { isAgreed, pendingFor, trainsAhead } from './movements';
import { giveNotice } from './partners';
import { lineOf, partyAt } from './parties';
import { crossingsOn, isByTelephone, isRightTrack, messageFor, tracksBeside, voidsBlockSignals } from './working';

export const speaksByD1 = (world: Traffic, line: LineTrack): boolean =>
  ['announcement', 'offer'].includes(messageFor(world, line));

/** The booked track, or the one beside it while that is closed. */
export function openTrack(world: Traffic, line: LineTrack, direction: Direction): LineTrack {
  const isOpen = (track: LineTrack) =>
    !isLineClosed(world, track) && (world.traffic.shift.oneWay[track.id] ?? direction) === direction;
  return isOpen(line) ? line : (tracksBeside(line, world.layout).find(isOpen) ?? line);
}

/** Gives notice of a simulated dispatcher's train, or takes it back from a track that has been closed. */
export function keepNotice(run: RunningTraffic, departure: Departure): Movement | undefined {
  const { key, line, direction } = departure;
  const pending = () => pendingFor(run, key, partyAt(run, line, opposite(direction)).name);
  const given = pending();
  if (given && isLineClosed(run, lineOf(run, given))) cancel(run, given, phrase('log.because.closure'));
  giveNotice(run, { ...departure, line: openTrack(run, line, direction) });
  return pending();
}

export function maySend(world: Traffic, departure: Pick<Departure, 'line' | 'direction' | 'key'>): boolean {
  const { line, direction, key } = departure;
  const { failed } = lineState(world, line);
  const byTelephone = isByTelephone(world, line);
  if (world.traffic.shift.holding.includes(line.id)) return false;
  if (!speaksByD1(world, line))
    return (
      !failed && (!byTelephone || line.sections.every((section) => trackTruth(world, section).occupants.length === 0))
    );
  const movement = pendingFor(world, key, partyAt(world, line, opposite(direction)).name);
  const hasConsent = movement?.line === line.id && isAgreed(movement);
  if (messageFor(world, line) === 'offer') return hasConsent;
  if (movement?.word === 'refused' || (byTelephone ? trainsAhead(world, departure).length > 0 : failed)) return false;
  return hasConsent || isRightTrack(world.layout, line, direction);
}

/** Order 53, and caution at the crossings that do not see a train against the consent coming (D1 412(16)). */
export function giveLineOrders(run: RunningTraffic, train: Train, line: LineTrack): void {
  if (!voidsBlockSignals(run, line, train.direction)) return;
  const isAgainst = lineState(run, line).direction !== train.direction;
  const crossings = crossingsOn(line).map(({ id }) => id);
  const item = isAgainst && line.block === 'oneWay' ? { wrongTrack: line.id } : { blockFailed: line.id };
  obeyOrder(run, train, 53, { ...NO_ITEMS, ...item, crossings: isAgainst ? crossings : [] });
}

/** For a train at a station of the layout that nobody works. Returns when its notice is due. */
export function speakForStation(run: RunningTraffic, train: Train): number {
  const progress = progressOfTrain(run, train);
  const here = headSection(run.layout, train);
  const station = progress ? progress.call?.station : here.line ? undefined : here.station;
  if (!station || !isAutomatic(run, station)) return Infinity;
  const departure = departureOf(run, train.number, (from) => from === station);
  if (!departure || !speaksByD1(run, departure.line)) return Infinity;
  if (departure.timeMs - NOTICE_AHEAD_MS > run.nowMs) return departure.timeMs - NOTICE_AHEAD_MS;
  const movement = keepNotice(run, departure);
  const line = movement && lineOf(run, movement);
  if (!line || !lineState(run, line).failed || !maySend(run, { ...departure, line, key: keyOf(run, train) }))
    return Infinity;
  const route = routesOf(run, station).find(
    (set) => planOf(run, set).target.line === line && planOf(run, set).from.id === driverOf(run, train).wait?.element,
  );
  if (route && !route.callOnWanted && !showsCallOn(route)) {
    giveLineOrders(run, train, line);
    askCallOn(run, route);
  }
  return Infinity;
}
