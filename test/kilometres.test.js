import { expect, test } from 'vitest';
import { loadStationArgument } from '../src/cli/files';
import { kmAt, kmOf, kmSpanOf, placeOn } from '../src/station/kilometres';
import { findElement } from '../src/station/names';
import { SHIPPED_IDS } from '../src/station/shipped';
import { loadChanged, messagesOf } from './support.js';

const km = ({ layout }, name) => kmOf(findElement(layout, name));

test('kilometres follow the lengths of the through track', () => {
  const bilina = loadStationArgument('bilina');
  expect(['L', 'Lc1', 'L1a'].map((name) => km(bilina, name))).toEqual([33.85, 34.85, 35.42]);
  expect(kmSpanOf(findElement(bilina.layout, 'LT2'))).toEqual([32.85, 33.6]);
});

test('a kilometre names one place on each parallel track', () => {
  const places = loadStationArgument('bilina-simple').layout.segments.flatMap(
    (segment) => placeOn(segment, 34.5) ?? [],
  );
  expect(places.map(({ segment }) => segment.section.name).sort()).toEqual(['1K', '2K', '3K']);
  expect(places.map(kmAt)).toEqual([34.5, 34.5, 34.5]);
});

test.each(SHIPPED_IDS)('on %s they rise to the right with no jump above 5 m', (id) => {
  for (const { km, next } of loadStationArgument(id).layout.segments) {
    expect(km.right).toBeGreaterThan(km.left);
    for (const { segment } of next.right) expect(segment.km.left).toBeCloseTo(km.right, 2);
  }
});

test('without an anchor they start at 0, and an anchor may let them fall', () => {
  const plain = loadChanged(() => {});
  expect(Math.min(...plain.layout.segments.map(({ km }) => km.left))).toBeCloseTo(0, 6);
  const falling = loadChanged((data) => (data.kilometres = { at: data.signals[0].at, km: 50, rising: 'left' }));
  expect(km(falling, 'L')).toBe(50);
  expect(50 - km(falling, 'S')).toBeCloseTo(km(plain, 'S') - km(plain, 'L'), 3);
});

test('an anchor off the track is refused', () => {
  expect(messagesOf(loadChanged((data) => (data.kilometres = { at: '99,99', km: 1 })))).toEqual([
    expect.stringContaining('99,99'),
  ]);
});
