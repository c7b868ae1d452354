/** A solution exercises a duty if that duty objects as soon as the solution, or what it meets, is a little different. */
import { afterEach, expect, test, vi } from 'vitest';
import { exerciseIds } from '../src/cli/exercise';
import { duties } from '../src/grading/table';
import { playExercise } from '../src/training/lesson';
import { openExercise } from './exercise-support.js';

const without =
  (cmd) =>
  ({ solution }) => ({ solution: solution.filter((step) => step.cmd !== cmd) });
const changing =
  (cmd, keys) =>
  ({ solution }) => ({ solution: solution.map((step) => (step.cmd === cmd ? { ...step, ...keys } : step)) });
const hurried = ({ solution }) => ({ solution: solution.filter((step) => 'cmd' in step) });
const mistaken = ({ mistake }) => ({ solution: mistake });
const occupied =
  (on) =>
  ({ events = [] }) => ({ events: [...events, { atS: 1, do: [{ field: 'occupy', on }] }] });
/** The rest of a whole shift would only take time. */
const firstHour = (change) => (exercise) => ({ ...change(exercise), durationS: 3600 });

/** For each duty, the number of an exercise and the difference. */
const WITNESSES = {
  accidents: [23, without('NOT<')],
  acknowledging: [8, without('acknowledge')],
  answering: [35, without('order')],
  arrivals: [24, without('confirmAnnouncement')],
  blockPosts: [32, hurried],
  callOnChecks: [29, mistaken],
  cancelling: [30, firstHour(without('askToStay'))],
  catenary: [33, without('order')],
  choiceOfOrder: [40, without('revokeEmergencyStop')],
  closures: [21, mistaken],
  crossingReports: [12, without('phoneReport')],
  dangers: [43, without('emergencyStop')],
  departures: [24, without('announce')],
  dictation: [48, changing('order', { overrideAt: undefined })],
  emergencyRoutes: [9, hurried],
  exclusions: [15, without('agreeExclusionEnd')],
  exemptions: [36, occupied('ST1')],
  failedCrossings: [12, without('order')],
  fittedTrainInTrack: [44, without('radioCall')],
  localPanels: [31, mistaken],
  lostShunt: [45, without('radioCall')],
  messageGuards: [27, without('demandWording')],
  needlessCallOn: [25, hurried],
  notices: [38, without('order')],
  occupiedTracks: [44, changing('VCRP', { cmd: 'PN' })],
  openingCrossings: [23, mistaken],
  orderedRestrictions: [36, changing('order', { speedKmh: undefined })],
  orderedRoutes: [41, without('PP')],
  paperwork: [25, without('logRemark')],
  readBacks: [36, without('correctOrder')],
  releasing: [40, without('emergencyStop')],
  reminders: [30, firstHour(without('tellLongerStop'))],
  reporting: [46, without('phoneReport')],
  riskyCommands: [6, hurried],
  shuntingLimits: [42, occupied('ST1')],
  signalWarning: [32, without('VNPN>')],
  slowOrders: [38, without('activateRestriction')],
  stopReasons: [13, without('radioCall')],
};

function findingsOf(number, change) {
  const id = exerciseIds().find((name) => parseInt(name, 10) === number);
  const { setup, stage, exercise } = openExercise(`exercises/${id}.json`);
  const changed = { ...setup, play: 'solution', exercise: { ...exercise, ...change(exercise) } };
  return playExercise(changed, stage).simulation.training.lesson.findings;
}

afterEach(() => vi.restoreAllMocks());

test.each(Object.entries(WITNESSES))('a solution exercises the duty %s', (key, [number, change]) => {
  const hooks = ['command', 'watch', 'end']
    .filter((hook) => duties[key][hook])
    .map((hook) => vi.spyOn(duties[key], hook));
  const found = findingsOf(number, change).map(({ text }) => text);
  const own = hooks.flatMap(({ mock }) => mock.results.flatMap(({ value }) => value));
  expect(own.filter(({ text }) => found.includes(text))).not.toEqual([]);
});

test('a solution exercises punctuality, which is judged apart from the table', () => {
  expect(findingsOf(24, without('VC')).map(({ severity }) => severity)).toContain('delay');
});

// The duty `offering` is D1 312(2) for an own exercise without `duties`, where every train is offered. The course must
// not teach that on a working block, so it has the same clause where D1 has it.
test('a solution exercises the offer, under telephone block', () => {
  const unoffered = ({ solution }) => ({
    solution: solution.toSpliced(
      solution.findIndex(({ cmd }) => cmd === 'offerTrain'),
      2,
    ),
  });
  expect(findingsOf(26, unoffered).map(({ clause }) => clause)).toContain('D1 312(2)');
});

test('no duty lacks a solution', () => {
  expect([...Object.keys(WITNESSES), 'punctuality', 'offering'].sort()).toEqual(Object.keys(duties).sort());
});
