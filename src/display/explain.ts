import { accessObstacles } from '../interlocking/access';
import { isShortened } from '../interlocking/approach';
import { admits, blockSignalObstacles, hasGuard, showsCallOn } from '../interlocking/aspects';
import { cancelObstacles, cancelTime } from '../interlocking/cancellation';
import { warningCause } from '../interlocking/crossings';
import { handingObstacles } from '../interlocking/devices';
import { deviceStatePhrase } from './device-view';
import { holdOn } from '../interlocking/full-lock';
import {
  currentRoute,
  isEmergency,
  isTrainRoute,
  planOf,
  routeLocking,
  sectionState,
} from '../interlocking/interlocking';
import { signalState, type Interlocking } from '../interlocking/interlocking';
import { turningObstacles } from '../interlocking/line-block';
import { obstaclePhrase, sameObstacle, type Obstacle } from '../interlocking/obstacle';
import { lockObstacles, occupancyObstacles } from '../interlocking/points';
import { signalObstacles } from '../interlocking/route-conditions';
import { waitsFor } from '../interlocking/signal-control';
import type { FullLock, Route } from '../interlocking/state';
import { obstaclesTo } from '../interlocking/commands/table';
import type { Element, ElementId, Section, Signal } from '../station/model';
import type { TextKey } from '../text/catalogue';
import { phrase, type Phrase } from '../text/phrase';
import { minutesAndSeconds } from './top-bar';

/** One sentence of an answer to "Why?". Each is built from what the deciding rule itself returned. */
export interface Reasoning {
  text: Phrase;
  source?: Phrase;
  blame?: ElementId;
  /** It is one of the causes that the sentence before it introduces. */
  subordinate?: boolean;
}

export const fullLockLetter = (clause: string) => phrase('source.fullLock', { clause });
const detectionLetter = (clause: string) => phrase('source.detection', { clause });

const OBSTACLE_SOURCES: Partial<Record<Obstacle['reason'], Phrase>> = {
  occupiedDuringRc: fullLockLetter('A.10'),
  supervisionWasLost: phrase('source.figure', { figure: 17 }),
  routeFaulted: fullLockLetter('D.2.1'),
  routeNotWhole: fullLockLetter('D.2.1'),
  circuitOccupied: detectionLetter('2.5, 3.2'),
  codeOn: detectionLetter('2.5'),
  codeLeak: detectionLetter('2.2'),
  lastAxleInward: detectionLetter('3.1'),
};

export const explainObstacles = (obstacles: Obstacle[]): Reasoning[] =>
  obstacles.map((item) => ({
    text: obstaclePhrase(item),
    blame: item.element,
    source: OBSTACLE_SOURCES[item.reason] ?? phrase('source.convention'),
  }));

const headed = (key: TextKey, obstacles: Obstacle[]): Reasoning[] =>
  obstacles.length > 0
    ? [{ text: phrase(key) }, ...explainObstacles(obstacles).map((cause) => ({ ...cause, subordinate: true }))]
    : [];

export function explain(il: Interlocking, element: Element): Reasoning[] {
  const reasons = reasonsFor(il, element);
  return reasons.length > 0 ? reasons : [{ text: phrase('why.nothing') }];
}

function reasonsFor(il: Interlocking, element: Element): Reasoning[] {
  switch (element.kind) {
    case 'signal':
      return explainSignal(il, element);
    case 'section':
      return explainSection(il, element);
    case 'points':
      return headed('why.pointsHeld', [...lockObstacles(il, element), ...occupancyObstacles(il, element)]);
    case 'lineEnd':
      return headed('why.lineHeld', turningObstacles(il, element.line));
    case 'crossing': {
      const cause = warningCause(il, element);
      return cause ? [{ text: phrase(`why.crossing.${cause}`), source: phrase('source.convention') }] : [];
    }
    case 'device':
      return [
        { text: deviceStatePhrase(il, element) },
        ...headed(
          'why.deviceHeld',
          element.type === 'vnpn' ? [] : handingObstacles(il, element).filter(({ reason }) => reason !== 'alreadySo'),
        ),
      ];
    case 'detector':
      return explainReset(il, element);
    case 'station':
      return [];
  }
}

function explainReset(il: Interlocking, element: Element): Reasoning[] {
  const obstacles = obstaclesTo(il, 'ZSKU', element);
  return obstacles.some(({ reason }) => reason === 'notApplicable' || reason === 'counterFree')
    ? []
    : headed('why.noReset', obstacles);
}

function explainSection(il: Interlocking, section: Section): Reasoning[] {
  const { nuzDueMs, lossOfShunt } = sectionState(il, section);
  const route = routeLocking(il, section);
  const from = route && planOf(il, route).from.id;
  const nuz =
    nuzDueMs !== null &&
    phrase(section.station.etcs ? 'why.nuzEtcs' : 'why.nuz', { time: minutesAndSeconds(nuzDueMs - il.nowMs) });
  return [
    ...(from ? [{ text: phrase('obstacle.locked', { element: section.id, detail: from }), blame: from }] : []),
    ...(nuz
      ? [{ text: nuz, source: fullLockLetter('2.2, 2.3') }]
      : route?.fault
        ? headed('why.faulted', [route.fault])
        : []),
    ...(lossOfShunt
      ? [{ text: phrase('why.lossOfShunt'), source: phrase('source.convention'), blame: section.id }]
      : []),
    ...explainReset(il, section),
  ];
}

