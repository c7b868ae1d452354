/** Which changes can bear on a route, so that a train on one track costs the routes on another nothing. */
import { opposite, type Element, type Link, type RoutePlan, type Signal } from '../station/model';
import { remembered } from '../station/remembered';
import { walk } from '../station/walk';
import { pointsLocks } from './route-conditions';

/** The sections, points and signals that have changed since the rules last looked. Absent, anything may have. */
export type Changes = readonly Element[] | undefined;

export const isTraceable = ({ kind }: Element): boolean => kind === 'section' || kind === 'points' || kind === 'signal';

const watchedBySignal = remembered(
  (plan: RoutePlan) =>
    new Set<Element>([
      plan.from,
      plan.from.rear.section,
      ...plan.sections,
      ...plan.fouling,
      ...plan.flankSections,
      ...pointsLocks(plan).map(({ points }) => points),
      ...plan.flankSignals.map(({ signal }) => signal),
    ]),
);

/** All track that the area could take in, and all the way back to the previous signals, however the points lie. */
const watchedByFullLock = remembered((signal: Signal) => {
  const [from, direction] = [signal.rear, opposite(signal.facing)];
  const lengthM = Math.max(signal.approachLengthM, signal.sightingLengthM, signal.shuntApproachLengthM);
  const isInStation = ({ segment }: Link) => !segment.section.line;
  const reached = [
    ...walk({ from, direction, lengthM }),
    ...walk({ from, direction, lengthM: Infinity, takes: isInStation }),
  ];
  return new Set<Element | undefined>([
    signal,
    ...reached.flatMap(({ segment: { section, ends, next } }) => [
      section,
      ends[direction].signals[signal.facing],
      ...next[direction].flatMap(({ settings }) => settings.map(({ points }) => points)),
    ]),
  ]);
});

function isAnyIn(watched: ReadonlySet<Element | undefined>, changes: readonly Element[]): boolean {
  for (const element of changes) if (watched.has(element)) return true;
  return false;
}

/** Whether a circuit carries code depends on other routes, wherever they start. */
export const bearsOnSignal = (changes: Changes, plan: RoutePlan): boolean =>
  !changes || plan.codeOffCircuits.length > 0 || isAnyIn(watchedBySignal(plan), changes);

export const bearsOnFullLock = (changes: Changes, { from }: RoutePlan): boolean =>
  !changes || isAnyIn(watchedByFullLock(from), changes);
