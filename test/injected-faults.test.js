import { expect, test } from 'vitest';
import { Lesson, startingState } from '../src/training/lesson';
import { at, befalls, train } from './etcs-support.js';
import { route, setupOf } from './support.js';

function outcomeOf(station, steps) {
  const { setup, stage } = setupOf(station);
  const lesson = new Lesson(setup, stage, startingState(setup, stage));
  const { simulation } = lesson;
  for (const step of steps) {
    if (typeof step === 'number') lesson.advanceTo(simulation.nowMs + step * 1000);
    else expect(lesson.apply(step)).toEqual({ status: 'done' });
  }
  return {
    incidents: simulation.field.incidents.latest.map(({ kind }) => kind),
    clauses: simulation.training.lesson.findings.map(({ clause }) => clause),
  };
}

const unfitted = (on, toward, speedKmh) => train('1', on, toward, speedKmh, { etcs: false, lengthM: 50 });
const near = [route('L', '1K'), unfitted('LT2', 'L', 100), 18];

test.each([
  ['an overrun', 'bilina', [unfitted('LT2', 'L', 60), befalls('driverOverruns', '1'), 90], 'signalPassed'],
  ['a signal that fails before the train', 'bilina', [...near, at('signalDark', 'L'), 60], 'signalPassed'],
  [
    'a signal put back for a danger',
    'bilina',
    [...near, at('danger', '1K'), { cmd: 'STUJ', on: 'L' }, 25],
    'signalPassed',
  ],
  [
    'a crossing that fails before the train',
    'bilina',
    [train('1', 'UT1', undefined, 80, { etcs: false }), 15, at('crossingFailure', 'P1'), 40],
    'openCrossing',
  ],
  [
    'runaway vehicles that hit others',
    'bilina',
    [train('1', 'LT1', 'L', 0, { powered: false, lengthM: 50 }), at('runaway', 'LK', { direction: 'left' }), 60],
    'collision',
  ],
])('%s costs nothing', (_, station, steps, incident) => {
  const { incidents, clauses } = outcomeOf(station, steps);
  expect(incidents).toContain(incident);
  expect(clauses).toEqual([]);
});

test("the same signal put back for no reason is the trainee's accident", () => {
  expect(outcomeOf('bilina', [...near, { cmd: 'STUJ', on: 'L' }, 60]).clauses).toContain('Practice accidents');
});
