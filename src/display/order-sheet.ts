/** An order as a sheet to print. It has the content of form PsD1, and not its layout, which is not public. */
import { orderCode, type Order } from '../driver/order';
import { escapeHtml, htmlTable, printablePage } from '../files/export';
import { driverSurname, orderLines } from '../office/order-words';
import type { Layout } from '../station/model';
import type { Language } from '../text/phrase';
import type { Translate } from '../text/translate';
import { dateAndTime } from './top-bar';

export function orderSheet(layout: Layout, order: Order, date: string, language: Language, t: Translate): string {
  const { id, train, number, place, box, atMs, surname, status } = order;
  const items = orderLines(layout, order).map(({ item, text }) => [`☒ ${item}`, t(text)]);
  const foot = [
    [t('book.number'), t('sheet.date'), t('sheet.box'), t('sheet.place'), t('sheet.dispatcher'), t('sheet.driver')],
    [String(id), dateAndTime(date, atMs), box, t(place), surname, status === 'readBack' ? '' : driverSurname(train)],
  ];
  const heading = `${t('cmd.order')} ${orderCode(number)}: ${t(`form.order.${number}`)} (${t(`book.${status}`)})`;
  const body = [
    `<h2>${escapeHtml(heading)}</h2>`,
    htmlTable([[t('sheet.item'), t('book.items')], ...items]),
    htmlTable(foot),
    `<p>${escapeHtml(t('sheet.forPractice'))}</p>`,
  ];
  return printablePage(language, t('sheet.title', { train }), body.join('\n')).replace('A4 landscape', 'A4 portrait');
}
