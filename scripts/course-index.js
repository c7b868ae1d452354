import { readdirSync, readFileSync } from 'node:fs';

const read = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => [name.replaceAll('\\', '/').slice(0, -'.json'.length), readFileSync(`${folder}/${name}`, 'utf8')])
    .map(([id, text]) => [id, JSON.parse(text)]);

const citedBy = ({ clauses = [], goals, rules = [] }) => [
  ...new Set([...clauses, ...[...goals, ...rules].flatMap(({ clause }) => clause ?? [])]),
];

const MODULES = {
  'virtual:course': () =>
    read('exercises').map(([id, exercise]) => ({
      id,
      title: exercise.title,
      station: exercise.station,
      durationS: exercise.durationS,
      clauses: citedBy(exercise),
      varies: exercise.variants !== undefined,
    })),
  'virtual:scenario-clauses': () =>
    Object.fromEntries(read('scenarios').flatMap(([id, { clauses = [] }]) => clauses.map((clause) => [clause, id]))),
};

/** A Vite plugin that lists what is shipped, so that a page can name an exercise without fetching its solution. */
export function courseIndex() {
  return {
    name: 'course-index',
    resolveId: (id) => (id in MODULES ? `\0${id}` : undefined),
    load: (id) => (id.slice(1) in MODULES ? `export default ${JSON.stringify(MODULES[id.slice(1)]())};` : undefined),
  };
}
