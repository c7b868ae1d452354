import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openStation, readFile } from '../src/cli/files';
import { barContent, barText } from '../src/display/top-bar';
import { followTrain, releaseWithoutGuardS, untilCancelled } from '../src/training/guard-lesson';
import { exerciseFrom } from '../src/training/exercise-maker';
import { goalFor } from '../src/training/proposed-goals';
import { playExercise } from '../src/training/lesson';
import { loadExercise } from '../src/training/load-exercise';
import { loadRecording } from '../src/training/load-recording';
import { loadScenario } from '../src/training/load-scenario';
import { finalState, Timeline } from '../src/training/recording';
import { writeRecording } from '../src/training/recording-format';
import { logCsv, reportHtml } from '../src/training/report';
import { hosted, messagesOf, route, setupOf, t } from './support.js';

const exerciseText = (id) => readFileSync(`test/samples/released-exercises/${id}.json`, 'utf8');
const open = (content) => loadExercise({ name: 'mine.json', content }, openStation);

function played(content, play) {
  const { setup, stage } = open(content).value;
  const { outcome, findings } = playExercise({ ...setup, play }, stage).simulation.training.lesson;
  return { ...outcome, findings: findings.map(({ severity, text }) => `${severity}: ${t(text)}`) };
}

const playedAs = (id, solution) => played(JSON.stringify({ ...JSON.parse(exerciseText(id)), solution }), 'solution');

describe('grading', () => {
  const check = (on) => [{ cmd: 'PROHL', on }, { wait: 50 }];

  test('passes another correct way', () => {
    expect(playedAs('07-wagon-left-behind', [route('L', '3K'), route('L3', 'ST1')])).toMatchObject({
      passed: true,
      findings: [],
    });
  });

  test('does not count a check that has not been answered', () => {
    const { findings } = playedAs('06-zsku', [
      { cmd: 'PROHL', on: '1K' },
      { wait: 10 },
      { cmd: 'ZSKU', on: '1K' },
      route('L', 'ST1'),
    ]);
    expect(findings).toEqual(['safety: ZSKU without first having 1K checked on site (PROHL).']);
  });

  test('fails a reset against the report, and the collision that follows', () => {
    expect(
      playedAs('07-wagon-left-behind', [...check('1K'), { cmd: 'ZSKU', on: '1K' }, route('L', 'ST1')]).findings.slice(
        0,
        2,
      ),
    ).toEqual(['safety: ZSKU although a vehicle was reported on 1K.', 'safety: Train 603 collided on 1K']);
  });

  test('counts a train that is held at its platform as late, and a message left while nothing else happens', () => {
    const { findings } = playedAs('16-disturbed-hour', [{ cmd: 'acceptTrain', train: '9320' }, route('2L', '2K')]);
    expect(findings).toContain('delay: Train 9320 is 63 min late.');
    const { lesson, give } = hosted(setupOf('bilina').setup);
    give({ field: 'loseSupervision', on: '1' }, { wait: 200 });
    expect(lesson.simulation.training.lesson.findings).toMatchObject([{ severity: 'procedure', atMs: 28_920_000 }]);
  });

  test('holds no message against the operator that went to another workstation', () => {
    const { lesson, give } = hosted(setupOf('bilina').setup);
    give({ cmd: 'PRED', on: 'Bílina' }, { wait: 10 }, { field: 'loseSupervision', on: '1' }, { wait: 200 });
    expect(lesson.simulation.training.lesson.findings).toEqual([]);
  });

  test('ends with an accident', () => {
    const { atMs } = playedAs('07-wagon-left-behind', [{ cmd: 'ZSKU', on: '1K' }, route('L', 'ST1')]);
    expect(atMs).toBeLessThan(8 * 3_600_000 + 180_000);
  });

  test('notes procedure and delay', () => {
    const steps = [{ wait: 700 }, { cmd: 'acceptTrain', train: '9320' }, route('2L', '2T1 PO-CB')];
    expect(playedAs('16-disturbed-hour', steps).findings).toEqual(
      expect.arrayContaining([
        'procedure: Train 9320 left without the neighbour having accepted it.',
        expect.stringMatching(/^procedure: A message went unacknowledged/),
        expect.stringMatching(/^delay: Train 9320 is \d+ min late/),
      ]),
    );
  });
});

test.each([
  ['"expect": "L"', '"expect": "LL"', /mine.json:\d+: .*there is no element "LL"/],
  ['"aspect"', '"aspekt"', /unknown key "aspekt". Did you mean "aspect"/],
])('an exercise with %s misspelt is refused on loading', (right, wrong, message) => {
  expect(messagesOf(open(exerciseText('01-first-routes').replace(right, wrong))).join('\n')).toMatch(message);
});

