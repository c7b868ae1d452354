import { train } from '../../etcs-support.js';

export const slip = (clause, words) => `procedure Z8 IV ${clause}: ${words}`;
export const short = (number, on, toward, speedKmh, more) =>
  train(number, on, toward, speedKmh, { lengthM: 50, ...more });
export const KNOWN_BALISE = [
  'baliseFailure LT3',
  ['8', '9'].map((number) => [short(number, 'LT4', 'L', 60), `100 s, removeTrain #${number}`]),
];
export const ASKED = 'requestExclusion Bílina';
