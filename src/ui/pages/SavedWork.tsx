import { lightFormat } from 'date-fns';
import { deleteRun, type SavedRun } from '../../connection/storage';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { SureButton } from '../parts/SureButton';
import { Table } from '../parts/Table';

export function SavedWork({ runs, onChange }: { runs: SavedRun[]; onChange: () => void }) {
  const t = useT();
  if (runs.length === 0) return null;
  const rows = runs.map(({ id, title, savedAt, outcome, mode, exercise }) => ({
    key: id,
    cells: [
      lightFormat(savedAt, 'dd.MM.yyyy HH:mm'),
      t(title),
      mode === 'demonstration'
        ? t('mode.demonstration')
        : outcome && t(outcome.passed ? 'exercise.passed' : 'exercise.failed', { score: outcome.score }),
      <span key="actions" className="actions">
        <a className="button compact" href={link({ exercise, run: id })}>
          {t('storage.resume')}
        </a>
        <a className="button compact" href={link({ exercise, run: id, view: 'debrief' })}>
          {t('debrief.open')}
        </a>
        <SureButton
          compact
          label={t('storage.delete')}
          sureLabel={t('storage.deleteSure')}
          onSure={() => void deleteRun(id).finally(onChange)}
        />
      </span>,
    ],
  }));
  return (
    <section className="saved">
      <h2>{t('storage.saved')}</h2>
      <Table
        label={t('storage.saved')}
        head={[t('storage.when'), t('storage.what'), t('log.result'), t('storage.actions')]}
        rows={rows}
        oneLine
        yields={[undefined, 'cut']}
      />
    </section>
  );
}
