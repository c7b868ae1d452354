/** The dispatcher's changes to the timetable, which automatic route setting follows. */
import { say } from '../driver/radio';
import { alertAll, type CallPlan, type RunningTraffic, type Traffic } from '../driver/state';
import { ownRow } from '../field/train';
import { obstacle, when, type Obstacle } from '../interlocking/obstacle';
import { required, resolveElement } from '../station/lookup';
import type { Element, Section, Station } from '../station/model';
import { ofKind } from '../station/names';
import { phrase } from '../text/phrase';
import type { Service } from '../timetable/schedule';
import { firstSectionOf, signalAtEnd } from '../timetable/places';
import type { Args, TrafficCommand } from './commands/spec';
import { heldForMs } from './holding';
import { leadsTo } from './lookahead/ways';

function change({ traffic: { office } }: Traffic, { number }: Service, call: number, changes: CallPlan): void {
  const plan = ownRow(office.plan, number) ?? {};
  const { track, after } = { ...plan[call], ...changes };
  office.plan = { ...office.plan, [number]: { ...plan, [call]: { ...(track && { track }), ...(after && { after }) } } };
}

export function planTrack(world: Traffic, service: Service, call: number, track: Section | undefined): void {
  const planned = ownRow(world.traffic.office.plan, service.number)?.[call]?.track ?? service.calls[call]?.track?.id;
  if (track && track.id !== planned) change(world, service, call, { track: track.id });
}

/** A train that is kept out or kept standing for this long is waited for no longer. */
const LAPSE_MS = 180_000;

const hasLeft = ({ traffic, schedule }: Traffic, number: string, station: Station): boolean => {
  const [service, journey] = [schedule.byNumber.get(number), ownRow(traffic.journeys, number)];
  if (!service || !journey) return !service || schedule.services.indexOf(service) < traffic.office.announced;
  return journey.phase === 'done' || !service.calls.slice(journey.call).some((call) => call.station === station);
};

/** The train that is to leave the station first, for as long as it has not. */
export function awaitedAt(world: Traffic, { number, calls }: Service, call: number): string | undefined {
  const [after, station] = [ownRow(world.traffic.office.plan, number)?.[call]?.after, calls[call]?.station];
  return after !== undefined && station && !hasLeft(world, after, station) ? after : undefined;
}

/** Whether the train must go on waiting. An order that cannot be kept is given up, so that it traps nobody. */
export function keepsOrder(run: RunningTraffic, service: Service, call: number): boolean {
  const first = awaitedAt(run, service, call);
  if (first === undefined) return false;
  const driver = Object.values(run.traffic.drivers).find(({ journey }) => journey === first);
  const standsSinceMs = driver?.wait && driver.wait.reason !== 'platform' ? driver.waitingSinceMs : null;
  if (run.nowMs - (standsSinceMs ?? Infinity) < LAPSE_MS && heldForMs(run, first) < LAPSE_MS) return true;
  change(run, service, call, { after: undefined });
  say(
    run,
    phrase('party.trafficControl'),
    `plan ${service.number}`,
    phrase('radio.orderLapsed', { train: service.number, first }),
  );
  return false;
}

/** The first call at that station that the train has yet to finish. */
function callToPlan(world: Traffic, number: string, station: Station): { service: Service; call: number } | undefined {
  const service = world.schedule.byNumber.get(number);
  const from = ownRow(world.traffic.journeys, number)?.call ?? 0;
  const call = service?.calls.findIndex((own, index) => index >= from && own.station === station) ?? -1;
  return service && call >= 0 && !hasLeft(world, number, station) ? { service, call } : undefined;
}

/** The tracks that the train can reach at that call, and leave again the way that it must. */
export function tracksFor({ calls, entry }: Service, call: number): Section[] {
  const [before, { station, exit } = {}] = [calls[call - 1]?.exit, calls[call]];
  const signal = (before ? before.line.ends[before.departure] : entry)?.entrySignal;
  return ofKind(station?.elements ?? [], 'section').filter(
    (track) =>
      track.trackNumber !== undefined &&
      !track.siding &&
      (!signal || leadsTo(signal, track)) &&
      (!exit || leadsTo(signalAtEnd(track, exit.departure), firstSectionOf(exit))),
  );
}

function placeIn(world: Traffic, { on, train }: Args) {
  const element = resolveElement(world.layout, String(required(on, 'on')));
  return { element, found: callToPlan(world, required(train, 'train'), element.station) };
}

function planCommand(
  obstacles: (world: Traffic, service: Service, call: number, element: Element, args: Args) => Obstacle[],
  apply: (run: RunningTraffic, service: Service, call: number, element: Element, args: Args) => void,
): TrafficCommand {
  return {
    obstacles(world, args) {
      const { element, found } = placeIn(world, args);
      return found
        ? obstacles(world, found.service, found.call, element, args)
        : [obstacle('noCallAhead', element.station, args.train)];
    },
    apply(run, args) {
      const { element, found } = placeIn(run, args);
      if (found) apply(run, found.service, found.call, element, args);
      alertAll(run);
    },
  };
}

export const planCommands = {
  planTrack: planCommand(
    (world, service, call, track) => [
      ...when(!tracksFor(service, call).some((known) => known === track), 'trackOutOfReach', track, service.number),
      ...when(
        typeof ownRow(world.traffic.journeys, service.number)?.times[call]?.arriveMs === 'number',
        'hasArrived',
        track.station,
        service.number,
      ),
    ],
    (run, service, call, track) => planTrack(run, service, call, track.kind === 'section' ? track : undefined),
  ),
  /** Without `after`, the train waits for no other. */
  planOrder: planCommand(
    (world, { number }, _, { station }, { after }) =>
      when(
        after !== undefined && (after === number || !callToPlan(world, after, station)),
        'noCallAhead',
        station,
        after,
      ),
    (run, service, call, { station }, { after }) => {
      const other = after === undefined ? undefined : callToPlan(run, after, station);
      if (other && awaitedAt(run, other.service, other.call) === service.number)
        change(run, other.service, other.call, { after: undefined });
      change(run, service, call, { after });
    },
  ),
};
