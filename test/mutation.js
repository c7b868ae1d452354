// What Stryker runs for each mutant: every scenario, on layouts that are built once, up to the first failure.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openStation, readFile } from '../src/cli/files';
import { readJson } from '../src/files/json-document';
import { openSetting } from '../src/training/load-scenario';
import { runScenario } from '../src/training/scenario-player';

const staged = new Map();
for (const name of readdirSync('scenarios', { recursive: true }).filter((file) => file.endsWith('.json'))) {
  const document = readJson(readFile(join('scenarios', name)).value).value;
  const { station, options, startsAt, trains } = document.value;
  const key = JSON.stringify([station, options, startsAt, trains]);
  if (!staged.has(key)) staged.set(key, openSetting(document, document.value, openStation).value);
  if (runScenario({ scenario: document.value, ...staged.get(key) }).failures.length > 0) throw new Error(name);
}
