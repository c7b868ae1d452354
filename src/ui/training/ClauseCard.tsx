import course from 'virtual:course';
import scenarios, { byClause } from 'virtual:cited-scenarios';
import { rowOf } from '../../rulebook/book';
import { citation } from '../../text/citation';
import { textPhrase } from '../../training/exercise';
import { link } from '../app/address';
import { useLanguage, useT } from '../app/preferences';

const SHOWN_EXERCISES = 3;

/** Links open in a new tab, so that the run at hand goes on. */
export default function ClauseCard({ clause }: { clause: string }) {
  const t = useT();
  const side = useLanguage() === 'cs' ? 0 : 1;
  const row = rowOf(clause);
  if (!row) return clause;
  const exercises = course.filter(({ clauses }) => row.ids.some((id) => clauses.includes(id)));
  const [scenario] = [
    ...row.ids.flatMap((id) => byClause[id] ?? []),
    ...(row.tests ?? []).flatMap((path) => /^scenarios\/(.*)\.json$/.exec(path)?.[1] ?? []),
  ].filter((path) => path in scenarios);
  return (
    <span className="stacked">
      <span className="caption">{`${t(citation(clause))} · ${row.source.name[side]}`}</span>
      {row.says[side]}
      {row.standing && <span className="small quiet">{t(`clause.${row.standing}`)}</span>}
      {exercises.slice(0, SHOWN_EXERCISES).map(({ id, title }) => (
        <a key={id} href={link({ exercise: id })} target="_blank">
          {`${t('exercise.title')}: ${t(textPhrase(title))}`}
        </a>
      ))}
      {scenario && (
        <a href={link({ page: 'scenario', name: scenario })} target="_blank">
          {t('clause.scenario')}
        </a>
      )}
    </span>
  );
}
