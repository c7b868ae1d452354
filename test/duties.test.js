import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { duties } from '../src/grading/table';
import { ROWS, rowOf } from '../src/rulebook/book';
import { checkPlay, playsByDuty } from './duty-plays.js';

describe.each(playsByDuty)('%s', (_, plays) => {
  test.each(plays.map((play) => [play.clause, play.title ?? '', play]))('%s %s', (clause, title, play) =>
    checkPlay(play),
  );
});

test('every duty has its plays', () => {
  expect(Object.keys(duties).filter((key) => !existsSync(`test/duties/${key}.js`))).toEqual([]);
});

test('every clause that the rule book calls graded has a wrong play that draws it', () => {
  const drawn = new Set(playsByDuty.flatMap(([, plays]) => plays.map(({ clause }) => clause)));
  const isDrawn = ({ ids }) => ids.some((id) => drawn.has(id));
  expect(ROWS.filter((row) => row.graded && !isDrawn(row)).map(({ id }) => id)).toEqual([]);
  expect([...drawn].filter((id) => !rowOf(id))).toEqual([]);
});
