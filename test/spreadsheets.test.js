import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { loadStationArgument, openStation } from '../src/cli/files';
import { describeProblem } from '../src/files/problem';
import { Simulation } from '../src/simulation/simulation';
import { initialState } from '../src/simulation/world';
import { loadTimetable } from '../src/timetable/load';
import { shifted } from '../src/timetable/midnight';
import { loadExercise } from '../src/training/load-exercise';
import { messagesOf, t } from './support.js';

const [bilina, area] = ['bilina', 'poricany-tatce'].map((id) => loadStationArgument(id).layout);
const fileOf = (name) => ({ name, content: readFileSync(`test/cases/timetables/${name}`) });
const readCase = (name, layout = bilina) => loadTimetable(layout, fileOf(name));
const WAY = 'Oldřichov u Duchcova;České Zlatníky';
const HEAD = 'Vlak;Druh;Odkud;Kam;Kolej;Příjezd;Odjezd';
const read = (content, meanings) => loadTimetable(bilina, { name: 'day.csv', content }, meanings);
const withTimes = (...times) => read([HEAD, ...times.map((time, i) => `${i + 1};Os;${WAY};3;${time}`)].join('\n'));
const noticesOf = ({ notices }) => notices.map((notice) => describeProblem(notice, t)).join('\n');
function linesOf(reading) {
  expect(messagesOf(reading)).toEqual([]);
  return reading.value
    .map((train) => shifted(train, 0))
    .map(({ number, calls }) => [number, ...calls.flatMap(({ arrive, depart }) => [arrive ?? '-', depart])].join(' '));
}

describe('the cases', () => {
  const FIRST = '6801 7:05:00 7:06:00';
  test.each([
    ...[
      'extra-column',
      'footer',
      'kind-and-number',
      'short-headings',
      'two-row-heading',
      'time-with-date',
      'day-fraction',
    ].map((name) => [`${name}.csv`, [FIRST]]),
    ['workbook.xlsx', [FIRST]],
    ['am-pm.csv', ['6801 7:05:00 19:06:00']],
    ['half-minutes.csv', ['6801 7:05:30 7:06:30']],
    ['passing-column.csv', [FIRST, '66500 - 7:20:00']],
    ['merged-from-to.csv', [FIRST, '6803 8:05:00 8:06:00']],
    ['dash-for-no-arrival.csv', ['66500 - 7:06:00', '66502 - 7:26:00', '66504 - 7:46:00']],
    [
      'night-shift.csv',
      ['6801 23:40:00 23:41:00', '6803 23:58:00 24:02:00', '6805 24:20:00 24:21:00', '6807 25:20:00 25:21:00'],
    ],
  ])('%s', (name, lines) => {
    const reading = readCase(name);
    expect(linesOf(reading)).toEqual(lines);
    for (const train of reading.value) expect(`${train.from};${train.to}`).toBe(WAY);
  });

  test.each([
    ['quote-in-note.csv', 3],
    ['ditto-mark-in-note.csv', 4],
    ['more-kinds.csv', 10],
  ])('%s has %i trains', (name, count) => expect(linesOf(readCase(name))).toHaveLength(count));

  test.each([
    ['headings-only.csv', /no trains/],
    ['number-twice.csv', /:3: 6801: the number is used twice/],
    ['time-as-number.csv', /"Příjezd" is "7,1": the spreadsheet .* dropped its last zero/],
  ])('%s is refused', (name, message) => expect(messagesOf(readCase(name)).join()).toMatch(message));

  test('what is ignored or guessed is said', () => {
    expect(noticesOf(readCase('extra-column.csv'))).toMatch(/:1: ignored the column "Dopravce"/);
    expect(noticesOf(readCase('footer.csv'))).toMatch(/:4: ignored the row "Celkem vlaků: 1"/);
    expect(noticesOf(readCase('merged-from-to.csv'))).toMatch(/6803: took the empty "Odkud" from the row above/);
    expect(noticesOf(readCase('night-shift.csv'))).toMatch(/6805: from here the times run on past midnight/);
  });

  test('a value counts from whichever row gives it, and two that disagree are refused', () => {
    expect(readCase('later-row-differs.csv', area).value).toMatchObject([{ etcs: false, lengthM: 300 }]);
    const content = new TextDecoder('windows-1250').decode(fileOf('later-row-differs.csv').content);
    const reading = loadTimetable(area, { name: 'a.csv', content: content.replace('7:06;;', '7:06;;200') });
    expect(messagesOf(reading).join()).toMatch(/a.csv:3: 9304: "Délka" is "300" here but "200" on line 2/);
  });

  test.each(['exercise-after-midnight.json', 'exercise-early-train.json'])('the train of %s is offered', (name) => {
    const { setup, stage } = loadExercise(fileOf(name), openStation).value;
    const simulation = new Simulation(stage, initialState(stage, setup));
    simulation.advanceTo(setup.startMs + 1_500_000);
    expect(simulation.traffic.office.approaching).toEqual(['6805']);
  });

  test('an exercise that waits for a train of the past is refused', () => {
    const content = String(fileOf('exercise-early-train.json').content).replace('"8:00"', '"9:00"');
    expect(messagesOf(loadExercise({ name: 'e.json', content }, openStation)).join()).toMatch(/never comes/);
  });
});

