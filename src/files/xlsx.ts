/** The sheets of an .xlsx workbook as rows of text, much as the spreadsheet shows them. */
import { unzipSync } from 'fflate';
import { phrase } from '../text/phrase';
import { tidy, type Row } from './csv';
import { decodeText } from './decode';
import { failure, type Outcome } from './problem';
import { childOf, childrenOf, descendantsOf, readXml, tagOf, type XmlElement } from './xml';

const MAX_UNPACKED_BYTES = 20_000_000;
const MAX_COLUMNS = 200;
const MAX_MERGES = 20_000;
const DAY_S = 86_400;
/** The built-in formats that show a date or a time, and those with two decimals. */
const CLOCK_FORMATS = [14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47];
const TWO_DECIMALS = [2, 4];

export interface Sheet {
  name?: string;
  hidden?: boolean;
  rows: Row[];
}

export const isZip = (content: Uint8Array | string): content is Uint8Array =>
  typeof content !== 'string' && [0x50, 0x4b, 3, 4].every((byte, index) => content[index] === byte);

class TooLarge extends Error {}

function unpack(file: string, content: Uint8Array): Outcome<Map<string, XmlElement>> {
  let bytes = 0;
  try {
    const entries = unzipSync(content, {
      filter({ name, originalSize }) {
        const isWanted = /^xl\/(workbook|styles|sharedStrings|worksheets\/[^/]+|_rels\/workbook)\.xml(\.rels)?$/.test(
          name,
        );
        if (isWanted && (bytes += originalSize) > MAX_UNPACKED_BYTES) throw new TooLarge();
        return isWanted;
      },
    });
    const parts = new Map<string, XmlElement>();
    for (const [name, data] of Object.entries(entries)) {
      const xml = readXml(file, decodeText(data));
      if (!xml.ok) return xml;
      parts.set(name, xml.value);
    }
    return parts.has('xl/workbook.xml') ? { ok: true, value: parts } : failure(file, phrase('file.notXlsx'));
  } catch (error) {
    const tooLarge = phrase('file.tooLarge', { mb: MAX_UNPACKED_BYTES / 1e6 });
    return failure(file, error instanceof TooLarge ? tooLarge : phrase('file.notXlsx'));
  }
}

export function readWorkbook(file: string, content: Uint8Array): Outcome<Sheet[]> {
  const unpacked = unpack(file, content);
  if (!unpacked.ok) return unpacked;
  const part = (name: string) => unpacked.value.get(`xl/${name}`);
  const strings = childrenOf(part('sharedStrings.xml'), 'si').map(textOf);
  const formats = formatsOf(part('styles.xml'));
  const targets = new Map(childrenOf(part('_rels/workbook.xml.rels')).map(({ attributes: a }) => [a.Id, a.Target]));
  const valueOf = (cell: XmlElement): string => {
    const { t: type = 'n', s: style = '0' } = cell.attributes;
    const value = childOf(cell, 'v')?.text ?? '';
    if (type === 's') return strings[Number(value)] ?? '';
    if (type === 'inlineStr') return textOf(childOf(cell, 'is'));
    if (value === '' && childOf(cell, 'f')) return `=${childOf(cell, 'f')?.text ?? ''}`;
    return type === 'n' && value !== '' ? (formats[Number(style)] ?? plainNumber)(Number(value)) : value;
  };
  const sheets = descendantsOf(part('workbook.xml'), 'sheet').map(({ attributes }): Sheet => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const sheet = part(targets.get(id)?.replace(/^\/?(xl\/)?/, '') ?? '');
    return { name: attributes.name, hidden: /hidden/i.test(attributes.state ?? ''), rows: rowsOf(sheet, valueOf) };
  });
  return { ok: true, value: sheets };
}

/** Of rich text, all its runs; a phonetic reading is none of them. */
const textOf = (item: XmlElement | undefined): string =>
  childrenOf(item)
    .map((child) => (tagOf(child) === 't' ? child.text : tagOf(child) === 'r' ? (childOf(child, 't')?.text ?? '') : ''))
    .join('')
    .replace(/_x000[AD]_/g, ' ');

const plainNumber = (value: number) => String(Number(value.toPrecision(12)));

function clock(days: number): string {
  const seconds = Math.round(days * DAY_S);
  const time = new Date(Date.UTC(1899, 11, 30) + seconds * 1000);
  if (Number.isNaN(time.getTime()) || days < 0) return String(days);
  const iso = time.toISOString();
  return days < 2 ? `${Math.floor(seconds / 3600)}${iso.slice(13, 19)}` : `${iso.slice(0, 10)} ${iso.slice(11, 19)}`;
}

function formatsOf(styles: XmlElement | undefined): ((value: number) => string)[] {
  const codes = new Map(descendantsOf(styles, 'numFmt').map(({ attributes: a }) => [a.numFmtId, a.formatCode]));
  return childrenOf(childOf(styles, 'cellXfs')).map(({ attributes: { numFmtId } }) => {
    const code = (codes.get(numFmtId) ?? '').replace(/"[^"]*"|\\.|\[(?!h+\])[^\]]*\]|General/gi, '');
    if (CLOCK_FORMATS.includes(Number(numFmtId)) || /[hdy]|m.*s/i.test(code)) return clock;
    if (!TWO_DECIMALS.includes(Number(numFmtId)) && !/0\.00(?!0)/.test(code)) return plainNumber;
    return (value) => (Number(value.toFixed(2)) === value ? value.toFixed(2) : plainNumber(value));
  });
}

function placeOf(reference: string): { column: number; line: number } {
  const [, letters = '', digits = ''] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  return { column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1, line: +digits };
}

function rowsOf(sheet: XmlElement | undefined, valueOf: (cell: XmlElement) => string): Row[] {
  let line = 0;
  const rows = childrenOf(childOf(sheet, 'sheetData'), 'row').flatMap((row): Row[] => {
    line = Number(row.attributes.r) || line + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of childrenOf(row, 'c')) {
      column = cell.attributes.r ? placeOf(cell.attributes.r).column : column + 1;
      const text = tidy(valueOf(cell).normalize('NFC'));
      if (text && column >= 0 && column < MAX_COLUMNS) cells[column] = text;
    }
    return cells.length > 0 ? [{ line, cells }] : [];
  });
  // A cell that is merged downwards holds for each of its rows.
  const indices = new Map(rows.map((row, index) => [row.line, index]));
  for (const { attributes } of descendantsOf(childOf(sheet, 'mergeCells'), 'mergeCell').slice(0, MAX_MERGES)) {
    const [first, last] = (attributes.ref ?? '').split(':').map(placeOf);
    const top = first && indices.get(first.line);
    const text = first && top !== undefined ? rows[top]?.cells[first.column] : undefined;
    if (!first || !last || top === undefined || !text) continue;
    for (let index = top + 1, row = rows[index]; row && row.line <= last.line; row = rows[++index]) {
      if (row.cells[first.column]) break;
      row.cells[first.column] = text;
    }
  }
  return rows.map((row) => ({ line: row.line, cells: Array.from(row.cells, (cell?: string) => cell ?? '') }));
}
