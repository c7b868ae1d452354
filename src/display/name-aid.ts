/** The names beside the symbols, which a real relief does not have. Where they go depends on how wide a character is. */
import { designationOf } from '../station/detectors';
import { pointKey } from '../station/grid';
import { blockSegment, outerSection } from '../station/lines';
import type { Element, GridPoint, Layout, Section } from '../station/model';
import { remembered } from '../station/remembered';
import { runsRight } from './cells';
import { drawingOf } from './drawing';
import { textCells, type Mark } from './marks';
import { palette } from './palette';

const LEAN_ROWS = 0.25;
/** So much of a section's line stays bare around a name in it, to show its colour. */
const BARE_CELLS = 1.5;
const RETRIES = 3;
const KINDS_BY_RANK = ['signal', 'points', 'crossing', 'device', 'lineEnd', 'section'];

interface Names {
  marks: Map<Element, Mark[]>;
  /** Whose name covers a half of a cell. */
  owners: Map<string, Element>;
}

const namesByWidth = remembered<Layout, Map<number, Names>>(() => new Map());

function namesOf(layout: Layout, characterCells: number): Names {
  const byWidth = namesByWidth(layout);
  const names = byWidth.get(characterCells) ?? placeAll(layout, characterCells);
  byWidth.set(characterCells, names);
  return names;
}

export const nameMarks = (layout: Layout, element: Element, characterCells: number): Mark[] =>
  namesOf(layout, characterCells).marks.get(element) ?? [];

/** The element whose name covers that place. */
export const namedAt = (layout: Layout, { x, y }: GridPoint, characterCells: number): Element | undefined =>
  namesOf(layout, characterCells).owners.get(pointKey({ x: Math.floor(x * 2), y: Math.floor(y) }));

const halvesOf = (left: number, width: number, y: number) =>
  Array.from({ length: Math.ceil(width * 2 - 0.25) }, (_, half) => ({ x: Math.round(left * 2) + half, y }));

/** Names that found no room choose first in the next try, since their neighbours may have other places. */
function placeAll(layout: Layout, characterCells: number): Names {
  const named = [...drawingOf(layout).anchors.keys()].filter(
    (element) => nameOf(element, characterCells) !== undefined,
  );
  let best = placeNames(layout, characterCells, []);
  let last = best;
  const first: Element[] = [];
  for (let tries = 0; tries < RETRIES && best.marks.size < named.length; tries++) {
    const { marks } = last;
    first.unshift(...named.filter((element) => !marks.has(element)));
    last = placeNames(layout, characterCells, first);
    if (last.marks.size > best.marks.size) best = last;
  }
  return best;
}

/** Finds each name a free place beside its symbol, or else a row further off, with a line that leads to it. */
function placeNames(layout: Layout, characterCells: number, first: Element[]): Names {
  const { anchors, hits, bounds } = drawingOf(layout);
  const names: Names = { marks: new Map(), owners: new Map() };
  const taken = new Set<string>();
  const take = (halves: GridPoint[]) => halves.forEach((half) => taken.add(pointKey(half)));
  const isClear = ({ x, y }: GridPoint) =>
    !names.owners.has(pointKey({ x, y })) && !hits.has(pointKey({ x: Math.floor(x / 2), y }));
  const isFree = ({ x, y }: GridPoint) =>
    !taken.has(pointKey({ x, y })) &&
    !hits.has(pointKey({ x: Math.floor(x / 2), y })) &&
    (characterCells <= 0.5 || (x >= 2 * bounds.left && x < 2 * bounds.right));
  for (const { y, fromX, toX } of layout.stations.flatMap(({ platforms }) => platforms))
    take(halvesOf(fromX, toX - fromX, y));
  // At a small scale a detector's text is wider than its cells.
  for (const [element, { x, y }] of anchors) {
    const text = element.kind === 'detector' ? designationOf(element) : '';
    const width = [...text].length * characterCells;
    take(halvesOf(x + (textCells(text) - width) / 2, width, y));
  }

  const place = (element: Element, anchor: GridPoint, text: string, candidates: Candidates, led = true) => {
    const width = [...text].length * characterCells;
    const leader = (y: number) =>
      led && element.kind !== 'lineEnd' && Math.abs(y - anchor.y) === 2 ? [{ x: anchor.x, y: (y + anchor.y) / 2 }] : [];
    const isTrackBeyond = (y: number) => hits.has(pointKey({ x: anchor.x, y: y + Math.sign(y - anchor.y) }));
    const free = candidates(element, anchor, width).filter(
      ({ x, y }) =>
        halvesOf(x, width, y).every(isFree) &&
        (led || !isTrackBeyond(y)) &&
        leader(y).every((cell) => halvesOf(cell.x, 1, cell.y).every(isClear)),
    );
    // Between two tracks a name could be taken for the other's, so an outer side is better, and it leans to its own.
    const found = free.find(({ y }) => y !== anchor.y && !isTrackBeyond(y)) ?? free[0];
    if (!found) return;
    const { x, y } = found;
    take(halvesOf(x - 0.5, width + 1, y));
    for (const half of halvesOf(x, width, y)) names.owners.set(pointKey(half), element);
    const lean = Math.abs(y - anchor.y) === 1 ? (anchor.y - y) * LEAN_ROWS : 0;
    const color = palette.nameAid;
    names.marks.set(element, [
      { text, x: Math.round(x * 2) / 2 + width / 2, y: y + lean, color },
      ...leader(y).map((cell): Mark => ({ shape: 'leader', layer: 'ground', ...cell, color })),
    ]);
  };
  /** A section with no room beside it carries its name in its line, as a station track does its number. */
  const inscribe = (element: Element, { x, y }: GridPoint, text: string) => {
    const isOwn = (column: number) => hits.get(pointKey({ x: column, y }))?.[0] === element;
    let [left, right] = [x, x + 1];
    while (isOwn(left - 1)) left--;
    while (isOwn(right)) right++;
    if (element.kind !== 'section' || right - left < [...text].length * characterCells + BARE_CELLS) return;
    names.marks.set(element, [{ text, x: (left + right) / 2, y, color: palette.nameAid, background: palette.black }]);
  };
  const beside = (candidates: Candidates, led?: boolean) => (element: Element, anchor: GridPoint, text: string) =>
    place(element, anchor, text, candidates, led);
  const ranked = KINDS_BY_RANK.flatMap((kind) => [...anchors.keys()].filter((element) => element.kind === kind));
  for (const elements of [first, ranked]) {
    for (const attempt of [beside(usualPlaces), inscribe, beside(lastResorts), beside(outerRows, false)]) {
      for (const element of elements) {
        const [anchor, text] = [anchors.get(element), nameOf(element, characterCells)];
        if (anchor && text !== undefined && !names.marks.has(element)) attempt(element, anchor, text);
      }
    }
  }
  return names;
}

