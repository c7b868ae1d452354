import { explain } from '../display/explain';
import { menuOf, type Selection } from '../display/menu';
import { barContent, barText } from '../display/top-bar';
import { speedKmhOf } from '../display/train-list';
import { findTrain, headSection, isStanding } from '../field/train';
import { obstaclePhrase } from '../interlocking/obstacle';
import { isCommand, resolveCommand, type Input } from '../simulation/input';
import { aspectOf } from '../interlocking/aspects';
import {
  crossingState,
  currentRoute,
  detectorState,
  deviceState,
  lineState,
  planById,
  pointsState,
  sectionState,
  stationState,
} from '../interlocking/interlocking';
import { indicationOf, indicationText } from '../interlocking/indication';
import type { World } from '../simulation/world';
import { resolveElement } from '../station/lookup';
import type { Element } from '../station/model';
import { nameKey } from '../station/names';
import type { Phrase } from '../text/phrase';
import { translators } from '../text/translate';
import { driverOf, unitOf } from '../driver/state';
import type { CommandStep, ElementExpectation, Step, TrainExpectation } from './scenario-schema';
import { deskWarnings } from '../office/route-warnings';
import { pointsHeldByRunIn } from '../interlocking/running-in';

export type Expectation = Exclude<Step, { cmd: unknown } | { field: unknown } | { wait: unknown }>;

/** One key of an expectation, beside what was found. `actual` is undefined where the element has no such thing. */
export interface Comparison {
  subject: string;
  key: string;
  expected: unknown;
  actual: unknown;
  met: boolean;
}

export const isExpectation = (step: Step): step is Expectation => !('cmd' in step || 'field' in step || 'wait' in step);

export const TRAIN_PRESENT = 'train present';

const compared = (subject: string, key: string, expected: unknown, actual: unknown): Comparison[] =>
  expected === undefined ? [] : [{ subject, key, expected, actual, met: expected === actual }];

export function compare(world: World, step: Expectation, selection: Selection | null = null): Comparison[] {
  if ('expect' in step) return compareElement(world, step, selection);
  if ('expectTrain' in step) return compareTrain(world, step);
  if ('expectLog' in step)
    return compared(step.expectLog, 'present', step.present ?? true, anyContains(writtenTexts(world), step.expectLog));
  if ('expectIncidents' in step) {
    const kinds = world.field.incidents.latest.map(({ kind }) => kind);
    return compared('field', 'incidents', step.expectIncidents.join(', '), kinds.join(', '));
  }
  const [wanted, texts] =
    'expectRadio' in step
      ? [step.expectRadio, Object.values(world.traffic.radio).map(({ text }) => text)]
      : [
          step.expectMessage,
          world.interlocking.desk.messages.filter(({ delivered }) => delivered).map(({ text }) => text),
        ];
  return compared(wanted, 'present', step.present ?? true, anyContains(texts, wanted));
}

const writtenTexts = ({ traffic: { log, faultBook } }: World): Phrase[] => [
  ...Object.values(log).flatMap((row) => ('text' in row ? [row.text, ...row.remarks] : row.remarks)),
  ...Object.values(faultBook).flatMap(({ description, cleared }) => [
    description,
    ...(cleared ? [cleared.remedy] : []),
  ]),
];

export const holds = (world: World, conditions: Expectation[] = []): boolean =>
  conditions.every((condition) => compare(world, condition).every(({ met }) => met));

export const anyContains = (texts: Phrase[], wanted: string) =>
  texts.some((text) => Object.values(translators).some((t) => nameKey(t(text)).includes(nameKey(wanted))));

/** What the desk would show the operator before this command. */
export function compareWarnings(world: World, { warns, ...step }: CommandStep): Comparison[] {
  const input = step as Input;
  if (warns === undefined || !isCommand(input)) return [];
  const { element, args } = resolveCommand(world.layout, input);
  const texts = deskWarnings(world, input.cmd, element, args).map(obstaclePhrase);
  return warns === null
    ? compared(input.cmd, 'warnings', 0, texts.length)
    : compared(input.cmd, `warning "${warns}"`, true, anyContains(texts, warns));
}

