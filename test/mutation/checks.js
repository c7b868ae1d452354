// What may kill a mutant. `npm test` asserts each of these too.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { exerciseIds } from '../../src/cli/exercise';
import { openStation, readFile } from '../../src/cli/files';
import { readJson } from '../../src/files/json-document';
import { playExercise } from '../../src/training/lesson';
import { loadExercise } from '../../src/training/load-exercise';
import { openSetting } from '../../src/training/load-scenario';
import { runScenario } from '../../src/training/scenario-player';
import { checkRight, checkWrong, playsByDuty, stagePlay } from '../duty-plays.js';
import { checkRule, rulesByFile } from '../rule-plays.js';
import { jsonFilesIn } from '../support.js';

const OWN_KEYS = ['title', 'note', 'figure', 'clauses', 'safety', 'steps'];
const stages = new Map();

/** Most scenarios share their setting, and building it takes longer than playing them. */
function stageScenario(file) {
  const document = readJson(file).value;
  const key = JSON.stringify(Object.entries(document.value).filter(([name]) => !OWN_KEYS.includes(name)));
  if (!stages.has(key)) stages.set(key, openSetting(document, document.value, openStation).value);
  return { scenario: document.value, ...stages.get(key) };
}

const ofFile = (path, stage, run) => ({
  name: path,
  content: () => readFileSync(path, 'utf8'),
  prepare: () => stage(readFile(path).value),
  run,
});

const scenarios = jsonFilesIn('scenarios').map((path) =>
  ofFile(path, stageScenario, (staged) => assert.equal(runScenario(staged).failures.length, 0)),
);

const stageExercise = (file) => loadExercise(file, openStation).value;

const solutions = exerciseIds().map((id) =>
  ofFile(`exercises/${id}.json`, stageExercise, ({ setup, stage }) => {
    const { outcome, findings } = playExercise({ ...setup, play: 'solution' }, stage).simulation.training.lesson;
    assert.ok(outcome.passed && outcome.score === 100 && findings.length === 0);
  }),
);

const plays = playsByDuty.flatMap(([path, plays]) =>
  plays.flatMap((play, index) =>
    Object.entries({ right: checkRight, wrong: checkWrong })
      .filter(([side]) => play[side])
      .map(([side, check]) => ({
        name: `${path} ${index} ${side}`,
        content: () => [side, play],
        prepare: () => stagePlay(play),
        run: (staged) => check(play, staged),
      })),
  ),
);

const rules = rulesByFile.flatMap(([path, rules]) =>
  rules.map((rule) => ({
    name: `${dirname(path)} ${rule.title}`,
    content: () => [rule, rule.steps.map(({ read, asks }) => String(read ?? asks))],
    prepare: () => stagePlay(rule),
    run: (staged) => checkRule(rule, staged),
  })),
);

export const checks = [...rules, ...scenarios, ...plays, ...solutions];
