// What Stryker runs for each mutant: every scenario and each duty's plays, up to the first failure.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openStation, readFile } from '../src/cli/files';
import { readJson } from '../src/files/json-document';
import { openSetting } from '../src/training/load-scenario';
import { runScenario } from '../src/training/scenario-player';
import { checkPlay, playsByDuty } from './duty-plays.js';

const OWN_KEYS = ['title', 'figure', 'clauses', 'steps'];

const staged = new Map();
for (const name of readdirSync('scenarios', { recursive: true }).filter((file) => file.endsWith('.json'))) {
  const document = readJson(readFile(join('scenarios', name)).value).value;
  const key = JSON.stringify(Object.entries(document.value).filter(([name]) => !OWN_KEYS.includes(name)));
  if (!staged.has(key)) staged.set(key, openSetting(document, document.value, openStation).value);
  if (runScenario({ scenario: document.value, ...staged.get(key) }).failures.length > 0) throw new Error(name);
}
for (const [, plays] of playsByDuty) plays.forEach(checkPlay);
