import { timeOfDay } from '../../display/top-bar';
import type { Finding } from '../../simulation/training-state';
import { byWeight } from '../../training/report';
import { useT } from '../app/preferences';
import { Table } from '../parts/Table';

export function Findings({ findings, onJump }: { findings: Finding[]; onJump?: (ms: number) => void }) {
  const t = useT();
  const rows = byWeight(findings).map(({ atMs, severity, text, points }, key) => ({
    key,
    cells: [
      onJump ? (
        <button key="time" onClick={() => onJump(atMs)}>
          {timeOfDay(atMs)}
        </button>
      ) : (
        timeOfDay(atMs)
      ),
      <span key="severity" className={severity === 'safety' ? 'failed' : undefined}>
        {t(`severity.${severity}`)}
      </span>,
      t(text),
      `−${points}`,
    ],
  }));
  return (
    <Table
      label={t('finding.reason')}
      head={[t('log.time'), t('finding.severity'), t('finding.reason'), t('finding.points')]}
      rows={rows}
      empty={t('finding.none')}
    />
  );
}
