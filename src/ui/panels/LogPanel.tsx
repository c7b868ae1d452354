import { describeInput, describeResult } from '../../display/journal';
import { timeOfDay } from '../../display/top-bar';
import { useT } from '../app/preferences';
import { Table } from '../parts/Table';
import { useRunStatus, useWorld } from '../run/hooks';

/** Commands, field events and fault messages, the newest first. */
export default function LogPanel() {
  const t = useT();
  const journal = useRunStatus((status) => status.journal);
  const { messages } = useWorld().interlocking.desk;
  const entries = [
    ...journal.map(({ atMs, input, result }) => ({
      atMs,
      cells: [describeInput(input, t), describeResult(input, result, t)],
    })),
    ...messages
      .filter(({ delivered }) => delivered)
      .map(({ atMs, station, text }) => ({ atMs, cells: [`${station}  ${t(text)}`, t('log.fault')] })),
  ];
  const rows = entries
    .sort((a, b) => a.atMs - b.atMs)
    .map(({ atMs, cells }, key) => ({ key, cells: [timeOfDay(atMs), ...cells] }));
  return (
    <Table
      label={t('panel.log')}
      head={[t('log.time'), t('log.event'), t('log.result')]}
      rows={rows.reverse()}
      empty={t('log.empty')}
    />
  );
}
