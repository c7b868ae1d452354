import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { doubleRow, faultSheet, logOf, logPage, logSheet } from '../src/display/books';
import { listMessages, routineMessages } from '../src/display/message-list';
import { toCsv } from '../src/files/export';
import { applyPatch } from '../src/simulation/patch';
import { Random } from '../src/simulation/random';
import { Simulation } from '../src/simulation/simulation';
import { copyOf, stateOf } from '../src/simulation/world';
import { ordinal, timeValues } from '../src/text/czech';
import { translators } from '../src/text/translate';
import { DECKS, drawCard, markAnswer } from '../src/training/drill';
import { at, event, say, TRAINS, wait } from './shift-support.js';
import { hosted, play, route, setupOf, t } from './support.js';
import { readFileSync } from 'node:fs';
import { SHIFT_CODES } from '../src/driver/shift-state';
import { lineEvents } from '../src/field/line-events';

const { cs } = translators;
const WEST = 'Oldřichov u Duchcova';
const express = {
  number: '604',
  kind: 'express',
  from: WEST,
  to: 'České Zlatníky',
  calls: [{ track: '1', arrive: '8:07', depart: '8:08' }],
};
const freight = {
  number: '66516',
  kind: 'freight',
  from: WEST,
  to: 'České Zlatníky',
  calls: [{ track: '2', depart: '8:08' }],
};
const turning = {
  ...TRAINS.fromSvetec,
  to: 'Světec',
  becomes: '26807',
  calls: [{ track: '7', arrive: '8:08', depart: '8:12' }],
};

const shift = (timetable, steps) => play('bilina', steps, {}, { duties: true, timetable });
const rowsOf = (world) => logOf(world, world.layout.stations[0]);
const cellsOf = (world, train) =>
  doubleRow(
    rowsOf(world).findLast((row) => row.train === train),
    t,
  );

describe('Czech', () => {
  test('a time takes the preposition that it is spoken with', () => {
    const spoken = ['4:20', '7:30', '12:41', '13:55', '16:25', '20:05', '24:16'].map((text) => {
      const [hours, minutes] = text.split(':');
      return timeValues((hours * 60 + Number(minutes)) * 60_000).at;
    });
    expect(spoken).toEqual(['ve 4:20', 'v 7:30', 've 12:41', 've 13:55', 'v 16:25', 've 20:05', 'v 0:16']);
  });

  test('a track is an ordinal in the right case', () => {
    expect([0, 1, 4, 13, 91, '1a'].map((track) => ordinal(track, 'locative'))).toEqual([
      'nulté',
      'první',
      'čtvrté',
      'třinácté',
      'devadesáté první',
      '1a',
    ]);
    expect([2, 3, 20].map((track) => ordinal(track, 'accusative'))).toEqual(['druhou', 'třetí', 'dvacátou']);
  });
});

describe('the traffic log', () => {
  test('a late passenger train has both halves, its delay, and owes the cause', () => {
    const world = shift(
      [express],
      [wait(120), route('L', '1K'), say('announce', '604'), wait(750), route('Lc1', 'ST1'), wait(200)],
    );
    const cells = cellsOf(world, '604');
    expect(cells).toMatchObject({
      1: ['R', '604'],
      7: ['1', '1'],
      10: [expect.any(String), '8:14'],
      13: ['8:06', '8:14'],
      14: ['−1', '+6'],
    });
    expect(cells[3][1]).toBe('8:08');
    expect(rowsOf(world)[0].owes).toEqual(['delay']);
  });

  test('a passing freight off the right track has "pr", a fraction, and no delay', () => {
    const steps = [
      wait(120),
      at('ZTS', '2ST1'),
      say('announce', '66516', { on: '2ST1' }),
      { ...route('L', '2ST1'), via: ['2K'] },
      wait(600),
    ];
    expect(cellsOf(shift([freight], steps), '66516')).toMatchObject({
      7: ['2', '2/2'],
      13: ['pr', expect.stringMatching(/^8:0[6-8]$/)],
      14: ['', ''],
    });
  });

  test('a train that turns back under a new number ends in one row and starts in another', () => {
    const steps = [
      wait(120),
      at('UTS', 'UT1'),
      route('UL', '7K'),
      wait(480),
      say('announce', '26807'),
      at('ZTS', 'UT1'),
      route('S7', 'UT1'),
      wait(300),
    ];
    const world = shift([turning], steps);
    expect([cellsOf(world, '26806')[13][1], cellsOf(world, '26807')[13]]).toEqual(['–', ['–', '8:12']]);
  });

  test('a cancelled message stays legible, and the next takes a new row', () => {
    const world = shift(
      [TRAINS.toWest],
      [wait(120), say('announce', '6809'), say('cancelDeparture', '6809'), say('announce', '6809')],
    );
    expect(rowsOf(world).map((row) => row.out?.struck ?? row.red)).toEqual([true, true, false]);
    expect(logPage(rowsOf(world), '', 'en', t)).toContain('<s>8:06</s>');
  });

  test('a new day is written in red', () => {
    const note = at('logRemark', undefined, { text: 'jasno' });
    const world = play('bilina', [note, wait(120), note], {}, { duties: true, startMs: 86_340_000 });
    expect(rowsOf(world).map(({ red }) => red)).toEqual([false, true, false]);
  });

  test("a user's words stay text on paper and in a spreadsheet", () => {
    const text = '=1+1 <b>"x"</b>';
    const world = shift([], [at('logRemark', undefined, { text }), at('enterFault', 'P1', { text })]);
    expect(logPage(rowsOf(world), text, 'en', t)).not.toContain('<b>');
    expect(Papa.parse(toCsv(logSheet(rowsOf(world), t)).trim()).data[1].at(-1)).toBe(`'${text}`);
    expect(faultSheet(Object.values(world.traffic.faultBook), () => '', t)[1][2]).toContain(text);
  });

  test('is not kept without duties, though the counters count', () => {
    const { traffic } = play('bilina', [route('L', '1K', 'PN')]);
    expect([traffic.log, traffic.shift.counters]).toEqual([{}, { Bílina: { PN: 1 } }]);
  });
});

