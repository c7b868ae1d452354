/** The cells of a Staničář drawing. */
import { childrenOf, type XmlElement } from '../../files/xml';
import { pointKey } from '../../station/grid';
import type { TrackCell } from '../cell-track';
import { decimal } from '../imported';

const ROLES = {
  '': 'track',
  0: 'track',
  1: 'track',
  2: 'points',
  3: 'points',
  4: 'signal',
  5: 'platform',
  8: 'bufferStop',
  10: 'shuntSignal',
  11: 'link',
  13: 'crossing',
  14: 'derailer',
} as const;

export interface PlanCell extends TrackCell {
  role: (typeof ROLES)[keyof typeof ROLES] | 'entry';
  attributes: Partial<Record<string, string>>;
  lengthM: number;
  /** Its text up to the first slash, and the marks after it: "1/Li", "8/MK", "/AB". */
  label: string;
  marks: string[];
}

const TRACK_WAYS: Partial<Record<string, string>> = { 45: 'LU', 135: 'UR', 225: 'DR', 315: 'LD', 90: 'UD', 270: 'UD' };
/** A guess: the file leaves its default out. */
const USUAL_CELL_M = 50;
const MAX_EMPTY_ROWS = 5;
const MAX_COORDINATE = 5000;

function cellOf({ attributes }: XmlElement): PlanCell[] {
  const { tvar = '', smer = '0', typ, text = '', cislo, delka } = attributes as PlanCell['attributes'];
  const [x, y] = [Number(attributes.x ?? 0), Number(attributes.y ?? 0)];
  const drawn = Object.hasOwn(ROLES, tvar) ? ROLES[tvar as keyof typeof ROLES] : undefined;
  if (!drawn || typ === 'BEZKOLEJE' || ![x, y].every((n) => Number.isInteger(n) && Math.abs(n) <= MAX_COORDINATE))
    return [];
  const role = typ === 'VSTUPVYSTUP' ? 'entry' : drawn;
  const isTurned = smer === '180';
  const [label = '', ...marks] = text.split('/').map((part) => part.trim());
  const cell: PlanCell = {
    x,
    y,
    role,
    attributes,
    label,
    marks,
    lengthM: decimal(delka) ?? USUAL_CELL_M,
    ways: ['LR'],
  };
  // The sign of a section's number says something of points, and nothing of the section.
  if (!['signal', 'shuntSignal', 'entry', 'link'].includes(role)) cell.group = cislo?.replace('-', '');
  if (role === 'track') cell.ways = [TRACK_WAYS[smer] ?? 'LR'];
  if (role === 'bufferStop') cell.closed = isTurned ? 'L' : 'R';
  if (role === 'signal' || role === 'shuntSignal') cell.faces = isTurned ? 'L' : 'R';
  if (role !== 'points') return [cell];
  const [level, branch] = [isTurned ? 'RL' : 'LR', (tvar === '2') === isTurned ? 'D' : 'U'];
  return [{ ...cell, isPoints: true, ways: [level, `${level.charAt(0)}${branch}`] }];
}

/** Long runs of empty rows, which keep the hidden track out of sight, are closed up. */
export function cellsOf(grid: XmlElement | undefined): PlanCell[] {
  const drawn = new Map(
    childrenOf(grid, 'policko')
      .flatMap(cellOf)
      .map((cell) => [pointKey(cell), cell]),
  );
  // The road between two tracks is not always marked as having none.
  const cells = [...drawn.values()].filter(
    ({ role, x, y }) => role !== 'crossing' || [x - 1, x + 1].some((next) => drawn.has(pointKey({ x: next, y }))),
  );
  const rows = new Map<number, number>();
  let [before, ours] = [-Infinity, -1];
  for (const row of [...new Set(cells.map(({ y }) => y))].sort((a, b) => a - b)) {
    rows.set(row, (ours += Math.min(row - before, MAX_EMPTY_ROWS + 1)));
    before = row;
  }
  return cells.map((cell) => ({ ...cell, y: rows.get(cell.y) ?? 0 }));
}
