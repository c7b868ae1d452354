/** The rules by which any run is judged. They look at what was done and what came of it, never at a model solution. */
import { trackTruth } from '../field/state';
import { findTrain, headSection } from '../field/train';
import { commands, warningsOf } from '../interlocking/commands/table';
import { currentRoute, isWhole, isEmergency, planOf, sectionState, isOccupied } from '../interlocking/interlocking';
import { pendingMessages } from '../interlocking/messages';
import { obstaclePhrase, type Obstacle } from '../interlocking/obstacle';
import { signalObstacles } from '../interlocking/route-conditions';
import { isCommand, resolveCommand, type CommandInput, type Input } from '../simulation/input';
import type { Finding, Severity } from '../simulation/training-state';
import type { World } from '../simulation/world';
import { resolveAs } from '../station/lookup';
import { governsTrains, type Section } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import type { TrafficInput } from '../driver/input';
import { delayMs, progressOf } from '../driver/journeys';
import { usualItems } from '../office/orders';
import { sectionsToCheck } from '../office/staff';

export const PASS_MARK = 70;
export const DEFAULT_ALLOWED_DELAY_S = 180;
const POINTS: Record<Severity, number> = { safety: 50, goal: 30, procedure: 8, delay: 2 };
const MAX_DELAY_POINTS = 20;
const ACKNOWLEDGE_WITHIN_MS = 120_000;

export const finding = ({ nowMs }: World, severity: Severity, text: Phrase, points = POINTS[severity]): Finding => ({
  atMs: nowMs,
  severity,
  text,
  points,
});

export function outcomeOf(findings: Finding[]): { passed: boolean; score: number } {
  const score = Math.max(
    0,
    findings.reduce((left, { points }) => left - points, 100),
  );
  return {
    score,
    passed: score >= PASS_MARK && !findings.some(({ severity }) => severity === 'safety' || severity === 'goal'),
  };
}

/** What is wrong with giving this input now, should it be accepted. */
export function judgeInput(world: World, input: Input): Finding[] {
  if (isCommand(input)) return judgeCommand(world, input);
  return 'cmd' in input && input.cmd === 'order' ? judgeOrder(world, input) : [];
}

function sectionsNamedBy(world: World, obstacles: Obstacle[]): Section[] {
  return obstacles.flatMap(({ element: id }) => {
    const element = world.layout.elements.get(id);
    return !element ? [] : element.kind === 'section' ? [element] : sectionsToCheck(world, element);
  });
}

/** `vehicleAllowed`: it is enough to know what stands there, as for NUZ or a movement on sight. */
function unchecked(world: World, code: string, sections: Section[], vehicleAllowed: boolean): Finding[] {
  const named = (state: 'occupied' | null) =>
    sections
      .filter((section) => trackTruth(world, section).checked === state)
      .map(({ id }) => id)
      .join(', ');
  if (named(null)) return [finding(world, 'safety', phrase('finding.unchecked', { code, element: named(null) }))];
  return named('occupied') && !vehicleAllowed
    ? [finding(world, 'safety', phrase('finding.reportedOccupied', { code, element: named('occupied') }))]
    : [];
}

/** Sending a movement past a signal at stop puts on the dispatcher every check that the interlocking could not make. */
function judgePassing(world: World, code: string, unmet: Obstacle[]): Finding[] {
  const having = (...reasons: Obstacle['reason'][]) => unmet.filter(({ reason }) => reasons.includes(reason));
  const conflicts = having(
    'locked',
    'pointsLocked',
    'pointsLockedByHand',
    'wrongPosition',
    'lineDirection',
    'flankSignalOpen',
    'protectsFlank',
    'departureBan',
  );
  const doubtful = sectionsNamedBy(world, having('occupied', 'fouled', 'lossOfShunt', 'noSupervision')).filter(
    ({ line }) => !line,
  );
  return [
    ...conflicts
      .slice(0, 1)
      .map((conflict) =>
        finding(world, 'safety', phrase('finding.despite', { code, cause: obstaclePhrase(conflict) })),
      ),
    ...unchecked(world, code, [...new Set(doubtful)], true),
  ];
}

