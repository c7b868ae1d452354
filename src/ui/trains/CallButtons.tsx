import { useT } from '../app/preferences';
import { showDialog } from '../desk/store';
import { PhoneReportForm, RadioCallForm } from './CallForm';
import { OrderBook } from './OrderBook';

/** What the dispatcher starts, as opposed to the answers that stand by a call. */
export function CallButtons() {
  const t = useT();
  return (
    <>
      <button onClick={() => showDialog(<RadioCallForm />)}>{`${t('cmd.radioCall')}…`}</button>
      <button onClick={() => showDialog(<PhoneReportForm />)}>{`${t('cmd.phoneReport')}…`}</button>
      <button onClick={() => showDialog(<OrderBook />)}>{`${t('book.title')}…`}</button>
    </>
  );
}
