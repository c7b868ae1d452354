import { describeProblem } from '../../files/problem';
import { safeFileName } from '../../files/file-name';
import { resultRow, resultsCsv, resultsHead } from '../../training/results';
import { useCollected } from '../app/collected';
import { useLanguage, useT } from '../app/preferences';
import { showScreen } from '../app/store';
import { download } from '../parts/download';
import { OpenFile } from '../parts/OpenFile';
import { Page } from '../parts/Page';
import { Table } from '../parts/Table';

export default function ResultsPage() {
  const t = useT();
  const language = useLanguage();
  const { runs, problems } = useCollected();
  const sorted = runs
    .map((run) => ({ ...run, result: { ...run.result, trainee: run.result.trainee || run.file } }))
    .sort((a, b) => a.result.trainee.localeCompare(b.result.trainee, language));
  const results = sorted.map(({ result }) => result);
  const rows = sorted.map(({ recording, result }, key) => ({
    key,
    className: result.outcome ? (result.outcome.passed ? 'pass' : 'fail') : undefined,
    cells: [
      ...resultRow(result, t),
      <button
        key="open"
        aria-label={`${t('debrief.open')}: ${result.trainee}`}
        onClick={() => showScreen({ name: 'debrief', recording })}
      >
        {t('debrief.open')}
      </button>,
    ],
  }));
  const tools = (
    <>
      <OpenFile label={t('results.add')} />
      <button
        className="primary"
        disabled={runs.length === 0}
        onClick={() => download(safeFileName(t('results.title'), 'csv'), resultsCsv(results, t))}
      >
        {t('results.csv')}
      </button>
    </>
  );
  return (
    <Page title={t('results.title')} tools={tools} wide>
      <div className="stacked results">
        {problems.map((problem, index) => (
          <p key={index} role="alert" className="note bad">
            {describeProblem(problem, t)}
          </p>
        ))}
        <Table
          label={t('results.title')}
          head={[...resultsHead(t), t('storage.actions')]}
          rows={rows}
          empty={t('results.empty')}
        />
        <p className="small quiet">{t('results.trust')}</p>
      </div>
    </Page>
  );
}
