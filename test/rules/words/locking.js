import { shows } from '../../rule-steps.js';

export const locked = (...names) => names.map((name) => shows(name, { locked: true }));
export const free = (...names) => names.map((name) => shows(name, { locked: false }));
/** A vehicle that is in two sections at most runs over these. */
export const runs = (...names) =>
  names.flatMap((name, index) => [`occupy ${name}`, ...(index > 0 ? [`vacate ${names[index - 1]}`] : [])]);
