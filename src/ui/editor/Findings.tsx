/** The problems of the drawing and its locking table, as they are now. */
import { memo, useState } from 'react';
import { tableHead } from '../../display/table-formats';
import type { Analysis } from '../../editing/analysis';
import { entriesOf, labelOf } from '../../editing/plan';
import { selectEntry } from '../../editing/selection';
import { describeProblem, type Problem } from '../../files/problem';
import { useT } from '../app/preferences';
import { Entry } from '../parts/fields';
import { Table } from '../parts/Table';
import { currentPlan, isBlank, useEditor } from './store';

const MAX_SHOWN_ROUTES = 60;
/** Up to the flank protection, and the speed. */
const COLUMNS = [0, 1, 2, 3, 4, 5, 6, 9];

function show({ at, element }: Problem): void {
  const plan = currentPlan();
  const found = entriesOf(plan).find(([, entry]) => labelOf(entry) === element);
  useEditor.setState({ revealed: at, ...(found && { selection: selectEntry(plan, ...found) }) });
}

function Problems({ analysis: { problems, warnings } }: { analysis: Analysis }) {
  const t = useT();
  const notices = useEditor((state) => state.notices);
  const isNew = useEditor(({ project }) => isBlank(project));
  const groups = [
    ['bad', problems],
    ['warn', warnings],
    ['info', notices],
  ] as const;
  return (
    <section className="stacked" aria-label={t('editor.problems')}>
      <h2 className="caption pane-head">{t('editor.problems')}</h2>
      <div className="scrolls stacked editor-problems" tabIndex={0}>
        {problems.length + warnings.length === 0 && (
          <p className={isNew ? 'note info' : 'note good'}>{t(isNew ? 'editor.firstStep' : 'editor.noProblems')}</p>
        )}
        {groups.flatMap(([tone, list]) =>
          list.map((problem, index) => (
            <button key={tone + index} className={`note ${tone}`} onClick={() => show(problem)}>
              {describeProblem({ ...problem, file: '', line: undefined }, t)}
            </button>
          )),
        )}
      </div>
    </section>
  );
}

function Routes({ analysis: { routes, routeCount } }: { analysis: Analysis }) {
  const t = useT();
  const shownPath = useEditor((state) => state.shownPath);
  const [filter, setFilter] = useState('');
  const words = filter.toLowerCase().split(' ').filter(Boolean);
  const shown = routes
    .filter(({ cells }) => words.every((word) => cells.slice(0, 3).join(' ').toLowerCase().includes(word)))
    .slice(0, MAX_SHOWN_ROUTES);
  const picked = <T,>(cells: T[]) => cells.filter((_, index) => COLUMNS.includes(index));
  const rows = shown.map(({ cells: [kind, ...cells], path }, key) => ({
    key,
    className: path === shownPath ? 'picked' : undefined,
    onClick: () =>
      useEditor.setState(path === shownPath ? { shownPath: undefined } : { shownPath: path, revealed: path[0]?.[0] }),
    cells: picked([
      <button
        key="pick"
        className="subtle"
        aria-pressed={path === shownPath}
        aria-label={`${kind} ${cells[0]} → ${cells[1]}`}
      >
        {kind}
      </button>,
      ...cells,
    ]),
  }));
  return (
    <section className="stacked" aria-label={t('panel.table')}>
      <div className="pane-head">
        <h2 className="caption">{t('panel.table')}</h2>
        <span className="quiet grow">{t('table.count', { shown: shown.length, total: routeCount })}</span>
        <Entry
          label={t('table.filter')}
          type="search"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </div>
      <Table label={t('editor.routes')} head={picked(tableHead(t))} rows={rows} empty={t('editor.noRoutes')} />
    </section>
  );
}

export const Findings = memo(function Findings({ analysis }: { analysis: Analysis }) {
  return (
    <div className="editor-findings">
      <Problems analysis={analysis} />
      <Routes analysis={analysis} />
    </div>
  );
});