function compareTrain(world: World, step: TrainExpectation): Comparison[] {
  const subject = step.expectTrain;
  const train = findTrain(world, subject);
  const departed = compared(subject, 'departed', step.departed, world.traffic.office.departed.includes(subject));
  const presence = [
    ...departed,
    ...compared(
      subject,
      TRAIN_PRESENT,
      step.present ?? (step.departed === undefined || undefined),
      train !== undefined,
    ),
  ];
  if (!train) return presence;
  const unit = unitOf(world, train);
  const idOf = (name: string | undefined) => name && resolveElement(world.layout, name).id;
  const speedKmh = speedKmhOf(train, world.nowMs);
  const bounded = (key: 'maxSpeedKmh' | 'minSpeedKmh', sign: number): Comparison[] => {
    const bound = step[key];
    return bound === undefined
      ? []
      : [{ subject, key, expected: bound, actual: speedKmh, met: sign * (bound - speedKmh) >= 0 }];
  };
  return [
    ...presence,
    ...compared(subject, 'mode', step.mode, unit?.mode ?? null),
    ...compared(subject, 'standing', step.standing, isStanding(train, world.nowMs)),
    ...compared(subject, 'headOn', idOf(step.headOn), headSection(world.layout, train).id),
    ...compared(subject, 'waitsFor', step.waitsFor, driverOf(world, train).wait?.reason),
    ...compared(subject, 'authorityTo', idOf(step.authorityTo), unit?.received.authority?.endsAt),
    ...(step.text === undefined
      ? []
      : compared(subject, `text "${step.text}"`, true, anyContains(unit?.received.texts ?? [], step.text))),
    ...bounded('maxSpeedKmh', 1),
    ...bounded('minSpeedKmh', -1),
  ];
}

function compareElement(world: World, step: ElementExpectation, selection: Selection | null): Comparison[] {
  const element = step.expect === null ? undefined : resolveElement(world.layout, step.expect);
  const subject = step.expect ?? 'null';
  const bar = barContent(world, element);
  const facts: Facts = { bar: barText(bar), timeColor: bar.time?.color, ...(element && factsOf(world, element)) };
  const menu: string[] = element ? menuOf(world, element, selection).map(({ code }) => code) : [];
  const inMenu = (key: string, codes: string[] | undefined, wanted: boolean): Comparison[] =>
    codes
      ? [
          {
            subject,
            key,
            expected: codes,
            actual: menu,
            met: codes.every((code) => menu.includes(code.toUpperCase()) === wanted),
          },
        ]
      : [];
  return [
    ...FACT_KEYS.flatMap((key) => compared(subject, key, step[key], facts[key])),
    ...(step.why === undefined || !element
      ? []
      : compared(
          subject,
          `why "${step.why}"`,
          true,
          anyContains(
            explain(world, element).map(({ text }) => text),
            step.why,
          ),
        )),
    ...inMenu('menuHas', step.menuHas, true),
    ...inMenu('menuLacks', step.menuLacks, false),
  ];
}

const FACT_KEYS = [
  'bar',
  'timeColor',
  'aspect',
  'indication',
  'device',
  'locked',
  'occupied',
  'position',
  'crossing',
  'direction',
  'trainNumber',
  'label',
  'closure',
  'control',
  'stacked',
  'stackedTo',
] as const;
type Facts = Pick<ElementExpectation, (typeof FACT_KEYS)[number]>;

function factsOf(world: World, element: Element): Facts {
  switch (element.kind) {
    case 'section': {
      const { occupied, lockedBy, trains, label, closure } = sectionState(world, element);
      const direction = element.line && lineState(world, element.line).direction;
      return {
        occupied,
        locked: lockedBy !== null,
        direction,
        trainNumber: trains.at(-1)?.number ?? null,
        label: label !== null,
        closure: closure !== null,
      };
    }
    case 'points': {
      const { detected, lockedBy, lockedByHand } = pointsState(world, element);
      const { occupied } = sectionState(world, element.section);
      return {
        occupied,
        locked: lockedBy.length > 0 || lockedByHand || pointsHeldByRunIn(world, element).length > 0,
        position: detected ?? 'none',
      };
    }
    case 'signal':
      return {
        aspect: aspectOf(world, element),
        indication: indicationText(indicationOf(world, element)),
        locked: currentRoute(world, element) !== undefined,
      };
    case 'detector':
      return { occupied: detectorState(world, element).occupied };
    case 'crossing':
      return { crossing: crossingState(world, element).phase };
    case 'device': {
      const { phase, failed, alarm, switchedOut } = deviceState(world, element);
      const working = element.type !== 'vnpn' ? phase : switchedOut ? 'out' : 'in';
      return { device: alarm ? 'alarm' : failed ? 'failed' : working };
    }
    case 'lineEnd':
      return { direction: lineState(world, element.line).direction };
    case 'station': {
      const { stack } = world.interlocking.desk;
      const plan = stack[0]?.plans.at(-1);
      return {
        control: stationState(world, element).control,
        stacked: stack.length,
        stackedTo: plan && planById(world, plan).target.id,
      };
    }
  }
}