test('a failure that is entered after its repair is signed off by the maintainer', () => {
  const { traffic } = shift(
    [],
    [event('crossingFailure', 'P1'), at('callMaintainer', 'P1'), wait(400), at('enterFault', 'P1')],
  );
  expect(t(traffic.faultBook[1].cleared.remedy)).toContain('relay replaced');
});

test("a train's row for one line offers no message about its other line", () => {
  const world = shift([express], [wait(120), say('confirmAnnouncement', '604'), say('announce', '604'), wait(10)]);
  const offered = listMessages(world, world.layout.stations).map(({ inputs }) => inputs.map(({ cmd }) => cmd));
  expect(offered).toEqual([[], ['demandWording', 'cancelDeparture']]);
});

test('a view that follows the patches has the same books, and a resumed run goes on alike', () => {
  const { setup, stage } = setupOf('bilina', {}, { duties: true, timetable: [turning, express] });
  const { lesson, recording, give } = hosted(setup);
  give(
    at('takeOver'),
    event('blockFailure', 'UT1'),
    at('startTelephoneBlock', 'UT1'),
    at('enterFault', 'UT1'),
    at('callMaintainer', 'UT1'),
    wait(120),
  );
  give(say('acceptTrain', '26806'), route('UL', '7K'), route('L', '1K'), wait(200));
  const resumed = new Simulation(stage, copyOf(stateOf(lesson.simulation)));
  give(wait(400));
  resumed.advanceTo(lesson.simulation.nowMs);
  const view = copyOf(recording.start);
  for (const patch of recording.patches) applyPatch(view, patch);
  expect(Object.keys(view.traffic.log).length).toBeGreaterThan(3);
  expect(view.traffic).toEqual(copyOf(lesson.simulation.traffic));
  expect(copyOf(resumed.traffic)).toEqual(view.traffic);
});

test.each([1, 2, 3])(
  'whatever is said in whatever order, a line by telephone never holds two trains (seed %i)',
  (seed) => {
    const random = new Random(seed);
    const car = { kind: 'stopping', lengthM: 40, etcs: false };
    const timetable = [0, 1, 2, 3].flatMap((index) => [
      {
        ...car,
        number: `10${index}`,
        from: 'Borek',
        to: 'Jedlová',
        calls: [{ track: '2', depart: `8:${10 + 6 * index}` }],
      },
      {
        ...car,
        number: `20${index}`,
        from: 'Jedlová',
        to: 'Borek',
        calls: [{ track: '1', depart: `8:${11 + 6 * index}` }],
      },
    ]);
    const world = play('doubrava', [], {}, { duties: true, timetable });
    const { stations, elements } = world.layout;
    for (let step = 0; step < 2000 && world.traffic.office.finished < timetable.length; step++) {
      world.advanceTo(world.nowMs + random.between(1, 15) * 1000);
      const listed = listMessages(world, stations);
      const input = random.chance(0.7) ? routineMessages(world, stations)[0] : undefined;
      const chosen =
        input ??
        random.pick(
          listed.flatMap(({ inputs }) => inputs).filter(({ cmd }) => cmd === 'acceptTrain' || random.chance(0.2)),
        );
      if (chosen) world.apply(chosen);
      for (const [from, to] of [
        ['L', '1K'],
        ['S', '2K'],
        ['S2', '2JT1'],
      ])
        if (Object.values(world.traffic.drivers).some(({ wait }) => wait?.element === from))
          world.apply(route(from, to));
      const accepted = world.traffic.shift.movements.find(
        ({ word, place, direction }) => word === 'accepted' && place === 'waiting' && direction === 'right',
      );
      if (accepted && world.traffic.drivers[accepted.train]?.wait?.element === 'L1') {
        world.apply(route('L1', 'BT'));
        world.advanceTo(world.nowMs + 60_000);
      }
      expect(world.field.sections[elements.get('BT').id].occupants.length).toBeLessThan(2);
    }
    expect([world.field.incidents.count, world.traffic.office.finished]).toEqual([0, timetable.length]);
  },
);

