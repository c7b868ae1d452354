import { useEffect, useRef } from 'react';
import { timeOfDay } from '../../display/top-bar';
import { logHead, type LogEntry } from '../../training/report';
import { useT } from '../app/preferences';
import { Table } from '../parts/Table';

/** So many entries around the present moment are in the page. */
const WINDOW = 300;

export function Log({ log, nowMs, onSeek }: { log: LogEntry[]; nowMs: number; onSeek: (ms: number) => void }) {
  const t = useT();
  const present = log.findLastIndex(({ atMs }) => atMs <= nowMs);
  const from = Math.max(0, Math.min(present - WINDOW / 2, log.length - WINDOW));
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.querySelector('tr.picked')?.scrollIntoView({ block: 'nearest' }), [present]);
  const rows = log.slice(from, from + WINDOW).map(({ atMs, who, what, result }, index) => ({
    key: from + index,
    className: from + index === present ? 'picked' : undefined,
    cells: [
      <button key="time" className="numeric" onClick={() => onSeek(atMs)}>
        {timeOfDay(atMs)}
      </button>,
      who,
      what,
      result,
    ],
  }));
  return (
    <div ref={box} className="dock">
      <Table label={t('panel.log')} head={logHead(t)} rows={rows} empty={t('log.empty')} />
    </div>
  );
}
