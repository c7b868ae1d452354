import type { TrainNumber } from '../interlocking/state';
import { fromLeftToRight } from '../interlocking/train-numbers';
import { pointKey } from '../station/grid';
import type { Direction, GridPoint, Layout, Section } from '../station/model';
import { cellsFrom, runsRight } from './cells';
import { drawingOf } from './drawing';
import type { TextMark } from './marks';
import { namedAt } from './name-aid';

/** So much of a section's line stays bare, to show its colour. */
const BARE_CELLS = 1;
const LEAN_ROWS = 0.125;

const withArrow = ({ number, direction }: TrainNumber, rightward: Direction) =>
  !direction ? number : direction === rightward ? `${number}▶` : `◀${number}`;

/**
 * The numbers of a section's trains. They interrupt its line towards the head of the train where there is room for
 * them, and else stand beside it: no signal, points, track number or neighbour's colour may be hidden.
 */
export function trainNumberText(
  layout: Layout,
  section: Section,
  trains: TrainNumber[],
  anchor: GridPoint,
  characterCells: number,
): Omit<TextMark, 'color'> {
  const { hits } = drawingOf(layout);
  const rightward = section.segments.some((segment) => runsRight(segment, 'right')) ? 'right' : 'left';
  const numbers = fromLeftToRight(trains).map((train) => withArrow(train, rightward));
  const text = (rightward === 'right' ? numbers : numbers.reverse()).join(' ');
  const cells = [...text].length * characterCells;
  const { y } = anchor;
  const middle = anchor.x + 0.5;
  const isOwn = (x: number) => hits.get(pointKey({ x, y }))?.[0] === section;
  let [left, right] = [anchor.x, anchor.x + 1];
  while (isOwn(left - 1)) left--;
  while (isOwn(right)) right++;

  const isRight = (trains[0]?.direction ?? rightward) === rightward;
  if (section.trackNumber !== undefined) {
    const aside = ([...section.trackNumber].length * characterCells) / 2 + 0.75;
    const sides = [
      { x: middle + aside, align: 'start', room: right - middle - aside },
      { x: middle - aside, align: 'end', room: middle - aside - left },
    ] as const;
    const side = (isRight ? sides : sides.toReversed()).find(({ room }) => room >= cells + BARE_CELLS / 2);
    if (side) return { text, x: side.x, y, align: side.align };
  } else if (right - left >= cells + BARE_CELLS) {
    if (!section.line) return { text, x: (left + right) / 2, y };
    return isRight ? { text, x: right - 0.25, y, align: 'end' } : { text, x: left + 0.25, y, align: 'start' };
  }

  const covered = (x: number, row: number) =>
    cellsFrom({ x: Math.floor(x - cells / 2), y: row }, Math.ceil(cells) + 1).filter((cell) =>
      hits.has(pointKey(cell)),
    );
  const hiddenNames = (x: number, row: number) =>
    new Set(
      Array.from({ length: Math.ceil(cells * 2) + 1 }, (_, half) =>
        namedAt(layout, { x: x + (half - cells) / 2, y: row }, characterCells),
      ).filter((owner) => owner && owner !== section),
    );
  const cost = ({ shift, rows }: { shift: number; rows: number }) =>
    100 * covered(middle + shift, y + rows).length +
    3 * hiddenNames(middle + shift, y + rows).size +
    2 * Math.abs(shift) +
    Math.sign(covered(middle, y + 2 * rows).length);
  const places = [0, -1, 1, -2, 2, -3, 3].flatMap((shift) => [-1, 1].map((rows) => ({ shift, rows })));
  const { shift, rows } = places.reduce((best, place) => (cost(place) < cost(best) ? place : best));
  return { text, x: middle + shift, y: y + rows * (1 - LEAN_ROWS), layer: 'number' };
}
