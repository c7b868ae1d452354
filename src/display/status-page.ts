import { areaOf } from '../interlocking/approach';
import { aspectOf, guardLeftMs, hasGuard } from '../interlocking/aspects';
import { notesOf } from '../interlocking/commands/section-commands';
import {
  crossingState,
  currentRoute,
  detectorState,
  deviceState,
  isTrainRoute,
  lineState,
  planOf,
  pointsState,
} from '../interlocking/interlocking';
import {
  routeById,
  routeLocking,
  routesOf,
  sectionState,
  signalState,
  stationState,
  type Interlocking,
} from '../interlocking/interlocking';
import { obstaclePhrase } from '../interlocking/obstacle';
import { isCodeOn } from '../interlocking/route-conditions';
import type { DetectorReading, Route } from '../interlocking/state';
import type { Crossing, Detector, Device, Element, LineEnd, Points, Section, Signal, Station } from '../station/model';
import type { TextKey } from '../text/catalogue';
import { phrase, type Phrase } from '../text/phrase';
import { indicationOf } from '../interlocking/indication';
import { deviceStatePhrase } from './device-view';
import { aspectName } from './lamps';
import { minutesAndSeconds, signalTime } from './top-bar';
import { isCutOff } from './track-symbols';

export type StatusRow = [label: Phrase, value: Phrase | string];

const row = (label: TextKey, value: Phrase | string): StatusRow => [phrase(label), value];
const rowIf = (label: TextKey, value: Phrase | string | null | undefined | false): StatusRow[] =>
  value ? [row(label, value)] : [];
const yesNo = (value: unknown) => phrase(value ? 'status.yes' : 'status.no');
const names = (elements: { id: string }[]) => elements.map(({ id }) => id).join(', ');
const routeName = (il: Interlocking, route: Route) =>
  `${route.mode} ${planOf(il, route).from.id} → ${planOf(il, route).target.id}`;

export const kindKey = (element: Element): TextKey =>
  element.kind === 'points' && element.derailer
    ? 'kind.derailer'
    : `kind.${element.kind === 'device' ? element.type : element.kind}`;

/** STAV: everything that the interlocking knows of the element. */
export function statusOf(il: Interlocking, element: Element): StatusRow[] {
  if (isCutOff(il, element)) {
    const parts = element.kind === 'detector' ? element.over : [];
    return [
      row('status.state', phrase('status.cutOff')),
      ...parts.map(({ id }): StatusRow => [phrase('status.part', { name: id }), phrase('status.cutOff')]),
    ];
  }
  switch (element.kind) {
    case 'section':
      return sectionRows(il, element);
    case 'points':
      return pointsRows(il, element);
    case 'signal':
      return signalRows(il, element);
    case 'lineEnd':
      return lineRows(il, element);
    case 'crossing':
      return crossingRows(il, element);
    case 'detector':
      return detectorRows(il, element);
    case 'device':
      return [
        row('status.state', deviceStatePhrase(il, element)),
        ...rowIf('device.works', names([...element.points, ...element.signals])),
        ...rowIf('cmd.ZAV>', deviceState(il, element).lockedByHand && yesNo(true)),
        ...noteRows(il, element),
      ];
    case 'station':
      return stationRows(il, element);
  }
}

function readingOf(type: 'KO' | 'PCN' | 'none', { occupied, lastAxleOutward }: DetectorReading): Phrase {
  if (type === 'none') return phrase('status.undetected');
  const state = !occupied
    ? 'status.free'
    : type === 'KO'
      ? 'status.occupied'
      : lastAxleOutward
        ? 'status.occupiedOut'
        : 'status.occupiedIn';
  return phrase('status.reading', { type, state: phrase(state) });
}

const partRow = (il: Interlocking, part: Section | Detector): StatusRow => [
  phrase('status.part', { name: part.id }),
  part.kind === 'section'
    ? readingOf(part.detection, sectionState(il, part))
    : readingOf(part.type, detectorState(il, part)),
];

function noteRows(il: Interlocking, element: Section | Points | Device): StatusRow[] {
  const { label, closure } = notesOf(il, element);
  return [...rowIf('cmd.STIT', label), ...rowIf('cmd.VYL', closure)];
}

function sectionRows(il: Interlocking, section: Section): StatusRow[] {
  const state = sectionState(il, section);
  const route = routeLocking(il, section);
  const nuz =
    state.nuzDueMs === null ? state.nuzMarked && phrase('status.marked') : minutesAndSeconds(state.nuzDueMs - il.nowMs);
  return [
    row('status.state', readingOf(section.detection, state)),
    ...section.supplementary.map((detector) => partRow(il, detector)),
    row('status.lock', route ? routeName(il, route) : yesNo(false)),
    ...rowIf('status.nuz', nuz),
    ...rowIf('status.lossOfShunt', state.lossOfShunt && yesNo(true)),
    ...rowIf('status.blockFault', state.blockFault && yesNo(true)),
    ...rowIf('status.train', state.trains.map(({ number }) => number).join(', ')),
    ...noteRows(il, section),
    ...rowIf('cmd.NAP>', state.powerOff && yesNo(true)),
    row('status.length', `${section.lengthM} m`),
    row('status.speed', `${section.speedKmh} km/h`),
  ];
}

