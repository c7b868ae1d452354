/** The little grammar that the prescribed wordings need. */
const STEMS = ['nult', 'první', 'druh', 'třetí', 'čtvrt', 'pát', 'šest', 'sedm', 'osm', 'devát'];
const TEENS = [
  'desát',
  'jedenáct',
  'dvanáct',
  'třináct',
  'čtrnáct',
  'patnáct',
  'šestnáct',
  'sedmnáct',
  'osmnáct',
  'devatenáct',
];
const TENS = ['dvacát', 'třicát', 'čtyřicát', 'padesát', 'šedesát', 'sedmdesát', 'osmdesát', 'devadesát'];
const ENDINGS = { nominative: 'á', accusative: 'ou', locative: 'é' };

/** A track's number as a feminine ordinal. One with a letter, or above 99, stays as it is written. */
export function ordinal(track: string | number, grammaticalCase: keyof typeof ENDINGS): string {
  if (!/^\d\d?$/.test(String(track))) return String(track);
  const [tens, ones] = [Math.floor(Number(track) / 10), Number(track) % 10];
  const stems =
    tens === 0 ? [STEMS[ones]] : tens === 1 ? [TEENS[ones]] : [TENS[tens - 2], ...(ones ? [STEMS[ones]] : [])];
  return stems.map((stem = '') => (stem.endsWith('í') ? stem : stem + ENDINGS[grammaticalCase])).join(' ');
}

/** Hours and whole minutes, as they are spoken and logged. */
export const clockTime = (ms: number): string =>
  `${Math.floor(ms / 3_600_000) % 24}:${String(Math.floor(ms / 60_000) % 60).padStart(2, '0')}`;

/** The numbers whose names begin with two consonants: dvě, tři, čtyři, dvanáct and so on. */
const AFTER_VE = [2, 3, 4, 12, 13, 14, 20, 21, 22, 23];

/** The preposition before a number. */
export const inOrAt = (number: number): string => (AFTER_VE.includes(number) ? 've' : 'v');

/** The values for a text that names a time: `at` and `At` carry the Czech preposition. */
export function timeValues(ms: number) {
  const time = clockTime(ms);
  const at = `${inOrAt(parseInt(time))} ${time}`;
  return { time, at, At: `V${at.slice(1)}` };
}

/** The ending of a verb in the past tense, by the speaker's surname. */
export const pastEnding = (surname: string): string => (surname.endsWith('á') ? 'a' : '');
