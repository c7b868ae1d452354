/** Which element a place on the relief means. Places are in cells and fractions of them. */
import type { Interlocking } from '../interlocking/interlocking';
import type { Element, GridPoint } from '../station/model';
import { elementAt } from './drawing';
import { namedAt } from './name-aid';

/** A row is this much taller than a column is wide. */
const ROW_SHAPE = 1.5;
/** A symbol has one cell where a track has many, so it counts as this much nearer, as a share of the reach. */
const SYMBOL_PULL = 0.6;

export interface Picking {
  /** The width of the names' characters, if names are shown. */
  characterCells?: number;
  /** How far off, in columns, an element may be. A finger is less exact than a mouse. */
  reachCells?: number;
  /** A route waits for its end, which is a track. */
  wantsTrack?: boolean;
}

export function pick(il: Interlocking, place: GridPoint, picking: Picking): Element | undefined {
  const { characterCells, reachCells = 0, wantsTrack } = picking;
  const own = { x: Math.floor(place.x), y: Math.floor(place.y) };
  const exact =
    elementAt(il, own) ?? (characterCells === undefined ? undefined : namedAt(il.layout, place, characterCells));
  if (reachCells === 0 || (exact && (exact.kind !== 'section' || wantsTrack || !elementAt(il, own)))) return exact;

  let best: Element | undefined = exact;
  let bestCost = Infinity;
  const span = Math.ceil(reachCells);
  for (let y = own.y - span; y <= own.y + span; y++) {
    for (let x = own.x - span; x <= own.x + span; x++) {
      const element = elementAt(il, { x, y });
      const distance = Math.hypot(x + 0.5 - place.x, (y + 0.5 - place.y) * ROW_SHAPE);
      if (!element || distance > reachCells) continue;
      const isWanted = (element.kind === 'section') === (wantsTrack === true);
      const cost = distance - (isWanted ? SYMBOL_PULL * Math.min(reachCells, 1.5) : 0);
      if (cost < bestCost) [best, bestCost] = [element, cost];
    }
  }
  return best;
}