function judgeCommand(world: World, input: CommandInput): Finding[] {
  const { cmd: code } = input;
  const { element, args } = resolveCommand(world.layout, input);
  const warnings = warningsOf(world, code, element, args);
  const despite = (severity: Severity, ...reasons: Obstacle['reason'][]) =>
    warnings
      .filter(({ reason }) => reasons.includes(reason))
      .slice(0, 1)
      .map((warning) => finding(world, severity, phrase('finding.despite', { code, cause: obstaclePhrase(warning) })));
  if (code === 'ZSKU' || code === 'RZS' || code === 'RBP' || code === 'NUZ')
    return unchecked(world, code, sectionsNamedBy(world, warnings), code === 'NUZ');
  if (code === 'NS+' || code === 'NS-')
    return unchecked(
      world,
      code,
      sectionsNamedBy(
        world,
        warnings.filter(({ reason }) => reason === 'pointsOccupied'),
      ),
      false,
    );
  if (code === 'NOT>') return despite('safety', 'crossingWanted');
  if (commands[code].asks !== 'route') return [];
  return [...despite('safety', 'closure'), ...(commands[code].risky ? judgePassing(world, code, warnings) : [])];
}

/** Clauses 4.6.9.3 and 4.3.2.9: the conditions for the run are checked before a signal is named in an order. */
function judgeOrder(
  world: World,
  { train: number = '', number: order = 1, signals, onSight }: TrafficInput,
): Finding[] {
  const train = findTrain(world, number);
  if (!train || (order !== 1 && order !== 2 && order !== 7)) return [];
  const code = `0${order}`;
  const here = headSection(world.layout, train);
  const named =
    signals?.map((name) => resolveAs(world.layout, 'signal', name, here)) ?? usualItems(world, train, order).signals;
  return named.filter(governsTrains).flatMap((signal) => {
    const route = currentRoute(world, signal);
    const isSecured =
      route &&
      route.cancelledAtMs === null &&
      (isEmergency(route) || isWhole(world, route)) &&
      route.held.every((id) => world.interlocking.sections[id]?.nuzDueMs === null);
    if (!isSecured)
      return [finding(world, 'safety', phrase('finding.orderWithoutRoute', { code, element: signal.id }))];
    const doubtful = planOf(world, route).sections.filter(
      (section) => isOccupied(world, section) || sectionState(world, section).lossOfShunt,
    );
    return [
      ...judgePassing(world, code, signalObstacles(world, route)),
      ...(onSight === false ? unchecked(world, code, doubtful, false) : []),
    ].slice(0, 1);
  });
}

/** What has happened by itself since the last look. */
export function judgeEvents(world: World): Finding[] {
  const { seen } = world.training.lesson;
  const { latest, count } = world.field.incidents;
  const findings = (count > seen.incidents ? latest.slice(seen.incidents - count) : []).map(
    ({ kind, train, element }) => finding(world, 'safety', phrase(`incident.${kind}`, { train, element })),
  );
  seen.incidents = count;
  for (const message of world.interlocking.desk.messages) {
    const { id, atMs, text, acknowledged } = message;
    if (id <= seen.messages || (!acknowledged && atMs + ACKNOWLEDGE_WITHIN_MS > world.nowMs)) continue;
    if (pendingMessages(world).includes(message))
      findings.push(finding(world, 'procedure', phrase('finding.unacknowledged', { message: text })));
    seen.messages = id;
  }
  return findings;
}

/** When time alone will next give a finding. */
export function nextJudgementMs(world: World): number | undefined {
  const { messages } = world.training.lesson.seen;
  const oldest = world.interlocking.desk.messages.find(({ id, acknowledged }) => id > messages && !acknowledged);
  return oldest && oldest.atMs + ACKNOWLEDGE_WITHIN_MS;
}

/** A train of the timetable must not be sent onto the line before the neighbour has accepted it. */
export function judgeDepartures(world: World): Finding[] {
  const { seen } = world.training.lesson;
  const numbers = Object.values(world.traffic.drivers).flatMap(({ journey }) => journey ?? []);
  seen.trains = seen.trains.filter((number) => numbers.includes(number));
  return numbers.flatMap((number) => {
    const { journey, service, call } = progressOf(world, number) ?? {};
    if (!service || call || journey?.onward === 'accepted' || seen.trains.includes(number)) return [];
    seen.trains.push(number);
    return [finding(world, 'procedure', phrase('finding.notOffered', { train: service.becomes ?? number }), 3)];
  });
}

export function judgeDelays(world: World, allowedS: number): Finding[] {
  return Object.keys(world.traffic.journeys).flatMap((train) => {
    const progress = progressOf(world, train);
    const lateMs = progress ? delayMs(progress, world.nowMs) : 0;
    const minutesOver = Math.ceil((lateMs - allowedS * 1000) / 60_000);
    const text = phrase('finding.late', { train, minutes: Math.round(lateMs / 60_000) });
    const late = finding(world, 'delay', text, Math.min(MAX_DELAY_POINTS, minutesOver * POINTS.delay));
    return minutesOver > 0 ? [{ ...late, atMs: progress?.journey.leftMs ?? world.nowMs }] : [];
  });
}