test.each(['bilina', 'poricany-tatce', 'doubrava'])(
  'no message, fault or route in any order breaks a run on %s',
  (id) => {
    const random = new Random(11);
    const timetable = JSON.parse(readFileSync(`timetables/${id}.json`, 'utf8')).trains;
    const { setup, stage } = setupOf(id, {}, { duties: true, timetable, startMs: 14 * 3_600_000 });
    const { lesson, give } = hosted(setup);
    const world = lesson.simulation;
    const names = [...stage.layout.elements.keys()];
    const plans = [...stage.layout.plans.values()].filter(({ kind }) => kind === 'VC');
    const events = [
      ...Object.keys(lineEvents),
      'repair',
      'repair',
      'motorFailure',
      'pointsObstructed',
      'crossingFailure',
      'handover',
    ];
    const done = new Set();
    for (let step = 0; step < 1200; step++) {
      const [on, plan] = [random.pick(names), random.pick(plans)];
      const train = random.pick([...Object.keys(world.traffic.journeys), '__proto__']);
      const more = { text: random.pick(['x', ' ']), entry: random.between(0, 7), position: '-' };
      const input = random.pick([
        {
          cmd: random.pick([...SHIFT_CODES, 'offerTrain', 'acceptTrain']),
          train,
          on: random.pick([on, undefined]),
          ...more,
        },
        at(random.pick(SHIFT_CODES), on, more),
        random.pick(listMessages(world, stage.layout.stations).flatMap(({ inputs }) => inputs)),
        route(plan.from.id, plan.target.id),
        random.chance(0.2) ? event(random.pick(events), on) : at(random.pick(['UTS', 'ZTS', 'RC']), on),
        random.chance(0.05)
          ? at(random.pick(['ASC>', 'ASC<', 'ASC<']), random.pick(stage.layout.stations).id)
          : undefined,
      ]);
      if (input && lesson.apply(input).status === 'done') done.add(input.cmd);
      give(wait(random.between(0, 6)));
    }
    expect(SHIFT_CODES.filter((code) => done.has(code)).length).toBeGreaterThan(10);
    const texts = [...Object.values(world.traffic.radio), ...world.training.lesson.findings].map(({ text }) =>
      cs(text),
    );
    expect(
      [...texts, ...logSheet(Object.values(world.traffic.log), cs).flat()].filter((text) =>
        /undefined|NaN|\{\{/.test(text),
      ),
    ).toEqual([]);
  },
);

describe('the drill', () => {
  test.each(Object.values(DECKS).flat())('%s can be answered from its facts', (kind) => {
    const { facts, wording } = drawCard(kind, 7);
    const given = facts.map(([, value]) => value).join(' ');
    const needed = cs(wording).match(/\d[\d:]*\d|\d|Bílina|Světec|Tatce|Poříčany|Hulín|Třebětice|Pečky/g) ?? [];
    expect(needed.filter((fact) => !given.includes(fact))).toEqual([]);
    expect(markAnswer(cs(wording), cs(wording)).isRight).toBe(true);
  });

  test('forgives how a wording is written, but no word of it', () => {
    const wording = 'Přijmete vlak 8308 s odjezdem ze stanice Jarošov v 7:35? Novák';
    expect(markAnswer('prijmete vlak 83 08 s odjezdem ze stanice jarosov v 07.35 novak', wording).isRight).toBe(true);
    const { isRight, typed, prescribed } = markAnswer('Přijmete vlak 8308 z Jarošova v 7:35? Novák', wording);
    const missed = (words) => words.filter(({ matches }) => !matches).map(({ text }) => text);
    expect([isRight, missed(typed), missed(prescribed)]).toEqual([
      false,
      ['z', 'Jarošova'],
      ['s', 'odjezdem', 'ze', 'stanice', 'Jarošov'],
    ]);
    expect(markAnswer('', wording).isRight).toBe(false);
  });
});

test('a train without a timetable can be announced, but nothing prompts it', () => {
  const standing = event('train', '1K', { train: '77', toward: 'L1', speedKmh: 0 });
  const world = play('bilina-simple', [standing], {}, { duties: true });
  const { stations } = world.layout;
  expect(listMessages(world, stations)[0].inputs[0]).toMatchObject({ cmd: 'announce', train: '77' });
  expect(routineMessages(world, stations)).toEqual([]);
});
