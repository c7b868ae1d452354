import { describe, expect, test } from 'vitest';
import { exerciseIds } from '../src/cli/exercise';
import { loadStationArgument, openStation } from '../src/cli/files';
import { activeFaults } from '../src/display/active-faults';
import { nameMarks, nameOf } from '../src/display/name-aid';
import { plannedPath } from '../src/display/planned-path';
import { Simulation } from '../src/simulation/simulation';
import { initialState } from '../src/simulation/world';
import { SHIPPED_IDS } from '../src/station/shipped';
import { inCourseOrder } from '../src/training/chapters';
import { loadScenario } from '../src/training/load-scenario';
import { finalState } from '../src/training/recording';
import { explainWithHistory } from '../src/training/route-history';
import { recordScenario } from '../src/training/scenario-recording';
import { t } from './support.js';

const CHARACTER_PX = 7;

function play(steps, setting = {}) {
  const content = JSON.stringify({ format: 'jop-scenario/1', station: 'bilina', ...setting, steps });
  const { value: loaded } = loadScenario({ name: 'test.json', content }, openStation);
  const recording = recordScenario(loaded);
  return { loaded, recording, world: { ...finalState(recording), ...loaded.stage } };
}

describe('"Why?" at signal L', () => {
  const why = (steps) => {
    const { recording, world } = play([{ cmd: 'VC', from: 'L', to: '1K' }, ...steps]);
    const reasons = explainWithHistory(recording, world, world.layout.elements.get('L'));
    return reasons.map(({ text }) => t(text)).join(' ');
  };
  const cancelled = [
    { field: 'occupy', on: 'LT1' },
    { cmd: 'RC', on: 'L' },
  ];
  const train = { field: 'train', train: '1', on: 'LT2', toward: 'L', speedKmh: 60 };

  test.each([
    ['may be sooner', cancelled],
    ['at 08:00:04, 3:18 early: the RBC confirmed', [...cancelled, { wait: 4 }, { field: 'rbcConfirmsStop', on: 'L' }]],
    ['at 08:03:22, when the time of RC had run out', [...cancelled, { wait: 300 }]],
    ['as soon as RC was given', [{ cmd: 'STUJ', on: 'L' }, { wait: 30 }, { cmd: 'RC', on: 'L' }]],
    ['by NUZ at 08:03:22', [{ cmd: 'NUZ', on: ['LK', 'V1', '1K'] }, { wait: 300 }]],
    ['by the movement', [train, { wait: 300 }]],
  ])('says "%s"', (text, steps) => expect(why(steps)).toContain(text));
});

test('every fault is listed once, and its remedy ends it', () => {
  const faults = [
    { field: 'miscount', on: '3K' },
    { field: 'failOccupied', on: '5K' },
    { field: 'wagonLeft', on: '7K' },
    { field: 'signalDark', on: 'L' },
    { field: 'crossingFailure', on: 'P1' },
    { field: 'loseSupervision', on: '5' },
    { field: 'plugOut', on: 'LT2' },
    { field: 'loseCommunication', on: 'Bílina' },
    { field: 'blockFailure', on: 'UT1' },
    { field: 'danger', on: '2K' },
    { field: 'rbcFailure' },
  ];
  const setting = { options: { detection: 'PCN' } };
  const listed = activeFaults(play(faults, setting).world);
  expect(listed).toHaveLength(faults.length);
  expect(activeFaults(play([...faults, ...listed.map(({ remedy }) => remedy)], setting).world)).toEqual([]);
});

test("a train's planned path runs from its entry over its track to its exit", () => {
  const trains = [
    { number: '1', kind: 'stopping', from: 'Světec', to: 'České Zlatníky', calls: [{ track: '3', depart: '9:00' }] },
  ];
  const { setup, stage } = play([{ wait: 0 }], { trains }).loaded;
  const { place, routes } = plannedPath(new Simulation(stage, initialState(stage, setup)), '1');
  expect([place.id, ...routes.map(({ from, target }) => `${from.id} ${target.id}`)]).toEqual([
    'UT1',
    'UL 3K',
    expect.stringMatching(/^Lc3 /),
    expect.stringMatching(/ ST1$/),
  ]);
});

test.each(SHIPPED_IDS)('from the usual scale down to half of it, no name is left out of %s', (id) => {
  const { layout } = loadStationArgument(id);
  for (const cellPx of [14, 12, 11, 10, 9, 8]) {
    const cells = CHARACTER_PX / cellPx;
    const unnamed = [...layout.elements.values()].filter(
      (element) => nameOf(element, cells) !== undefined && nameMarks(layout, element, cells).length === 0,
    );
    expect(
      unnamed.map((element) => element.id),
      `cells of ${cellPx} px`,
    ).toEqual([]);
  }
});

test('every exercise is in one chapter', () => {
  const ids = exerciseIds();
  expect(
    inCourseOrder(ids.map((id) => ({ id })))
      .map(({ id }) => id)
      .sort(),
  ).toEqual(ids);
});
