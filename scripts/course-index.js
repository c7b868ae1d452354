import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => [name.replaceAll('\\', '/').slice(0, -'.json'.length), readFileSync(`${folder}/${name}`, 'utf8')])
    .map(([id, text]) => [id, JSON.parse(text)]);

const citedBy = ({ clauses = [], goals, rules = [] }) => [
  ...new Set([...clauses, ...[...goals, ...rules].flatMap(({ clause }) => clause ?? [])]),
];

function course() {
  const headings = read('exercises').map(([id, exercise]) => ({
    id,
    title: exercise.title,
    station: exercise.station,
    durationS: exercise.durationS,
    clauses: citedBy(exercise),
    varies: exercise.variants !== undefined,
  }));
  return `export default ${JSON.stringify(headings)};`;
}

/** In the page a scenario has no folder, so a station that it names by a path goes inside it. */
function selfContained(id, { station, ...scenario }) {
  const isPath = typeof station === 'string' && station.endsWith('.json');
  const whole = isPath ? JSON.parse(readFileSync(join('scenarios', id, '..', station), 'utf8')) : station;
  return JSON.stringify({ ...scenario, station: whole });
}

function citedScenarios() {
  const all = read('scenarios');
  const byClause = Object.fromEntries(all.flatMap(([id, { clauses = [] }]) => clauses.map((clause) => [clause, id])));
  const book = readdirSync('src/rulebook')
    .map((name) => readFileSync(`src/rulebook/${name}`, 'utf8'))
    .join();
  const cited = all.filter(([id]) => Object.values(byClause).includes(id) || book.includes(`scenarios/${id}.json`));
  const texts = Object.fromEntries(cited.map(([id, scenario]) => [id, selfContained(id, scenario)]));
  return `export const byClause = ${JSON.stringify(byClause)}; export default ${JSON.stringify(texts)};`;
}

const MODULES = new Map([
  ['virtual:course', course],
  ['virtual:cited-scenarios', citedScenarios],
]);

/** A Vite plugin that lists what is shipped, so that a page can name an exercise without fetching its solution. */
export function courseIndex() {
  return {
    name: 'course-index',
    resolveId: (id) => (MODULES.has(id) ? `\0${id}` : undefined),
    load: (id) => MODULES.get(id.slice(1))?.(),
  };
}
