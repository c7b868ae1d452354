/** The numbers of line tracks and station tracks, by SŽ D1 50 and 51. The line starts on the left, so its left side is up. */

/** For rows from the top: 1 on the left and 2 on the right, 0 in the middle, the others outwards. */
export function lineTrackNumbers(count: number): number[] {
  if (count === 1) return [1];
  const half = count >> 1;
  const side = Array.from({ length: half }, (_, index) => index);
  return [
    ...side.map((index) => 2 * (half - index) - 1),
    ...(count % 2 ? [0] : []),
    ...side.map((index) => 2 * index + 2),
  ];
}

/** Main tracks go by their line tracks. The others count outwards from them, odd on the left; those between them from 51. */
export function stationTrackNumbers(rows: number[], lineRows: number[]): Map<number, number> {
  const sorted = [...new Set(rows)].sort((a, b) => a - b);
  const mains = lineRows.toSorted((a, b) => a - b);
  const ofMains = lineTrackNumbers(mains.length);
  const numbers = new Map(mains.map((row, index) => [row, ofMains[index] ?? 0]));
  const [top = 0, bottom = 0] = [mains[0], mains.at(-1)];
  const count = (own: number[], first: number) => own.forEach((row, index) => numbers.set(row, first + 2 * index));
  count(sorted.filter((row) => row < top).reverse(), (ofMains[0] ?? 1) + 2);
  count(
    sorted.filter((row) => row > bottom),
    mains.length === 1 ? 2 : (ofMains.at(-1) ?? 0) + 2,
  );
  count(
    sorted.filter((row) => !numbers.has(row)),
    51,
  );
  return numbers;
}
