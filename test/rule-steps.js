/** The words in which `test/rules/` is written. A step is also anything that a scenario may hold. */
import { readFileSync } from 'node:fs';
import { TRAIN_EVENT_NAMES } from '../src/driver/input';
import { FIELD_EVENT_NAMES } from '../src/field/events';
import { currentRoute } from '../src/interlocking/interlocking';
import { waitsFor } from '../src/interlocking/signal-control';
import { train } from './etcs-support.js';

const EVENTS = [...FIELD_EVENT_NAMES, ...TRAIN_EVENT_NAMES];

/** `5 s`, `occupy V1`, `VC L 1K`, `radioLoss #1` for train 1. An underscore stands for a space in a name. */
function stepOf(text) {
  if (typeof text !== 'string') return text;
  const [first, ...rest] = text.split(' ').map((word) => word.replaceAll('_', ' '));
  if (rest[0] === 's') return { wait: Number(first) };
  const train = rest.find((word) => word.startsWith('#'))?.slice(1);
  const [on, to] = rest.filter((word) => !word.startsWith('#'));
  const places = to ? { from: on, to } : on && { on };
  return { [EVENTS.includes(first) ? 'field' : 'cmd']: first, ...places, ...(train && { train }) };
}

const stepsOf = (parts) =>
  parts.flat(Infinity).flatMap((part) => (typeof part === 'string' ? part.split(', ').map(stepOf) : part));

/** A setting is a scenario's, or the id of a station. Steps may come in lists, or in one text with commas. */
export const rule = (title, setting, ...steps) => ({
  title,
  setting: typeof setting === 'string' ? { station: setting } : setting,
  steps: stepsOf(steps),
});

/** A rule of the grading. Every finding that it draws must be named by a `finds`. */
export const graded = (...parts) => ({ ...rule(...parts), isGraded: true });

export const given = (step, keys) => ({ ...stepOf(step), ...keys });

/** A command that is refused, for whatever reason. */
export const tries = (step) => ({ tries: stepOf(step) });

/** Each of these gives the whole list, in any order. An obstacle reads `reason element detail`. */
export const refuses = (step, ...obstacles) => ({ refuses: stepOf(step), obstacles });
export const warns = (step, ...obstacles) => ({ warnsOf: stepOf(step), obstacles });
/** The findings since the last such step. Each reads `severity clause: text, the things that it names`. */
export const finds = (...findings) => ({ finds: findings });

export const shows = (name, facts) => ({ expect: name, ...facts });
export const aspect = (name, shown) => shows(name, { aspect: shown });
export const is = (number, facts) => ({ expectTrain: number, ...facts });
export const until = (...conditions) => ({ until: conditions });
/** For what a scenario cannot ask. `read` gets the world, and a function from a name to its element. */
export const reads = (read, expected) => ({ read, expected });
export const lists = (asks, ...obstacles) => ({ asks, obstacles });

const ofRoute = (signal, read) => (world, named) => read(world, currentRoute(world, named(signal)));
export const route = (signal, read, expected) => ({
  ...reads(ofRoute(signal, read), expected),
  about: `${signal} ${read}`,
});
export const waits = (signal, ...obstacles) => ({ ...lists(ofRoute(signal, waitsFor), ...obstacles), signal });
export const dropped = (signal, cause) => ({
  ...lists(
    ofRoute(signal, (_, { droppedBy }) => [droppedBy]),
    cause,
  ),
  signal,
});
/** Every fault message so far, as `kind element`. */
export const messages = (...expected) =>
  reads(
    ({ interlocking }) => interlocking.desk.messages.map(({ text, element }) => `${text.key.split('.')[1]} ${element}`),
    expected,
  );

/** A shipped station after `change` has been at a copy of its data. */
export function changed(id, change) {
  const station = JSON.parse(readFileSync(`stations/${id}.json`, 'utf8'));
  change(station, (list, name) => station[list].find((item) => item.name === name));
  return { station };
}

export const SIMPLE = 'bilina-simple';
export const simpleWith = (options) => ({ station: SIMPLE, options });
export const onDuty = (setting) => ({
  ...(typeof setting === 'string' ? { station: setting } : setting),
  duties: true,
});
export const DUTY = onDuty(SIMPLE);
/** Nothing is found until that many seconds are over, and then these. */
export const after = (seconds, ...findings) => [
  { wait: seconds - 0.001 },
  finds(),
  { wait: 0.001 },
  finds(...findings),
];

export const unfitted = (number, on, toward, speedKmh, more) =>
  train(number, on, toward, speedKmh, { etcs: false, lengthM: 50, ...more });
export const wagons = (number, on, more) => train(number, on, undefined, 0, { powered: false, lengthM: 30, ...more });
