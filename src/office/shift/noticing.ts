/** What the log application and the people around take note of by themselves. */
import { orderCode } from '../../driver/order';
import { hasDuties, type RunningTraffic } from '../../driver/state';
import { findTrain, headSection } from '../../field/train';
import { lineEndOf } from '../../station/lines';
import type { Element } from '../../station/model';
import { phrase } from '../../text/phrase';
import { lastRowOf, note, remark } from './log';
import { reportMended } from './site-work';
import { noticeLineFault } from './telephone-block';
import type { CommandCode } from '../../interlocking/commands/table';
import { timeValues } from '../../text/czech';
import { countCommand } from './counters';

export function noticeCommand(run: RunningTraffic, code: CommandCode, element: Element): void {
  countCommand(run, code, element);
  if (code === 'PRED' || code === 'PREV')
    note(run, element.station, phrase(`log.${code}`, timeValues(run.nowMs)), true);
}

/** `equipment` is what the element stood for before the event. */
export function noticeFieldEvent(run: RunningTraffic, event: string, equipment: Element): void {
  const line = (
    equipment.kind === 'section' ? lineEndOf(equipment) : equipment.kind === 'lineEnd' ? equipment : undefined
  )?.line;
  if (line && (event === 'blockFailure' || event === 'consentFailure')) noticeLineFault(run, line);
  if (event === 'repair' && (hasDuties(run) || equipment.kind === 'lineEnd')) reportMended(run, equipment);
}

/** Annex C.3(15) of D1: every order that has been written since the one with that number. */
export function logOrdersAfter(run: RunningTraffic, last: number): void {
  const { orders, office } = run.traffic;
  for (let id = last + 1; id <= office.ordersWritten; id++) {
    const order = orders[id];
    const train = order && hasDuties(run) ? findTrain(run, order.train) : undefined;
    if (!order || !train) continue;
    const { station } = headSection(run.layout, train);
    const values = { order: orderCode(order.number), train: train.number, id };
    const row = lastRowOf(run, station, train.number);
    if (row) remark(run, row, phrase('log.order', values));
    else note(run, station, phrase('log.orderFor', values));
  }
}
