// One bundle of the product and the checks, in which every mutant of Stryker's lies behind a switch.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { build } from 'vite';

export const FOLDERS = ['src/interlocking', 'src/etcs', 'src/grading'];
const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name))
    .sort();

/** A mutant's key holds no line number, so that it outlasts changes elsewhere in its file. */
function described(mutants, sources) {
  const repeats = new Map();
  return mutants.map(({ id, fileName: file, location: { start, end }, mutatorName: kind, replacement }) => {
    const lines = sources.get(file).slice(start.line, end.line + 1);
    const context = lines[0].trim();
    const text = lines.join('\n');
    const original = text.slice(start.column, text.length - lines.at(-1).length + end.column);
    const name = [file, context, original, replacement].join('|').replace(/\s+/g, ' ');
    repeats.set(name, (repeats.get(name) ?? 0) + 1);
    const key = `${name}|${repeats.get(name)}`;
    return { id: Number(id), key, file, line: start.line + 1, lastLine: end.line + 1, kind, original, replacement };
  });
}

/** Puts our probe in the place of Stryker's helpers. A site is a place in the code, with the mutants that lie there. */
function probed(code, mutants, sites) {
  const siteOf = (ids) => {
    for (const id of JSON.parse(`[${ids}]`)) mutants[id].site = sites.count;
    return sites.count++;
  };
  for (const [, id, constant] of code.matchAll(/stryMutAct_9fa48\("(\d+)"\) \? (true|false) :/g))
    mutants[id].constant = constant === 'true';
  return code
    .replace(/stryMutAct_9fa48\("(\d+)"\)/g, '(probe.active === $1)')
    .replace(/: \(stryCov_9fa48\(("[^)]+)\), /g, (_, ids) => `: probe.pass(${siteOf(ids)}, `)
    .replace(/stryCov_9fa48\(("[^)]+)\)/g, (_, ids) => `probe.pass(${siteOf(ids)})`)
    .replace(/^stryNS_9fa48\(\);$/m, '');
}

export async function buildMutants() {
  const files = FOLDERS.flatMap(sourcesIn).map((name) => ({ name, content: readFileSync(name, 'utf8'), mutate: true }));
  const made = await new Instrumenter(SILENT).instrument(files, { plugins: null, excludedMutations: [], ignorers: [] });
  const mutants = described(made.mutants, new Map(files.map(({ name, content }) => [name, content.split('\n')])));
  const sites = { count: 0 };
  const switched = new Map(made.files.map(({ name, content }) => [name, probed(content, mutants, sites)]));
  const mutate = {
    name: 'mutate',
    enforce: 'pre',
    transform(code, id) {
      const file = relative('.', id);
      return file.startsWith('src') ? (switched.get(file) ?? code).replaceAll('new WeakMap', 'new probe.Memo') : null;
    },
  };
  const { output } = await build({
    configFile: 'vite.cli.config.ts',
    plugins: [mutate],
    build: { ssr: 'test/mutation/checks.js', write: false, rolldownOptions: { output: { format: 'cjs' } } },
  });
  return { mutants, siteCount: sites.count, code: output[0].code };
}