describe('a recording', () => {
  const run = hosted(setupOf('bilina').setup);
  run.give(
    route('L', '1K'),
    { field: 'occupy', on: 'LT1' },
    { cmd: 'STIT', on: '3K', text: '=1+1 <b>' },
    { wait: 100 },
    { cmd: 'RC', on: 'L' },
    { wait: 300 },
  );
  const text = writeRecording(run.recording);
  const read = (content) => loadRecording({ name: 'run.json', content }, openStation);
  const barAt = (recording, seconds) => {
    const { layout } = run.lesson.simulation;
    return barText(
      barContent(
        { ...new Timeline(recording).stateAt(recording.start.nowMs + seconds * 1000), layout },
        layout.elements.get('L'),
      ),
    );
  };

  test('comes back from its file and can be sought in', () => {
    const recording = read(text).value;
    expect([50, 127, 301, 302].map((seconds) => barAt(recording, seconds))).toEqual([
      'Bílina  L  RC 3:22',
      'Bílina  L  RC 2:55',
      'Bílina  L  RC 0:01',
      'Bílina  L',
    ]);
  });

  test('shows what happened, even where the present rules would have done otherwise', () => {
    const underOldRule = JSON.parse(text);
    underOldRule.patches.at(-1).nowMs -= 22_000;
    expect(barAt(read(JSON.stringify(underOldRule)).value, 281)).toBe('Bílina  L');
  });

  test("keeps a user's text as text in the log and the report", () => {
    expect(logCsv(run.recording, 'en')).toContain('08:00:00;operator;STIT 3K =1+1 <b>;done');
    expect(reportHtml(run.recording, 'cs')).not.toContain('<b>');
  });

  test('gives a clear error when it is cut short or damaged', () => {
    expect(messagesOf(read(text.slice(0, -200)))[0]).toContain('not valid JSON');
    expect(messagesOf(read(text.replace('"sections":{"2LT3"', '"sections":{"other"')))).toEqual([
      'run.json: the recording is damaged or incomplete.',
    ]);
    const damaged = fc
      .tuple(fc.nat(text.length), fc.constantFrom('0', 'x', '"', ''))
      .map(([at, character]) => text.slice(0, at) + character + text.slice(at + 1));
    fc.assert(
      fc.property(
        fc.oneof(fc.uint8Array(), damaged),
        (content) => read(content).ok || messagesOf(read(content)).length > 0,
      ),
      { seed: 2, numRuns: 60 },
    );
  });
});

describe("the instructor's plans", () => {
  const faultsWith = (seed) => {
    const run = hosted(setupOf('bilina').setup);
    run.give({ training: 'random', seed, perHour: 20 }, { wait: 3600 });
    return run.recording.patches.flatMap(({ acts = [], nowMs }) =>
      acts.filter(({ scripted }) => scripted).map(({ input }) => [nowMs, input]),
    );
  };

  test('the same seed gives the same faults', () => {
    expect(faultsWith(5).length).toBeGreaterThan(15);
    expect(faultsWith(5)).toEqual(faultsWith(5));
    expect(faultsWith(5)).not.toEqual(faultsWith(6));
  });

  test('a run becomes an exercise that its own commands pass', () => {
    const run = hosted(setupOf('bilina-simple').setup);
    const train = { field: 'train', train: '5', on: 'LT4' };
    run.give(
      { training: 'plan', atMs: run.recording.start.nowMs + 60_000, input: train },
      { wait: 20 },
      route('L', 'ST1'),
    );
    expect(finalState(run.recording).field.trains).toEqual({});
    const draft = {
      title: 'Mine',
      briefing: 'Go.',
      durationS: 600,
      goals: [goalFor(run.recording, 'departed', '5')],
      withSolution: true,
    };
    const text = JSON.stringify(exerciseFrom(run.recording, draft));
    expect([played(text, 'solution').passed, played(text, undefined).passed]).toEqual([true, false]);
  });
});

test('the 22 s keep a train with a 40 s authority out of a released route, wherever it is', () => {
  const lesson = (lifeS, earlierS) =>
    untilCancelled(
      loadScenario(readFile(`scenarios/lessons/authority-${lifeS}.json`).value, openStation).value,
      earlierS,
    );
  expect(followTrain(lesson(18, 0)).stopsAtM).toBeCloseTo(-57, 0);
  expect(followTrain(lesson(40, 0)).stopsAtM).toBeCloseTo(554, 0);
  expect(releaseWithoutGuardS(lesson(40, 0))).toBe(0);
  for (let earlierS = 0; earlierS <= 30; earlierS += 2) {
    const { passesSignalAfterS = -1, releasedAfterS = Infinity } = followTrain(lesson(40, earlierS));
    expect(passesSignalAfterS).toBeLessThan(releasedAfterS);
  }
  expect(followTrain(lesson(40, 25)).releasedAfterS).toBe(22);
});
