import { openOrder } from '../office/commands/order-commands';
import { owing, SOON_MS, type Debts } from './debts';
import type { Duty } from './duty';
import { faultIf, slip, unsafe } from './finding';

/** What a driver reads back is checked, and confirmed or put right. */
export const readBacks: Duty<Debts> = {
  ...owing((world) =>
    Object.values(world.traffic.orders)
      .filter(({ status, train }) => status === 'readBack' && Object.hasOwn(world.field.trains, train))
      .map(({ id, train, number }) => ({
        key: String(id),
        withinMs: SOON_MS,
        fault: slip(number === 2 ? 'Z8 IV 4.8.3.5.3' : 'D1/1 12(7)', 'readBackIgnored', { train }),
      })),
  ),
  command(world, input) {
    const order = input.cmd === 'confirmOrder' ? openOrder(world, input.train ?? '') : undefined;
    return faultIf(order?.misheard, unsafe('D1/1 12(7)', 'wrongReadBack', { train: order?.train ?? '' }));
  },
};
