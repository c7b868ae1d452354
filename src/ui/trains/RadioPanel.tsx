import { timeOfDay } from '../../display/top-bar';
import { useT } from '../app/preferences';
import { Table } from '../parts/Table';
import { useWorld } from '../run/hooks';
import { Answers } from './Answers';
import { CallButtons } from './CallButtons';
import { callsWithAnswers } from './calls-with-answers';

export default function RadioPanel() {
  const t = useT();
  const rows = callsWithAnswers(useWorld()).map(({ id, atMs, party, text, answers }) => ({
    key: id,
    cells: [timeOfDay(atMs), t(party), t(text), <Answers key="answers" inputs={answers} />],
  }));
  return (
    <>
      <div className="row tight">
        <CallButtons />
      </div>
      <Table
        label={t('panel.radio')}
        head={[t('log.time'), t('log.who'), t('radio.text'), t('radio.answers')]}
        rows={rows.reverse()}
        empty={t('radio.empty')}
      />
    </>
  );
}
