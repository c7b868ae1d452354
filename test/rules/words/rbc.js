import { order, train } from '../../etcs-support.js';
import { changed, reads, simpleWith } from '../../rule-steps.js';

export const unit = (number, read, expected) => ({
  ...reads(({ etcs, field }) => read(etcs.units[number], field.trains[number]), expected),
  about: String(read),
});
export const tripped = (cause, number = '1') => unit(number, ({ tripCause }) => tripCause, cause);
export const authority = (keys, number = '1') =>
  unit(
    number,
    ({ received }) =>
      received.authority && Object.fromEntries(Object.keys(keys).map((key) => [key, received.authority[key]])),
    keys,
  );
export const endsAt = (name) => authority({ endsAt: name });
export const texts = (...keys) =>
  unit('1', ({ received }) => received.texts.map(({ key }) => key.replace('dmi.', '')), keys);
export const signalSays = (name, key, expected) =>
  reads(({ interlocking }) => interlocking.signals[name][key], expected);
export const confirmed = (name, expected) => signalSays(name, 'stopConfirmed', expected);
/** It has an order to stay, so that nothing moves while its authority is read. */
export const stands = (on, toward, more, number = '1') => [train(number, on, toward, 0, more), order(3, number)];
export const values = (etcsValues, id = 'bilina-simple') => changed(id, (data) => (data.etcsValues = etcsValues));
export const SHORTENED = simpleWith({ shortenApproach: true });
