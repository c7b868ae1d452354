/** The trains as the search sees them: each where it will come to stand if no further route is set. */
import { callOf, progressOf, progressOfTrain, type Progress } from '../../driver/journeys';
import { driverOf, type Traffic } from '../../driver/state';
import { trackTruth } from '../../field/state';
import { trackAhead } from '../../field/track-ahead';
import { endOf, headSection, motionAt, segmentOf, type Train } from '../../field/train';
import { currentRoute, isTrainRoute, planOf, routeLocking } from '../../interlocking/interlocking';
import { outerSection } from '../../station/lines';
import { opposite, type RoutePlan, type Section, type Segment, type Signal } from '../../station/model';
import { signalAtEnd } from '../../timetable/places';
import { nextInQueues } from '../queues';
import { partOf, running, trailOn, type Part } from './claims';
import { advance, replaced, roomAmong, type Body } from './search';
import { leadsTo, waysOf, type Step, type Ways } from './ways';

/** A route or a train that is not there yet, and is to be judged. */
export interface Proposal {
  route?: { train: string; step: Step };
  /** A train to accept, or to put on its first track. */
  newcomer?: Progress;
}

interface Placed extends Body {
  /** To the place where it waits. */
  distanceM: number;
}

export const isUnderWay = (world: Traffic, train: Train): boolean =>
  train.powered && !train.wrecked && !driverOf(world, train).shunting;

function partsOn(world: Traffic, { direction }: Train, segments: Segment[]): Part[] {
  return [...new Set(segments.map(({ section }) => section))].map((section) => {
    const lengthM = segments.reduce((sum, segment) => sum + (segment.section === section ? segment.lengthM : 0), 0);
    const route = routeLocking(world, section);
    return partOf(section, lengthM, direction, route && planOf(world, route));
  });
}

/** A train stops on its planned track, or on the one from which that is out of reach. */
const stopsOn = (track: Section, onward: Signal | undefined, planned: Section | undefined): boolean =>
  track === planned || (track.trackNumber !== undefined && !leadsTo(onward, planned));

function bodyOf(world: Traffic, train: Train): Placed | undefined {
  const progress = progressOfTrain(world, train);
  const ways = waysOf(world.schedule, progress?.service);
  const leg = progress?.journey.call ?? 0;
  const { stretches, end } = trackAhead(world, train);
  const last = stretches.findIndex(({ signal }) => signal && signal.type !== 'shunt');
  const ahead = last < 0 ? stretches : stretches.slice(0, last + 1);
  const { segment, endM = 0 } = ahead.at(-1) ?? {};
  if (!segment || (last < 0 && end === 'exit')) return undefined;
  const { section } = segment;
  const signal = last < 0 ? section.line && signalAtEnd(section, train.direction) : stretches[last]?.signal;
  const { headM } = motionAt(train, world.nowMs);
  const under = train.path.filter((part) => endOf(world.layout, part) > headM - train.lengthM);
  const segments = new Set([...under.map((part) => segmentOf(world.layout, part)), ...ahead.map((on) => on.segment)]);
  const body = {
    train: train.number,
    lengthM: train.lengthM,
    trail: partsOn(world, train, [...segments]),
    distanceM: endM - headM,
  };
  const call = progress?.call;
  if (section.line && !section.line.ends[train.direction]) return undefined;
  if (section.line) {
    const hasLeft = !headSection(world.layout, train).line;
    return { ...body, place: ways.place(signal, hasLeft ? leg + 1 : leg) };
  }
  const mustStop =
    call?.station === section.station && ways.mustStop({ station: call.station, facing: train.direction }, leg);
  const hasArrived = typeof progress?.times?.arriveMs === 'number';
  if (!mustStop || !(hasArrived || stopsOn(section, signal, call.track)))
    return { ...body, place: ways.place(signal, leg) };
  const place = ways.after(section, leg);
  return place && { ...body, place, trail: trailOn(body.trail, train.lengthM).reverse() };
}