function pointsRows(il: Interlocking, points: Points): StatusRow[] {
  const { detected, commanded, running, lockedBy, lockedByHand } = pointsState(il, points);
  const known =
    detected && (points.derailer ? phrase(detected === '+' ? 'status.onRail' : 'status.offRail') : detected);
  return [
    row(
      'status.position',
      known ?? phrase(running ? 'status.running' : 'status.unsupervised', { position: commanded }),
    ),
    partRow(il, points.section),
    row('status.lock', lockedBy.map((id) => routeName(il, routeById(il, id))).join(', ') || yesNo(false)),
    row('cmd.ZAV>', yesNo(lockedByHand)),
    ...rowIf('status.coupled', names(points.coupled.filter((other) => other !== points))),
    ...noteRows(il, points),
  ];
}

function signalRows(il: Interlocking, signal: Signal): StatusRow[] {
  const { blocked, repeats, fault, stopConfirmed } = signalState(il, signal);
  const route = currentRoute(il, signal);
  const aspect = row('status.aspect', phrase(`aspect.${aspectOf(il, signal)}`));
  const lineside = row('indication.title', aspectName(signal, indicationOf(il, signal)));
  if (signal.type === 'block') return [aspect, lineside];
  return [
    aspect,
    row('status.route', route ? routeName(il, route) : yesNo(false)),
    ...(route ? routeRows(il, route, signal) : []),
    lineside,
    row('status.area', names(areaOf(il, signal, route ? isTrainRoute(route) : signal.type !== 'shunt'))),
    ...rowIf('status.confirmed', stopConfirmed && yesNo(true)),
    ...rowIf('cmd.ZAM>', blocked && yesNo(true)),
    ...rowIf('cmd.AB>', repeats && yesNo(true)),
    ...rowIf('status.fault', fault && phrase(`status.signalFault.${fault}`)),
  ];
}

const routeRows = (il: Interlocking, route: Route, signal: Signal): StatusRow[] => [
  row('status.held', route.held.join(', ')),
  row('status.fullLock', yesNo(route.fullLock)),
  ...rowIf('status.guard', hasGuard(il, route) && minutesAndSeconds(guardLeftMs(il, route))),
  ...rowIf('status.time', signalTime(il, signal)?.text),
  ...rowIf('status.fault', route.fault && obstaclePhrase(route.fault)),
];

function lineRows(il: Interlocking, { line, departure }: LineEnd): StatusRow[] {
  const { direction, requested, banned, plugOut, failed, stuck } = lineState(il, line);
  return [
    ...rowIf('status.lineBlock', line.block !== 'automatic' && phrase(`status.block.${line.block}`)),
    ...rowIf(
      'status.fault',
      (failed || stuck) && phrase(failed ? 'log.because.blockFailed' : 'log.because.consentFailed'),
    ),
    row('status.direction', phrase(direction === departure ? 'status.outward' : 'status.inward')),
    row('cmd.ZTS', yesNo(requested)),
    row('cmd.ZAK>', yesNo(banned[departure])),
    row('status.plugOut', yesNo(plugOut)),
    row(
      'status.blockFault',
      names(line.sections.filter((section) => sectionState(il, section).blockFault)) || yesNo(false),
    ),
    ...line.sections.map((section) => partRow(il, section)),
  ];
}

function crossingRows(il: Interlocking, crossing: Crossing): StatusRow[] {
  const { phase, closedByHand, emergencyOpen, failed } = crossingState(il, crossing);
  return [
    row('status.state', phrase(`status.crossing.${phase}`)),
    row('cmd.UZ', yesNo(closedByHand)),
    row('cmd.NOT>', yesNo(emergencyOpen)),
    row('status.fault', yesNo(failed)),
    ...(crossing.counter ? [partRow(il, crossing.counter)] : []),
  ];
}

/** Clause 4.5 of the KO and PCN letter: each part is listed on its own. */
function detectorRows(il: Interlocking, detector: Detector): StatusRow[] {
  const state = detectorState(il, detector);
  return [
    row('status.state', readingOf(detector.type, state)),
    ...rowIf('status.countedIn', detector.type === 'PCN' && state.occupiedParts.join(', ')),
    ...rowIf('status.code', detector.codedPaths.length > 0 && yesNo(isCodeOn(il, detector))),
    ...rowIf('status.mismatch', state.mismatchSinceMs !== null && minutesAndSeconds(il.nowMs - state.mismatchSinceMs)),
    ...detector.over.map((section) => partRow(il, section)),
  ];
}

function stationRows(il: Interlocking, station: Station): StatusRow[] {
  const { operator, stacking } = il.interlocking.desk;
  return [
    row('status.control', phrase(`status.control.${stationState(il, station).control}`)),
    row(
      'status.operator',
      operator ? phrase(`status.permission.${operator.permission}`, { name: operator.name }) : yesNo(false),
    ),
    row('status.working', phrase(stacking ? 'cmd.VZ' : 'cmd.PV')),
    row('option.interlocking', phrase(`option.${station.interlocking}`)),
    row('option.etcs', yesNo(station.etcs)),
    ...routesOf(il, station).map((route) => row('status.route', routeName(il, route))),
  ];
}
