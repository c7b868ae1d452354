import type { TrainNumber } from '../interlocking/state';
import { fromLeftToRight } from '../interlocking/train-numbers';
import { pointKey } from '../station/draft';
import type { Direction, GridPoint, Layout, Section } from '../station/model';
import { cellsFrom } from './cells';
import { drawingOf } from './drawing';
import { leftEdge, textCells, type TextMark } from './marks';

type Place = Pick<TextMark, 'x' | 'align'>;

const withArrow = ({ number, direction }: TrainNumber) =>
  direction === 'left' ? `◀${number}` : direction ? `${number}▶` : number;

/** The numbers of a section's trains. `roomCells` is the length of its level track. */
export function trainNumberText(
  layout: Layout,
  section: Section,
  trains: TrainNumber[],
  anchor: GridPoint,
  roomCells: number,
): Omit<TextMark, 'color'> {
  const text = fromLeftToRight(trains).map(withArrow).join(' ');
  const cells = textCells(text);
  const direction = trains[0]?.direction ?? 'right';
  const usual = usualPlace(section, roomCells, anchor.x + 0.5, cells, direction);
  return { text, y: anchor.y, ...clearOfSignals(layout, section, anchor.y, usual, cells, direction) };
}

/** On a line a number ends short of the signal ahead. On a station track it stands beside the track number, towards the head. */
function usualPlace(section: Section, roomCells: number, middle: number, cells: number, direction: Direction): Place {
  const isRight = direction === 'right';
  const front = section.line && section.segments[0]?.ends[direction];
  if (front) return isRight ? { x: front.x - 1, align: 'end' } : { x: front.x + 1, align: 'start' };
  const asideCells = textCells(section.trackNumber ?? '') + 0.5;
  if (section.trackNumber === undefined || asideCells + cells + 1 > roomCells / 2) return { x: middle };
  return isRight ? { x: middle + asideCells, align: 'start' } : { x: middle - asideCells, align: 'end' };
}

/** A number too long for its section must not hide a station's signal. In a station it falls back over its own train. */
function clearOfSignals(
  layout: Layout,
  section: Section,
  y: number,
  usual: Place,
  cells: number,
  direction: Direction,
): Place {
  const { hits } = drawingOf(layout);
  const left = leftEdge(usual, cells);
  const reachCells = Math.ceil(cells) + 2;
  const signalColumns = cellsFrom({ x: Math.floor(left) - reachCells, y }, 3 * reachCells)
    .filter((cell) => hits.get(pointKey(cell))?.some((hit) => hit.kind === 'signal' && hit.type !== 'block'))
    .map(({ x }) => x);
  const isClear = (place: Place) =>
    signalColumns.every((x) => x + 1 <= leftEdge(place, cells) || x >= leftEdge(place, cells) + cells);
  const cost = (place: Place) => {
    const forward = (leftEdge(place, cells) - left) * (direction === 'right' ? 1 : -1);
    return Math.abs(forward) * (forward > 0 && !section.line ? 2 : 1);
  };
  const beside = signalColumns.flatMap((x): Place[] => [
    { x, align: 'end' },
    { x: x + 1, align: 'start' },
  ]);
  return [usual, ...beside].filter(isClear).sort((a, b) => cost(a) - cost(b))[0] ?? usual;
}