function expected(world: Traffic, { service, call }: Progress, rank: number): Placed | undefined {
  const { number: train, performance, entry } = service;
  const ways = waysOf(world.schedule, service);
  const body = { train, lengthM: performance.lengthM, distanceM: rank };
  if (entry) {
    const claims = [running(entry.line, opposite(entry.departure))];
    const section = outerSection(entry.line, entry.departure);
    return { ...body, place: ways.place(entry, 0), trail: [{ section, lengthM: Infinity, claims }] };
  }
  const { track, exit } = call ?? {};
  const place = track && ways.after(track, 0);
  return place && exit && { ...body, place, trail: [partOf(track, track.lengthM, exit.departure)] };
}

/** Those that wait at one place keep their order, and only the first gets all the way to it. */
function inQueues(placed: Placed[]): Body[] {
  const sorted = placed.toSorted((a, b) => a.distanceM - b.distanceM);
  return sorted.map(({ train, lengthM, place, trail }, index) => {
    const behind = sorted.slice(0, index).findLast((other) => place.at && other.place.at === place.at)?.train;
    return { train, lengthM, place, behind, trail: behind ? trail : trailOn(trail, lengthM) };
  });
}

const hasVehicle = (world: Traffic, section: Section) => trackTruth(world, section).occupants.length > 0;

function setFrom(world: Traffic, signal: Signal): RoutePlan | undefined {
  const route = currentRoute(world, signal);
  const first = signal.ahead.section;
  const isUnused = route?.held.includes(first.id) && route.cancelledAtMs === null && !hasVehicle(world, first);
  return route && isUnused && isTrainRoute(route) ? planOf(world, route) : undefined;
}

export function stepOnto(ways: Ways, plan: RoutePlan, leg: number, planned: Section | undefined): Step {
  return ways.stepOver(plan, leg, ways.mustStop(plan.from, leg) && stopsOn(plan.target, plan.endSignal, planned));
}

/** Moves every train along the line and over the routes that are set for it. */
function commit(world: Traffic, start: Body[], { route }: Proposal): Body[] {
  const taken = new Set<Signal>();
  const nextOf = (body: Body, isOpen: (body: Body, step: Step) => boolean): Step | undefined => {
    const { at, leg, steps, isForced } = body.place;
    if (isForced) return steps.find((step) => isOpen(body, step));
    if (at?.kind !== 'signal' || taken.has(at) || !isOpen(body, { parts: [], needs: [], stops: false }))
      return undefined;
    if (route?.step.plan?.from === at) return route.train === body.train ? route.step : undefined;
    const plan = setFrom(world, at);
    const train = world.field.trains[body.train];
    const progress = train ? progressOfTrain(world, train) : progressOf(world, body.train);
    const track = progress && callOf(world, progress.service, leg)?.track;
    return plan && stepOnto(waysOf(world.schedule, progress?.service), plan, leg, track);
  };
  for (let bodies = start; ;) {
    const isOpen = roomAmong(bodies, () => true);
    const before = bodies;
    for (const body of before) {
      const step = nextOf(body, isOpen);
      if (!step) continue;
      if (step.plan) taken.add(step.plan.from);
      bodies = replaced(bodies, body, advance(body, step));
      if (!step.plan) break;
    }
    if (bodies === before) return bodies;
  }
}

export function positionOf(world: Traffic, proposal: Proposal = {}): Body[] {
  const trains = Object.values(world.field.trains).filter((train) => isUnderWay(world, train));
  const accepted = nextInQueues(world).filter(
    ({ service, journey }) => service === proposal.newcomer?.service || (service.entry && journey.phase === 'accepted'),
  );
  const placed = [
    ...trains.map((train) => bodyOf(world, train)),
    ...accepted.map((progress, rank) => expected(world, progress, rank)),
  ];
  return commit(world, inQueues(placed.filter((body) => body !== undefined)), proposal);
}
