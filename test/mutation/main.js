// `npm run mutate`: see "Mutation testing" in docs/measurements.md.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Bench, cpuMs } from './bench.js';
import { buildMutants, FOLDERS } from './build.js';
import { orderFor } from './order.js';

const MUST_KILL = 0.9;
const RESULTS = 'reports/mutants.json';
const SURVIVORS = 'reports/survivors.txt';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    checks: { type: 'string', default: '' },
    seconds: { type: 'string', default: 'Infinity' },
    survivors: { type: 'boolean', default: false },
  },
});

const { mutants, ...bundle } = await buildMutants();
const bench = new Bench(bundle);
const digestOf = (content) => createHash('sha1').update(JSON.stringify(content)).digest('base64').slice(0, 7);
const checks = bench.checks.flatMap(({ name, content }, index) =>
  new RegExp(options.checks).test(name) ? { index, name, digest: digestOf(content()), ...bench.survey(index) } : [],
);
console.log(`${mutants.length} mutants, ${checks.length} checks  [${Math.round(cpuMs() / 1000)} s]`);

const earlier = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : {};
for (const mutant of mutants) mutant.result = earlier[mutant.key] ?? { passed: [] };
const isKilled = ({ result }) => result.verdict !== undefined;

function resultOf(mutant, order) {
  const endMs = cpuMs() + 1000 * Number(options.seconds);
  const attempt = bench.trialOf(mutant);
  const killer = checks.find(({ name }) => name === mutant.result.by);
  const again = killer && attempt(killer);
  if (again) return { verdict: again, by: killer.name };
  const passed = [...(mutant.result.passed ?? [])];
  const candidates = order(mutant, new Set(passed));
  for (const [tried, check] of candidates.entries()) {
    if (tried > 0 && cpuMs() > endMs) return { passed, untried: candidates.length - tried };
    const verdict = attempt(check);
    if (verdict) return { verdict, by: check.name };
    passed.push(check.digest);
  }
  return { passed };
}

function save() {
  const short = (code) => code.replace(/\s+/g, ' ').slice(0, 110);
  const noteOf = ({ passed, untried }) => (untried ? ` (${untried} untried)` : passed.length ? '' : ' (not met)');
  const lineOf = ({ file, line, original, replacement, result }) =>
    `${file}:${line}  ${short(original)}  →  ${short(replacement)}${noteOf(result)}\n`;
  const survivors = mutants.filter((mutant) => !isKilled(mutant));
  mkdirSync('reports', { recursive: true });
  writeFileSync(RESULTS, JSON.stringify(Object.fromEntries(mutants.map(({ key, result }) => [key, result]))));
  writeFileSync(SURVIVORS, survivors.map(lineOf).join(''));
}

function scoreOf(path) {
  const all = mutants.filter(({ file }) => file.startsWith(path));
  const killed = all.filter(isKilled).length;
  const percent = Math.floor((1000 * killed) / all.length) / 10;
  console.log(`${path}: ${killed} of ${all.length}, ${percent} %  [${Math.round(cpuMs() / 1000)} s]`);
  return killed / all.length;
}

for (const file of new Set(mutants.map((mutant) => mutant.file))) {
  if (!new RegExp(options.only).test(file)) continue;
  const siblings = mutants.filter((mutant) => mutant.file === file);
  const order = orderFor(siblings, mutants, checks, bench);
  for (const mutant of siblings) if (!options.survivors || !isKilled(mutant)) mutant.result = resultOf(mutant, order);
  save();
  scoreOf(file);
}

const count = (test) => mutants.filter(({ result }) => test(result)).length;
FOLDERS.forEach(scoreOf);
process.exitCode = scoreOf('src') >= MUST_KILL ? 0 : 1;
console.log(`${count(({ verdict }) => verdict === 'endless')} of the killed ran without end.`);
console.log(`${count(({ untried }) => untried)} survivors have checks still to try. All are listed in ${SURVIVORS}.`);