/** Station tracks carry their number, and the section of points goes by them. */
export function nameOf(element: Element, characterCells = 0.5): string | undefined {
  if (!KINDS_BY_RANK.includes(element.kind)) return undefined;
  if (element.kind === 'signal' && element.type === 'block') return undefined;
  if (element.kind === 'section' && (element.trackNumber !== undefined || element.points.length > 0)) return undefined;
  if (element.kind === 'section' && characterCells > 0.5) return crampedNameOf(element);
  if (element.kind !== 'lineEnd') return element.name;
  const { line, departure, station, entrySignal } = element;
  const siblings = station.lineEnds.filter((other) => other.line.neighbour === line.neighbour);
  const isTopmost = siblings.every((other) => other.entrySignal.node.y >= entrySignal.node.y);
  return !line.ends[departure] && isTopmost ? line.neighbour : undefined;
}

/** "1T2 PO-CB" is "1T2", since its line says the rest; and a detector's text serves a section of the same name. */
function crampedNameOf({ name, line, supplementary }: Section): string | undefined {
  if (supplementary.some((detector) => designationOf(detector) === name)) return undefined;
  return line ? name.replace(/ \S+-\S+$/, '') : name;
}

/** Left edges, the best first. */
type Candidates = (element: Element, anchor: GridPoint, width: number) => GridPoint[];

const around = (lefts: number[], rows: number[], y: number) =>
  rows.flatMap((row) => lefts.map((x) => ({ x, y: y + row })));

const usualPlaces: Candidates = (element, { x, y }, width) => {
  const centred = x + 0.5 - width / 2;
  if (element.kind === 'signal') {
    const [behind, side] = runsRight(element.rear, element.facing) ? [x + 1 - width, 1] : [x, -1];
    return around([behind, behind - side / 2, centred, behind - side], [side, -side], y);
  }
  if (element.kind === 'lineEnd') {
    const end = blockSegment(outerSection(element.line, element.departure)).ends[element.departure];
    return around([end.x < x ? end.x : end.x - width], [-2, -3], end.y);
  }
  if (element.kind === 'crossing') return around([x + 1, x - width, centred], [0, -1], y);
  return around([centred, centred - 0.5, centred + 0.5], element.kind === 'points' ? [1, -1] : [-1, 1], y);
};

/** Any place from which the name still touches its symbol's column. */
const lastResorts: Candidates = ({ kind }, { x, y }, width) => {
  // Points have their own diagonal in the way.
  const reach = Math.floor(width + (kind === 'points' ? 3 : 1));
  const shifts = Array.from({ length: 2 * reach + 1 }, (_, index) => (index % 2 ? -index - 1 : index) / 4);
  const lefts = shifts.map((shift) => x + 0.5 - width / 2 + shift);
  return [...around(lefts, [-1, 1, 0], y), ...around(lefts.slice(0, 2 * reach - 1), [-2, 2], y)];
};

/** Straight above or below, where another name or an arrow leaves no room for a line that leads to it. */
const outerRows: Candidates = (_, { x, y }, width) => around([x + 0.5 - width / 2], [2, -2], y);
