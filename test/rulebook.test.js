import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROWS, rowOf } from '../src/rulebook/book';
import { z8Clauses } from '../src/rulebook/z8';
import { coveragePage, proofsOf, SCENARIOS } from './coverage-page.js';

const idsOf = (rows) => rows.map(({ id }) => id);

test('every row that is not left out has a scenario or a test, and that exists', () => {
  expect(idsOf(ROWS.filter((row) => row.state !== 'left out' && proofsOf(row).length === 0))).toEqual([]);
  expect(ROWS.flatMap(proofsOf).filter((path) => !existsSync(path))).toEqual([]);
});

test('scenarios and rows cite only clauses of the rule book', () => {
  expect(SCENARIOS.flatMap(({ clauses }) => clauses).filter((id) => !rowOf(id))).toEqual([]);
  expect(idsOf(ROWS.filter(({ gradedAs }) => gradedAs && !rowOf(gradedAs)?.graded))).toEqual([]);
});

test('Z8 part IV has a row for each of its 112 duties', () => {
  expect(Object.keys(z8Clauses)).toHaveLength(112);
});

test("the manual's coverage tables are those of the rule book", async () => {
  await expect(coveragePage()).toMatchFileSnapshot('../docs/coverage.md');
});
