/** Steps for the plays of the duties under Z8. */
export const train = (number, on, toward, speedKmh = 0, more = {}) => ({
  field: 'train',
  train: number,
  on,
  toward,
  speedKmh,
  ...more,
});
export const order = (number, to, items = {}) => ({ cmd: 'order', train: to, number, ...items });
export const call = (topic, to, on) => ({ cmd: 'radioCall', topic, train: to, on });
export const phone = (whom, topic, on) => ({ cmd: 'phoneReport', whom, topic, on });
export const befalls = (field, to, more = {}) => ({ field, train: to, ...more });
export const at = (field, on, more = {}) => ({ field, on, ...more });
export const wait = (seconds) => ({ wait: seconds });
export const ACKNOWLEDGE = { cmd: 'acknowledge' };

export const SIMPLE = { station: 'bilina-simple' };
export const ON_DUTY = { station: 'bilina-simple', duties: true };
export const LHOTA = { station: 'lhota' };
export const LHOTA_ON_DUTY = { station: 'lhota', duties: true };
