/** Writes docs/coverage.md from the rule book, and from the clauses that scenarios and exercises list. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { ROWS, SOURCES } from '../src/rulebook/book';
import { CLAUSE_STATES } from '../src/rulebook/clause';
import { jsonFilesIn } from './support.js';

const listing = (folder) =>
  jsonFilesIn(folder).map((path) => ({ path, clauses: JSON.parse(readFileSync(path, 'utf8')).clauses ?? [] }));

export const SCENARIOS = listing('scenarios');
const EXERCISES = listing('exercises');

const naming = (files, { ids }) =>
  files.filter(({ clauses }) => clauses.some((id) => ids.includes(id))).map(({ path }) => path);

export const proofsOf = (row) => [...naming(SCENARIOS, row), ...(row.tests ?? [])];

const link = (path) => `[${basename(path, '.json')}](../${path})`;
const numberOf = (id) => id.replace(/^(Z8 IV|Full lock|KO\/PCN|Practice) /, '');

function tableRow(row) {
  const { id, also = [], says, state, lacks, standing, graded, gradedAs } = row;
  const cells = [
    [id, ...also].map(numberOf).join(', '),
    [says[1], standing && `*A ${standing}.*`].filter(Boolean).join(' '),
    lacks ? `**${state}.** ${lacks}` : state,
    gradedAs ? `as ${gradedAs}` : graded ? 'yes' : '',
    proofsOf(row).slice(0, 1).map(link).join(),
    naming(EXERCISES, row)
      .map((path) => parseInt(basename(path), 10))
      .join(', '),
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

const rowsOf = (source) => ROWS.filter((row) => row.source === source);

function summaryRow(source) {
  const rows = rowsOf(source);
  const counts = CLAUSE_STATES.map((state) => rows.filter((row) => row.state === state).length);
  return `| ${[source.name[1], rows.length, ...counts, rows.filter((row) => row.graded ?? row.gradedAs).length].join(' | ')} |`;
}

export const coveragePage = () => `# Coverage

What the trainer does with each rule. The page is generated from \`src/rulebook/\` by
\`npx vitest run test/rulebook.test.js -u\`. The rows, their wording and their states are model-labelled, and no
dispatcher has checked them.

A test fails on a simulated row that no scenario or test shows, and on a graded row that no wrong play draws. A row
with no grade is one where the dispatcher only hears or sees something, is free to choose, or is refused by the desk.
A *reading* interprets an unclear clause, and a *convention* fills a gap.

| Source | Rows | Simulated | Partly | Left out | Graded |
|---|---|---|---|---|---|
${SOURCES.map(summaryRow).join('\n')}
${SOURCES.map(
  (source) => `
## ${source.name[1]}

| Clause | Rule | State | Graded | Shown by | Exercise |
|---|---|---|---|---|---|
${rowsOf(source).map(tableRow).join('\n')}
`,
).join('')}`;
