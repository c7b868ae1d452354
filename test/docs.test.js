import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { openStation } from '../src/cli/files';
import { loadScenario } from '../src/training/load-scenario';
import { runScenario } from '../src/training/scenario-player';

const read = (path) => readFileSync(path, 'utf8');
const found = (path, pattern) => [...read(path).matchAll(pattern)].map(([, match]) => match);
const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];

test('every link of the manual leads to a file', () => {
  const targets = pages.flatMap((page) => found(page, /\]\(([^)#]+)/g).map((link) => join(dirname(page), link)));
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});

test("the manual's scenario passes", () => {
  const [content] = found('docs/interfaces.md', /```json\n(.*?)```/gs);
  expect(runScenario(loadScenario({ name: 'example.json', content }, openStation).value).failures).toEqual([]);
});
