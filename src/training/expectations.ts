import { menuOf, type Selection } from '../display/menu';
import { barContent, barText } from '../display/top-bar';
import { aspectOf } from '../interlocking/aspects';
import {
  crossingState,
  currentRoute,
  detectorState,
  lineState,
  pointsState,
  sectionState,
} from '../interlocking/interlocking';
import { resolveElement } from '../simulation/input';
import type { World } from '../simulation/world';
import type { Element } from '../station/model';
import { nameKey } from '../station/names';
import { translators } from '../text/translate';
import type { ElementExpectation, Step } from './scenario-schema';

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

const compared = (subject: string, key: string, expected: unknown, actual: unknown): Comparison[] =>
  expected === undefined ? [] : [{ subject, key, expected, actual, met: expected === actual }];

export function compare(world: World, step: Expectation, selection: Selection | null = null): Comparison[] {
  if ('expect' in step) return compareElement(world, step, selection);
  const wanted = nameKey(step.expectMessage);
  const present = world.interlocking.desk.messages.some(
    ({ text, delivered }) => delivered && Object.values(translators).some((t) => nameKey(t(text)).includes(wanted)),
  );
  return compared(step.expectMessage, 'present', step.present ?? true, present);
}

function compareElement(world: World, step: ElementExpectation, selection: Selection | null): Comparison[] {
  const element = step.expect === null ? undefined : resolveElement(world.layout, step.expect);
  const subject = step.expect ?? 'null';
  const bar = barContent(world, element);
  const facts: Facts = { bar: barText(bar), timeColor: bar.time?.color, ...(element && factsOf(world, element)) };
  const menu: string[] = element ? menuOf(world, element, selection).map(({ code }) => code) : [];
  const inMenu = (key: string, codes: string[] | undefined, wanted: boolean): Comparison[] =>
    codes
      ? [{ subject, key, expected: codes, actual: menu, met: codes.every((code) => menu.includes(code) === wanted) }]
      : [];
  return [
    ...FACT_KEYS.flatMap((key) => compared(subject, key, step[key], facts[key])),
    ...inMenu('menuHas', step.menuHas, true),
    ...inMenu('menuLacks', step.menuLacks, false),
  ];
}

const FACT_KEYS = [
  'bar',
  'timeColor',
  'aspect',
  'locked',
  'occupied',
  'position',
  'crossing',
  'direction',
  'trainNumber',
] as const;
type Facts = Pick<ElementExpectation, (typeof FACT_KEYS)[number]>;

function factsOf(world: World, element: Element): Facts {
  switch (element.kind) {
    case 'section': {
      const { occupied, lockedBy, trains } = sectionState(world, element);
      const direction = element.line && lineState(world, element.line).direction;
      return { occupied, locked: lockedBy !== null, direction, trainNumber: trains.at(-1)?.number ?? null };
    }
    case 'points': {
      const { detected, lockedBy, lockedByHand } = pointsState(world, element);
      const { occupied } = sectionState(world, element.section);
      return { occupied, locked: lockedBy.length > 0 || lockedByHand, position: detected ?? 'none' };
    }
    case 'signal':
      return { aspect: aspectOf(world, element), locked: currentRoute(world, element) !== undefined };
    case 'detector':
      return { occupied: detectorState(world, element).occupied };
    case 'crossing':
      return { crossing: crossingState(world, element).phase };
    case 'lineEnd':
      return { direction: lineState(world, element.line).direction };
    case 'station':
      return {};
  }
}
