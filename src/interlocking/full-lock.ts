import type { Section, Signal } from '../station/model';
import { areaOf, previousSignals, triggerIn } from './approach';
import { admits, guardLeftMs } from './aspects';
import {
  isEmergency,
  isTrainRoute,
  planOf,
  routesFrom,
  signalState,
  type Interlocking,
  type Running,
} from './interlocking';
import type { FullLock, Route } from './state';

/** Why a full lock that was set has not lifted. */
export type Hold = { by: 'relay' | 'running' | 'overrun'; section?: never } | { by: SectionHold; section: Section };
type SectionHold = 'trigger' | 'trackCircuit' | 'reset' | 'plug';

export function updateFullLock(run: Running, route: Route): void {
  // Behind a movement that has freed the signal, nothing depends on the area any more.
  if (route.passed > 0 && !admits(route) && !route.held.includes(planOf(run, route).from.ahead.section.id)) return;
  const before = route.fullLock;
  // Once nothing that could lift or taint it is left, a full lock needs no second look at the area.
  if (!before || before.onlyUndetected) route.fullLock = afterSetting(run, route);
  if (route.fullLock && !holdOn(run, route, route.fullLock)) route.fullLock = null;
  if (route.overrunUntilMs !== null) run.wakeAt(planOf(run, route).from.station, route.overrunUntilMs);
  if (route.fullLock !== before) run.changedUnseen(planOf(run, route).from);
}

/** Clauses A.1, A.2 and 3.1 c. */
function afterSetting(il: Interlocking, route: Route): FullLock | null {
  if (!admits(route) && guardLeftMs(il, route) === 0) return route.fullLock;
  const { from } = planOf(il, route);
  const forTrain = isTrainRoute(route);
  if (forTrain && from.permanentFullLock) return { cause: 'permanent', section: from.id, onlyUndetected: false };

  let lock = route.fullLock;
  for (const section of areaOf(il, from, forTrain)) {
    const cause = triggerIn(il, section);
    if (cause && cause !== 'undetected') return { cause, section: section.id, onlyUndetected: false };
    if (cause) lock ??= { cause, section: section.id, onlyUndetected: true };
  }
  return lock;
}

/** Clauses A.3 to A.5 and A.11. Undefined means that the full lock lifts. */
export function holdOn(il: Interlocking, route: Route, lock: FullLock): Hold | undefined {
  const { from } = planOf(il, route);
  const forTrain = isTrainRoute(route);
  if (from.station.interlocking !== 'electronic') return { by: 'relay' };
  if (forTrain && signalState(il, from).stopConfirmed) return undefined;

  // Clause A.3.2 alone would lift it before a train with weak brakes, where signals stand close together.
  if (il.nowMs < (route.overrunUntilMs ?? -Infinity)) return { by: 'overrun' };

  if (triggerIn(il, from.rear.section) === 'occupied') return { by: 'trigger', section: from.rear.section };
  const triggers = (section: Section) => triggerIn(il, section) !== undefined;
  const wasReset = ({ id }: Section) => route.resetSections.includes(id);
  const area = areaOf(il, from, forTrain);
  const trigger = area.find(triggers);
  const hasVanished = trigger && triggerIn(il, trigger) === 'lossOfShunt' && trigger.line;
  if (trigger) return { by: hasVanished ? 'trackCircuit' : 'trigger', section: trigger };
  if (forTrain && !area.some(wasReset) && stopConfirmedInRear(il, from)) return undefined;
  // Clause A.3 lifts first and cancels then. Once RC runs, only the RBC can shorten it (A.2, A.8).
  if (route.cancelledAtMs !== null) return { by: 'running' };

  const undetected = (section: Section) => section.detection === 'none';
  if (lock.onlyUndetected && !areaOf(il, from, forTrain, 'track').some(undetected)) return undefined;

  const holding = areaOf(il, from, forTrain, 'holding');
  const holds = (by: SectionHold, test: (section: Section) => boolean) => {
    const section = holding.find(test);
    return section && { by, section };
  };
  return (
    holds('trigger', triggers) ??
    holds('trackCircuit', ({ detection }) => detection !== 'PCN') ??
    holds('reset', wasReset) ??
    holds('plug', ({ id }) => route.repluggedSections.includes(id))
  );
}

/** Clause A.3.1 d and f. An emergency route from the earlier signal voids its confirmation (A.4). */
function stopConfirmedInRear(il: Interlocking, signal: Signal): boolean {
  const previous = previousSignals(il, signal);
  return (
    previous.length > 0 &&
    previous.every((earlier) => signalState(il, earlier).stopConfirmed && !routesFrom(il, earlier).some(isEmergency))
  );
}
