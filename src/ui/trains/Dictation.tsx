import { dateOf } from '../../display/top-bar';
import { orderCode } from '../../driver/order';
import { driverSurname, orderLines, readBackOf } from '../../office/order-words';
import { phrase } from '../../text/phrase';
import { useT } from '../app/preferences';
import { closeDialog } from '../desk/store';
import { Dialog } from '../parts/Dialog';
import { useRun, useWorld } from '../run/hooks';
import { Answers } from './Answers';
import { PrintOrder } from './OrderBook';

/** The exchange of D1/1 12, from the call to write to the driver's word that all is understood. */
export function Dictation({ id }: { id: number }) {
  const t = useT();
  const world = useWorld();
  const { date } = useRun().replica.setup;
  const order = world.traffic.orders[id];
  if (!order) return null;
  const { train, number, status, surname } = order;
  // Only the call tells what the driver wrote down: a desk in a class is not sent that any other way.
  const call = Object.values(world.traffic.radio).findLast(
    ({ subject, text }) => subject === `order ${id}` && text.key.startsWith('radio.readBack'),
  );
  const heard = call?.text ?? readBackOf(world.layout, order, true);
  const day = dateOf(date, order.atMs);
  return (
    <Dialog title={t('form.title', { train })} onClose={closeDialog}>
      <div className="stacked order-form">
        <h3 className="caption">{t('dictation.you')}</h3>
        <p>{t('dictation.write', { train })}</p>
        <ul className="plain order-lines" aria-label={`${t('cmd.order')} ${orderCode(number)}`}>
          {orderLines(world.layout, order).map(({ item, text }, index) => (
            <li key={index}>
              <b className="numeric">{item}</b> {t(text)}
            </li>
          ))}
        </ul>
        <h3 className="caption">{t('party.driver', { train })}</h3>
        <p className="note info" aria-live="polite">
          {t(heard.key, { ...heard.values, date: phrase('order.date', { date: day }) })}
        </p>
        {status === 'readBack' ? (
          <div className="row">
            <Answers
              inputs={[
                { cmd: 'confirmOrder', train },
                { cmd: 'correctOrder', train },
              ]}
            />
          </div>
        ) : (
          <>
            <p role="status">{t('dictation.closing', { surname, id })}</p>
            <p className="note info">{t('dictation.understood', { train, surname: driverSurname(train) })}</p>
            <div className="row">
              <PrintOrder order={order} />
            </div>
          </>
        )}
      </div>
    </Dialog>
  );
}
