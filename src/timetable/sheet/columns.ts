/** Which row of a spreadsheet holds the headings, and what each column means. */
import type { Row } from '../../files/csv';
import { plain } from '../categories';

/** Headings in Czech and English, without accents or case. Of two columns for one meaning, the earlier word wins. */
const HEADINGS = {
  number:
    'cislovlaku cvlaku cvl vlakcislo vlakc trainnumber trainno vlak train druhacislo druhacislovlaku druhcislo cislo number no vl',
  kind: 'druh druhvlaku druhvl kategorie kind category traintype type typ typvlaku kat dr',
  name: 'nazevvlaku jmenovlaku trainname nazev jmeno name',
  from: 'odkud zesmeru zestanice from origin comesfrom z ze od vychozistanice vychozi',
  to: 'kam dosmeru dostanice to destination goesto do cil cilovastanice cilova smer',
  station: 'stanice dopravna station zst stanicezastavka zastavka stop',
  track: 'kolej cislokoleje ckoleje kolejc stanicnikolej kol sk track trackno tracknumber platform',
  arrive: 'prijezd casprijezdu pravidelnyprijezd prijezdpravidelny prij pr arrival arrivaltime arrive arrives arr',
  depart:
    'odjezd casodjezdu pravidelnyodjezd odjezdpravidelny odjezdprujezd odjpruj odj departure departuretime depart departs dep cas time',
  pass: 'prujezd casprujezdu pruj passing passingtime pass passes',
  runs: 'jede dnyjizdy kalendar dny runs runningdays calendar days',
  except: 'nejede except',
  lengthM: 'delka delkavlaku delkam length lengthm trainlength',
  speedKmh: 'rychlost stanovenarychlost maxrychlost rychlostkmh vmax speed speedkmh maxspeed topspeed',
  etcs: 'etcs',
  electric: 'elektricky electric',
  becomes: 'dalejako obrat obratna becomes',
  note: 'poznamka poznamky pozn note notes comment comments remark remarks',
};

export type Column = keyof typeof HEADINGS;
export const COLUMNS = Object.keys(HEADINGS) as Column[];
/** What the user has said of columns, by their headings. */
export type Meanings = Record<string, Column | 'ignored'>;

const WORDS = new Map(
  COLUMNS.flatMap((column) => HEADINGS[column].split(' ').map((word, rank) => [word, { column, rank }] as const)),
);
const MAX_TITLE_ROWS = 30;

/** A unit in brackets, as in `Délka [m]`, is dropped. */
const wordFor = (heading: string) => WORDS.get(plain(heading.slice(0, 100).replace(/[[(].*/, '')));

export interface Head {
  /** The index of the first row after the headings. */
  body: number;
  /** The rows that the headings take. */
  rows: Row[];
  headings: string[];
}

const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** A column without a heading goes by its letter. */
export const headingAt = ({ headings }: Head, index: number): string => headings[index] || `(${letterOf(index)})`;

function joinHeadings(upper: Row, lower: Row): string[] {
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, index) => {
    const [above = '', below = ''] = [upper.cells[index], lower.cells[index]];
    return [`${above} ${below}`.trim(), below, above].find(wordFor) ?? (below || above);
  });
}

export const knownIn = ({ headings }: Pick<Head, 'headings'>): number =>
  new Set(headings.flatMap((heading) => wordFor(heading)?.column ?? [])).size;

/** The row, or pair of rows, that names most columns. Where none is known, the first of the fullest rows. */
export function findHead(rows: Row[]): Head | undefined {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const single = top.map((row, index): Head => ({ body: index + 1, rows: [row], headings: row.cells }));
  const double = top.slice(1).flatMap((lower, index): Head[] => {
    const upper = top[index] as Row;
    const isData = lower.cells.some((cell) => /\d[:.,]\d\d/.test(cell));
    return isData ? [] : [{ body: index + 2, rows: [upper, lower], headings: joinHeadings(upper, lower) }];
  });
  const [best] = [...single, ...double].sort((a, b) => knownIn(b) - knownIn(a));
  const filled = ({ headings }: Head) => headings.filter(Boolean).length;
  return best && knownIn(best) >= 2 ? best : single.sort((a, b) => filled(b) - filled(a))[0];
}

export function columnsOf(head: Head, meanings: Meanings): (Column | undefined)[] {
  const words = head.headings.map((heading, index) => {
    const said = Object.hasOwn(meanings, headingAt(head, index)) ? meanings[headingAt(head, index)] : undefined;
    return said === undefined ? wordFor(heading) : said === 'ignored' ? undefined : { column: said, rank: -1 };
  });
  return words.map((word) =>
    words.some((other) => word && other?.column === word.column && other.rank < word.rank) ? undefined : word?.column,
  );
}

/** The usual word for each column, against which a misspelt heading is held. */
export const USUAL_WORDS = [
  ...Object.values(HEADINGS).map((words) => words.replace(/ .*/, '')),
  'arrival',
  'departure',
  'track',
  'station',
];
