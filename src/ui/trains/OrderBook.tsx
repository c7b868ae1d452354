import { orderSheet } from '../../display/order-sheet';
import { timeOfDay } from '../../display/top-bar';
import { orderCode, type Order } from '../../driver/order';
import { orderLines } from '../../office/order-words';
import { useLanguage, useT } from '../app/preferences';
import { closeDialog } from '../desk/store';
import { Dialog } from '../parts/Dialog';
import { print } from '../parts/download';
import { Table } from '../parts/Table';
import { useRun, useWorld } from '../run/hooks';

export function PrintOrder({ order }: { order: Order }) {
  const t = useT();
  const language = useLanguage();
  const { world, setup } = useRun().replica;
  return (
    <button type="button" onClick={() => print(orderSheet(world.layout, order, setup.date, language, t))}>
      {t('book.print')}
    </button>
  );
}

export function OrderBook() {
  const t = useT();
  const { layout, traffic } = useWorld();
  const rows = Object.values(traffic.orders).map((order) => ({
    key: order.id,
    cells: [
      order.id,
      timeOfDay(order.atMs),
      order.train,
      orderCode(order.number),
      orderLines(layout, order)
        .map(({ text }) => t(text))
        .join('; '),
      t(`book.${order.status}`),
      <PrintOrder key="print" order={order} />,
    ],
  }));
  const head = [
    'book.number',
    'log.time',
    'trains.column.number',
    'cmd.order',
    'book.items',
    'trains.column.state',
    'trains.column.actions',
  ] as const;
  return (
    <Dialog title={t('book.title')} onClose={closeDialog} wide>
      <Table label={t('book.title')} head={head.map((key) => t(key))} rows={rows.reverse()} empty={t('book.empty')} />
    </Dialog>
  );
}
