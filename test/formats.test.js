import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loadStationArgument, openStation, readFile } from '../src/cli/files';
import { Simulation } from '../src/simulation/simulation';
import { copyOf, stageOf } from '../src/simulation/world';
import { loadTimetable } from '../src/timetable/load';
import { playExercise } from '../src/training/lesson';
import { loadExercise } from '../src/training/load-exercise';
import { loadRecording } from '../src/training/load-recording';
import { loadScenario } from '../src/training/load-scenario';
import { Timeline } from '../src/training/recording';
import { runScenario } from '../src/training/scenario-player';

// A sample of each version of each format. They are never edited: users have files like them.
const sample = (name) => readFile(`test/samples/${name}.json`).value;

test('jop-station/1 and jop-area/1', () => {
  expect(loadStationArgument('test/samples/station-1.json').layout.plans.size).toBe(156);
  expect(loadStationArgument('test/samples/area-1.json').layout.stations.map(({ name }) => name)).toEqual(['Bílina']);
});

test('jop-scenario/1', () => {
  expect(runScenario(loadScenario(sample('scenario-1'), openStation).value).failures).toEqual([]);
});

test('jop-timetable/1', () => {
  expect(
    loadTimetable(loadStationArgument('test/samples/station-1.json').layout, sample('timetable-1')).value,
  ).toHaveLength(3);
});

test('jop-exercise/1', () => {
  const { setup, stage } = loadExercise(sample('exercise-1'), openStation).value;
  expect(playExercise({ ...setup, play: 'solution' }, stage).simulation.training.lesson.outcome.passed).toBe(true);
});

test('jop-recording/1 shows its run, and can be taken over in the middle of it', () => {
  const content = gunzipSync(readFileSync('test/samples/recording-1.json.gz'));
  const recording = loadRecording({ name: 'recording-1.json', content }, openStation).value;
  const state = new Timeline(recording).stateAt(recording.start.nowMs + 110_000);
  expect(state.interlocking.sections['1K']).toMatchObject({
    occupied: true,
    trains: [{ number: '100', direction: 'right' }],
  });
  const simulation = new Simulation(stageOf(recording.setup), copyOf(state));
  simulation.advanceTo(state.nowMs + 200_000);
  expect(simulation.traffic.office.departed).toEqual(['100']);
});

test('a released recording gains every key that the state has today, in each of its rows', () => {
  const content = gunzipSync(readFileSync('test/samples/recording-1.json.gz'));
  const stored = JSON.parse(content);
  delete stored.start.interlocking.sections['1K'].powerOff;
  for (const { changes } of stored.patches)
    for (const [, table, , row, merge] of changes) if (table === 'drivers' && row && !merge) delete row.mayPass;
  const { value } = loadRecording({ name: 'run.json', content: JSON.stringify(stored) }, openStation);
  const state = new Timeline(value).stateAt(value.start.nowMs + 110_000);
  expect(state.interlocking.sections['1K'].powerOff).toBe(false);
  expect(state.traffic.drivers['100'].mayPass).toEqual([]);
});
