/** Whether a route, or one more train, would leave any train without a way out. */
import type { Progress } from '../../driver/journeys';
import type { Traffic } from '../../driver/state';
import { PLACED_BY_HAND, trackTruth } from '../../field/state';
import { findTrain } from '../../field/train';
import { isAutomatic } from '../../interlocking/access';
import { lineState, pointsState, sectionState, signalState } from '../../interlocking/interlocking';
import { deviceObstacles } from '../../interlocking/devices';
import { lacksSupervision } from '../../interlocking/points';
import { pointsLocks } from '../../interlocking/route-conditions';
import type { Direction, LineTrack, RoutePlan, Section } from '../../station/model';
import { isUnderWay, positionOf, type Proposal } from './position';
import { explore, search, type Allows, type Verdict } from './search';
import { waysOf, type Step } from './ways';

const BUDGET = 300;
/** For a train that has long been held, in case the search only gave up too soon. */
const LONG_BUDGET = 5000;

export const isLineClosed = (world: Traffic, { sections }: LineTrack): boolean =>
  sections.some((section) => sectionState(world, section).closure !== null);

/** Automatic route setting leaves closures and dead wires to a person. */
export function isClosed(world: Traffic, plan: RoutePlan): boolean {
  const isOut = (section: Section) => {
    const { closure, powerOff } = sectionState(world, section);
    return closure !== null || powerOff;
  };
  return (
    plan.sections.some(isOut) ||
    plan.target.line?.sections.some(isOut) === true ||
    pointsLocks(plan).some(({ points }) => pointsState(world, points).closure !== null)
  );
}

const hasClosure = ({ interlocking: { sections, points } }: Traffic): boolean =>
  Object.values(sections).some(({ closure, powerOff }) => closure !== null || powerOff) ||
  Object.values(points).some(({ closure }) => closure !== null);

/** Occupied, and by nothing that will go away by itself. */
function isObstructed(world: Traffic, section: Section): boolean {
  const { occupants } = trackTruth(world, section);
  const stays = (number: string) => {
    const train = number === PLACED_BY_HAND ? undefined : findTrain(world, number);
    return !train || !isUnderWay(world, train);
  };
  const { occupied, lossOfShunt, blockFault } = sectionState(world, section);
  return lossOfShunt || blockFault || (occupied && (occupants.length === 0 || occupants.some(stays)));
}

function isShutTo(world: Traffic, line: LineTrack, facing: Direction): boolean {
  const { banned, direction, stuck } = lineState(world, line);
  return banned[facing] || (direction !== facing && (stuck || line.block === 'oneWay'));
}

/** Whether something other than the traffic keeps the route from being set. */
export function isBarred(world: Traffic, plan: RoutePlan): boolean {
  const { from, target } = plan;
  return (
    isClosed(world, plan) ||
    signalState(world, from).blocked ||
    deviceObstacles(world, plan).length > 0 ||
    (target.line !== undefined && isShutTo(world, target.line, from.facing)) ||
    [...plan.sections, ...plan.fouling].some((section) => isObstructed(world, section)) ||
    pointsLocks(plan).some(({ points, position }) => {
      const { lockedByHand, commanded } = pointsState(world, points);
      return lacksSupervision(world, points) || (lockedByHand && commanded !== position);
    })
  );
}

/** Another track of the line is taken only while the train's own is closed. */
export const mayTake = (world: Traffic, { avoids }: Step): boolean => !avoids || isLineClosed(world, avoids.line);

/** A person can get a train past what bars a route, so only the automatic stations are bound by it. */
function avoiding(world: Traffic, bars: (world: Traffic, plan: RoutePlan) => boolean, found?: Set<RoutePlan>): Allows {
  const known = new Map<RoutePlan, boolean>();
  return (step) => {
    const { plan } = step;
    if (!plan) return true;
    const isOpen = known.get(plan) ?? !(isAutomatic(world, plan.from.station) && bars(world, plan));
    known.set(plan, isOpen);
    if (!isOpen) found?.add(plan);
    return isOpen && mayTake(world, step);
  };
}

/** It is judged twice, since nobody knows whether what bars a route now will stay or go. */
export function isSafe(world: Traffic, proposal: Proposal, isOverdue = false): boolean {
  const budget = isOverdue ? LONG_BUDGET : BUDGET;
  const after = positionOf(world, proposal);
  const harmsNobody = (allows: Allows, excused?: string) => {
    const count = ({ stuck }: Verdict) => stuck.filter(({ train }) => train !== excused).length;
    const then = count(search(after, allows, budget));
    return then === 0 || then <= count(search(positionOf(world), allows, budget));
  };
  const barred = new Set<RoutePlan>();
  const newcomer = proposal.newcomer?.service.number;
  if (
    !harmsNobody(avoiding(world, isBarred, barred), isDoomed(world, proposal.newcomer, isBarred) ? newcomer : undefined)
  )
    return false;
  return barred.size === 0 || harmsNobody((step) => mayTake(world, step));
}

/** Whether the train could not get through even with the railway to itself. */
export function isDoomed(world: Traffic, progress: Progress | undefined, bars = isClosed): boolean {
  if (!progress?.service.entry || (bars === isClosed && !hasClosure(world))) return false;
  const { number: train, entry, performance } = progress.service;
  const allows = avoiding(world, bars);
  const place = waysOf(world.schedule, progress.service).place(entry, 0);
  return explore({ train, lengthM: performance.lengthM, place, trail: [] }, (_, step) => allows(step)) !== 'out';
}

/** The trains that no train routes can free, whoever sets them and whatever is mended. */
export function deadlockedTrains(world: Traffic): string[] {
  const { stuck, isProven } = search(positionOf(world), () => true, LONG_BUDGET);
  const trains = stuck.map(({ train }) => train).filter((train) => findTrain(world, train));
  return isProven && stuck.length > 1 ? trains.sort() : [];
}
