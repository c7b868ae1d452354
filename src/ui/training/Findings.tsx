import { timeOfDay } from '../../display/top-bar';
import type { Finding } from '../../simulation/training-state';
import { byWeight } from '../../training/report';
import { useT } from '../app/preferences';
import { Table } from '../parts/Table';
import { Cite } from './Cite';

const TONES = { safety: 'bad', goal: 'bad', procedure: 'warn', delay: '' };

export function Findings({ findings, onJump }: { findings: Finding[]; onJump?: (ms: number) => void }) {
  const t = useT();
  const rows = byWeight(findings).map(({ atMs, severity, text, advice, clause, points }, key) => ({
    key,
    cells: [
      onJump ? (
        <button key="time" className="numeric" onClick={() => onJump(atMs)}>
          {timeOfDay(atMs)}
        </button>
      ) : (
        timeOfDay(atMs)
      ),
      <span key="severity" className={`badge ${TONES[severity]}`}>
        {t(`severity.${severity}`)}
      </span>,
      <>
        {t(text)} {advice && <span className="quiet">{t(advice)}</span>} {clause && <Cite clause={clause} />}
      </>,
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
