import { describeInput, describeResult } from '../../display/journal';
import { timeOfDay } from '../../display/top-bar';
import { useT } from '../app/preferences';
import { mayTouchField } from '../desk/operation';
import { Table } from '../parts/Table';
import { useRun, useRunStatus, useWorld } from '../run/hooks';

/** Commands, field events and fault messages, the newest first. */
export default function LogPanel({ showsField }: { showsField?: boolean }) {
  const t = useT();
  const run = useRun();
  // A trainee must not read in the log what is really wrong out there.
  const journal = useRunStatus((status) => status.journal).filter(
    ({ input }) => 'cmd' in input || showsField || mayTouchField(run),
  );
  const { messages } = useWorld().interlocking.desk;
  const entries = [
    ...journal.map((act) => ({
      atMs: act.atMs,
      cells: [describeInput(act.input, t), describeResult(act, t)],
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