function explainSignal(il: Interlocking, signal: Signal): Reasoning[] {
  if (signal.type === 'block') return headed('why.atStop', blockSignalObstacles(il, signal));
  const route = currentRoute(il, signal);
  if (!route)
    return [
      {
        text: phrase(signalState(il, signal).blocked ? 'obstacle.signalBlocked' : 'obstacle.noRoute', {
          element: signal.id,
        }),
      },
    ];
  return [...explainTime(il, route, signal), ...explainAspect(il, route)];
}

function explainAspect(il: Interlocking, route: Route): Reasoning[] {
  if (admits(route)) return [];
  if (route.signal === 'waiting' || route.callOnWanted) return headed('why.waits', waitsFor(il, route));
  const mayClearAgain = !route.fault && !isEmergency(route) && route.passed === 0;
  const { droppedBy, fault } = route;
  // A fault is named already, as the reason why RC is not offered.
  const isNews = droppedBy && !(fault && sameObstacle(fault, droppedBy));
  return [
    ...headed('why.dropped', isNews ? [droppedBy] : []),
    ...headed('why.noDn', mayClearAgain ? signalObstacles(il, route) : []),
  ];
}

const RULE_CLAUSES = {
  fullLock: '2.1, A.8',
  flatFullLock: '3.1 a',
  shuntFullLock: 'D.2',
  reachesLine: 'A.2',
  precedingFullLock: 'A.2, A.3.2',
  noFullLock: 'A.2, A.3.1',
};

function explainTime(il: Interlocking, route: Route, signal: Signal): Reasoning[] {
  if (showsCallOn(route)) return [{ text: phrase('why.callOn'), source: fullLockLetter('D.2.1') }];
  const running = route.cancelledAtMs !== null;
  const notOffered = running ? [] : [...accessObstacles(il, signal.station), ...cancelObstacles(il, route)];
  if (notOffered.length > 0) return headed('why.noRc', notOffered);

  const { leftMs, guardMs, rule, element } = cancelTime(il, route);
  const values = { time: minutesAndSeconds(leftMs), guard: Math.ceil(guardMs / 1000), element: element ?? '' };
  const withoutEtcs = rule === 'fullLock' && !signal.station.etcs;
  const confirmed = isTrainRoute(route) && signalState(il, signal).stopConfirmed;
  return [
    { text: phrase(running ? 'why.running' : 'why.offered', values), source: fullLockLetter('D.1.3') },
    {
      text: phrase(withoutEtcs ? 'why.rule.noEtcs' : `why.rule.${rule}`, values),
      source: fullLockLetter(withoutEtcs ? '2.3' : RULE_CLAUSES[rule]),
      blame: element,
    },
    ...(route.fullLock ? explainFullLock(il, route, route.fullLock) : []),
    ...(leftMs > 0 && hasGuard(il, route) ? explainShortcuts(route, signal) : []),
    ...(confirmed ? [{ text: phrase('why.confirmed'), source: fullLockLetter('A.3.1 a, b') }] : []),
    ...(isTrainRoute(route) && isShortened(il, signal)
      ? [{ text: phrase('why.shortened'), source: fullLockLetter('A.12') }]
      : []),
  ];
}

/** A forecast is the longest that it can take. */
function explainShortcuts({ fullLock, cancelledAtMs }: Route, { rear }: Signal): Reasoning[] {
  const mayLift = fullLock && cancelledAtMs === null && rear.section.detection === 'PCN';
  return [
    { text: phrase('why.sooner.confirmed'), source: fullLockLetter('A.3.1 a, b') },
    ...(mayLift ? [{ text: phrase('why.sooner.cleared'), source: fullLockLetter('A.3.1 c, e') }] : []),
  ];
}

const TRIGGER_CLAUSES = {
  occupied: 'A.1 a',
  undetected: 'A.1 b',
  plugOut: 'A.1 c',
  lossOfShunt: 'A.1 d',
  permanent: '3.1 c',
};
const HOLD_CLAUSES = {
  overrun: 'A.3.2',
  relay: '3',
  trigger: 'A.3.1 e, A.3.2',
  trackCircuit: 'A.3.1 f',
  reset: 'A.5',
  plug: 'A.3.1',
  running: 'A.2, A.8',
};

function explainFullLock(il: Interlocking, route: Route, lock: FullLock): Reasoning[] {
  const set = {
    text: phrase(`why.set.${lock.cause}`, { element: lock.section }),
    source: fullLockLetter(TRIGGER_CLAUSES[lock.cause]),
    blame: lock.section,
  };
  const hold = holdOn(il, route, lock);
  if (!hold) return [set];
  const blame = hold.section?.id;
  if (hold.by === 'trigger' && blame === lock.section) return [set];
  return [
    set,
    {
      text: phrase(`why.held.${hold.by}`, { element: blame ?? '' }),
      source: fullLockLetter(HOLD_CLAUSES[hold.by]),
      blame,
    },
  ];
}