describe('midnight', () => {
  const hoursOf = (...hours) =>
    withTimes(...hours.map((hour) => `;${hour}:00`)).value.map(({ calls }) => parseInt(calls[0].depart));
  test.each([
    ['a night listed by direction', [22, 23, 1, 21, 0, 2], [22, 23, 25, 21, 24, 26]],
    ['a whole day with its last trains', [4, 9, 14, 19, 23, 0], [4, 9, 14, 19, 23, 24]],
    ['a day listed by direction', [5, 10, 15, 19, 23, 4, 11, 22], [5, 10, 15, 19, 23, 4, 11, 22]],
    ['a day in no order', [20, 7], [20, 7]],
  ])('%s', (_, written, meant) => expect(hoursOf(...written)).toEqual(meant));

  test('dates decide where the cells have them', () => {
    expect(linesOf(withTimes('3/31/2024 7:05 PM;3/31/2024 7:06 PM', ';4/1/2024 8:00 PM'))).toEqual([
      '1 19:05:00 19:06:00',
      '2 - 44:00:00',
    ]);
  });
});

describe('quotation marks', () => {
  const rows = (...notes) =>
    read([`${HEAD};Poznámka`, ...notes.map((note, i) => `${i + 1};Os;${WAY};3;;${i + 7}:00;${note}`)].join('\n'));
  test('never swallow a row', () => expect(linesOf(rows('"open', 'plain', 'closed"', '5" pipe'))).toHaveLength(4));
  test('still hold a delimiter or a line break', () =>
    expect(rows('"a;b ""c""\nd"', 'e').value.map(({ note }) => note)).toEqual(['a;b "c" d', 'e']));
  test('as ditto marks repeat the cell above', () =>
    expect(read(`${HEAD}\n1;Os;${WAY};3;;7:00\n2;";";";";;8:00`).value[1]).toMatchObject({
      category: 'Os',
      to: 'České Zlatníky',
      calls: [{ track: '3' }],
    }));
});

test('the user says what a column means', () => {
  const content = `${HEAD.replace('Odjezd', 'Pryč')}\n1;Os;${WAY};3;7:05;7:09`;
  expect(read(content).columns.at(-1)).toEqual({ heading: 'Pryč', meaning: undefined, example: '7:09' });
  expect(linesOf(read(content, { Pryč: 'depart' }))).toEqual(['1 7:05:00 7:09:00']);
});

test('a train may start or end at the station, and run on some days', () => {
  const { value } = read(
    `${HEAD};Jede\n1;Os;Bílina;České Zlatníky;3;;7:00;Po–Pá\n1;Os;Oldřichov u Duchcova;;3;8:00;;⑥⑦`,
  );
  expect(value.map(({ from, to, runs }) => [from, to, runs])).toEqual([
    [undefined, 'České Zlatníky', '1-5'],
    ['Oldřichov u Duchcova', undefined, '6 7'],
  ]);
});

describe('a workbook', () => {
  const cells = (row, line) =>
    row.map((cell, at) => {
      const place = `r="${'ABCDEFG'[at]}${line}"`;
      return typeof cell === 'number'
        ? `<c ${place} s="1"><v>${cell}</v></c>`
        : `<c ${place} t="inlineStr"><is><t>${cell}</t></is></c>`;
    });
  const sheet = (...rows) =>
    strToU8(
      `<worksheet><sheetData>${rows.map((row, at) => `<row>${cells(row, at + 1).join('')}</row>`).join('')}</sheetData></worksheet>`,
    );
  const book = (...sheets) =>
    zipSync({
      'xl/workbook.xml': strToU8(
        `<workbook xmlns:r="r"><sheets>${sheets.map((_, i) => `<sheet name="L${i}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
      ),
      'xl/_rels/workbook.xml.rels': strToU8(
        `<R>${sheets.map((_, i) => `<R Id="r${i}" Target="worksheets/s${i}.xml"/>`).join('')}</R>`,
      ),
      'xl/styles.xml': strToU8('<s><cellXfs><xf numFmtId="0"/><xf numFmtId="2"/></cellXfs></s>'),
      ...Object.fromEntries(sheets.map((content, i) => [`xl/worksheets/s${i}.xml`, content])),
    });
  const trainOn = (number, time) => sheet(HEAD.split(';'), [number, 'Os', ...WAY.split(';'), '3', '', time]);

  test('gives the trains of every sheet, and numbers as they are shown', () => {
    const reading = read(book(sheet(['Legenda']), trainOn('1', 7.1), trainOn('2', '8:00')));
    expect(linesOf(reading)).toEqual(['1 - 7:10:00', '2 - 8:00:00']);
    expect(noticesOf(reading)).toMatch(/\[L0\]: ignored this sheet/);
  });

  test.each([
    [() => book(new Uint8Array(20_000_001)), /larger than/],
    [() => book(strToU8('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')), /declares entities/],
    [() => book(trainOn('1', '8:00')).slice(0, 200), /no readable .xlsx/],
  ])('is refused when unsafe or damaged: %#', (make, message) =>
    expect(messagesOf(read(make())).join()).toMatch(message),
  );
});

test('the limits hold', () => {
  expect(messagesOf(read('\n'.repeat(4_900_000) + 'x')).join()).toMatch(/no row of headings/);
  const messages = messagesOf(withTimes(...Array(1000).fill('x;y')));
  expect([messages.length, messages.at(-1)]).toEqual([200, 'day.csv: and 1801 more.']);
});
