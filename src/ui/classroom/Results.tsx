import { useCallback } from 'react';
import type { ResultRow } from '../../connection/classroom-protocol';
import { safeFileName } from '../../files/file-name';
import { termsOf } from '../../training/results';
import { useLanguage, useT } from '../app/preferences';
import { Table } from '../parts/Table';
import { Cite } from '../training/Cite';
import { debriefLink, useTeaching } from './teaching';
import { usePolled } from './use-polled';

const RESULTS_EVERY_MS = 3000;
const MISTAKES_SHOWN = 15;

/** By how many people made each, since one trainee's ten slips say less about a class than ten trainees' one. */
function commonestMistakes(results: ResultRow[]) {
  const findings = results.flatMap(({ trainee, findings: own }) => own.map((finding) => ({ ...finding, trainee })));
  return [...new Set(findings.flatMap(({ clause }) => clause ?? []))]
    .map((clause) => {
      const same = findings.filter((finding) => finding.clause === clause);
      return {
        clause,
        count: same.length,
        trainees: [...new Set(same.map(({ trainee }) => trainee))],
        example: same[0]?.text,
      };
    })
    .sort((a, b) => b.trainees.length - a.trainees.length || b.count - a.count)
    .slice(0, MISTAKES_SHOWN);
}

export function Results() {
  const t = useT();
  const language = useLanguage();
  const { api, code, wall, save, act } = useTeaching();
  const fetch = useCallback(() => api.ask<ResultRow[]>('GET', `classes/${code}/results`), [api, code]);
  const { value: results = [] } = usePolled(fetch, RESULTS_EVERY_MS);
  const cell = (trainee: string, assignment: string) => {
    const result = results.find((row) => row.traineeId === trainee && row.assignment === assignment);
    return result ? <Score result={result} /> : '–';
  };
  const mistakes = commonestMistakes(results).map(({ clause, count, trainees, example }) => ({
    key: clause,
    cells: [
      <Cite key="clause" clause={clause} />,
      example && t(example),
      count,
      `${trainees.length}: ${trainees.join(', ')}`,
    ],
  }));
  return (
    <>
      <Table
        label={t('hall.results')}
        head={[t('results.trainee'), ...wall.assignments.map(({ title }, index) => `${index + 1}. ${t(title)}`)]}
        rows={wall.desks.map(({ id, name }) => ({
          key: id,
          cells: [name, ...wall.assignments.map((given) => cell(id, given.id))],
        }))}
        empty={t('hall.nobodyThere')}
      />
      <p>
        <button onClick={() => act(() => save(`/results.csv?lang=${language}`, safeFileName(wall.name, 'csv')))}>
          {t('results.csv')}
        </button>
      </p>
      <h2>{t('hall.mistakes')}</h2>
      <Table
        label={t('hall.mistakes')}
        head={[t('hall.clause'), t('hall.example'), t('hall.times'), t('hall.who')]}
        rows={mistakes}
        empty={t('finding.none')}
      />
    </>
  );
}

function Score({ result }: { result: ResultRow }) {
  const t = useT();
  const { code } = useTeaching();
  const { passed, score, run, traineeId, attempt, absences } = result;
  const remarks = [
    attempt > 1 && `${t('class.attempt')} ${attempt}`,
    absences > 0 && `${t('class.absences')}: ${absences}`,
  ];
  return (
    <>
      <a
        className={passed ? 'badge good' : 'badge bad'}
        href={debriefLink(code, run, traineeId)}
        target="_blank"
        title={t(termsOf({ ...result, outcome: result }))}
      >
        {t(passed ? 'exercise.passed' : 'exercise.failed', { score })}
      </a>{' '}
      <span className="small quiet">{remarks.filter(Boolean).join(', ')}</span>
    </>
  );
}
