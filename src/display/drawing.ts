import { lineState, type Interlocking } from '../interlocking/interlocking';
import { designationOf } from '../station/detectors';
import { pointKey } from '../station/grid';
import { blockSegment } from '../station/lines';
import type { Element, GridPoint, Layout, LineEnd, Section, Station } from '../station/model';
import { ofKind } from '../station/names';
import { remembered } from '../station/remembered';
import { cellsFrom, endPoint, piecesOf, pointsCell, runsRight, signalCell } from './cells';
import { textCells } from './marks';

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where everything stands on the grid. It depends on the layout alone. */
export interface Drawing {
  bounds: Bounds;
  /** A cell in which the element takes clicks. */
  anchors: Map<Element, GridPoint>;
  /** Who takes a click in a cell, the topmost first. */
  hits: Map<string, Element[]>;
}

export const DESK_CELLS = 3;
const ARROW_GAP_CELLS = 3;
const APPROACH_CELLS = 8;

export const drawingOf = remembered(draw);

function draw(layout: Layout): Drawing {
  const elements = layout.stations.flatMap((station) => station.elements);
  const hits = new Map<string, Element[]>();
  const anchors = new Map<Element, GridPoint>();
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const claim = (element: Element, cells: GridPoint[]) => {
    for (const cell of cells) {
      hits.set(pointKey(cell), [element, ...(hits.get(pointKey(cell)) ?? [])]);
      bounds.left = Math.min(bounds.left, cell.x);
      bounds.right = Math.max(bounds.right, cell.x + 1);
      // Rows are left above and below for names.
      bounds.top = Math.min(bounds.top, cell.y - (element.kind === 'station' ? 0 : 2));
      bounds.bottom = Math.max(bounds.bottom, cell.y + 2);
    }
  };

  const sections = ofKind(elements, 'section');
  // A level piece wins a cell that it shares with the corner of a diagonal.
  for (const diagonal of [true, false]) {
    for (const section of sections)
      claim(
        section,
        section.segments.flatMap(piecesOf).filter((piece) => piece.diagonal === diagonal),
      );
  }
  for (const element of elements.filter(({ kind }) => kind !== 'section')) {
    const cells = cellsOf(element, hits);
    claim(element, cells);
    if (cells[0]) anchors.set(element, cells[0]);
  }
  for (const { text, x, y } of layout.stations.flatMap(({ texts }) => texts)) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x + Math.ceil(textCells(text)));
    bounds.top = Math.min(bounds.top, y);
    bounds.bottom = Math.max(bounds.bottom, y + 1);
  }
  for (const section of sections) {
    const anchor = sectionAnchor(section, hits);
    if (anchor) anchors.set(section, { x: anchor.x, y: anchor.y });
  }
  return { bounds, anchors, hits };
}

/** A station with the first cells of its lines, and all the rows of its own elements. */
export function stationBounds(layout: Layout, station: Station): Bounds {
  const { anchors, bounds } = drawingOf(layout);
  const isInside = (element: Element) =>
    element.kind === 'section'
      ? !element.line
      : element.kind === 'signal'
        ? element.type !== 'block'
        : element.kind !== 'crossing';
  const cells = station.elements.filter(isInside).flatMap((element) => anchors.get(element) ?? []);
  const [columns, rows] = [cells.map(({ x }) => x), cells.map(({ y }) => y)];
  return {
    left: Math.max(bounds.left, Math.min(...columns) - APPROACH_CELLS),
    right: Math.min(bounds.right, Math.max(...columns) + 1 + APPROACH_CELLS),
    top: Math.max(bounds.top, Math.min(...rows) - 2),
    bottom: Math.min(bounds.bottom, Math.max(...rows) + 2),
  };
}

function cellsOf(element: Element, hits: Drawing['hits']): GridPoint[] {
  switch (element.kind) {
    case 'station':
      return cellsFrom(element.desk, DESK_CELLS + Math.ceil(textCells(element.name)) + 1);
    case 'points':
      return [pointsCell(element)];
    case 'signal':
      return [signalCell(element)];
    case 'crossing':
      // The cells of the road come first: those of the track belong to their sections too.
      return [-1, 1, 0].flatMap((rows) => element.tracks.map(({ cell }) => ({ x: cell.x, y: cell.y + rows })));
    case 'detector':
      return element.at ? cellsFrom(element.at, Math.ceil(textCells(designationOf(element)))) : [];
    case 'device':
      return [element.at];
    case 'lineEnd':
      return arrowCells(element, hits);
    case 'section':
      return [];
  }
}

/** Near the station's end of the line, on the side away from a neighbouring track. */
function arrowCells({ line, entrySignal }: LineEnd, hits: Drawing['hits']): GridPoint[] {
  const { rear, facing } = entrySignal;
  const node = endPoint(rear, facing);
  const width = line.sections.reduce((cells, section) => cells + blockSegment(section).vertices.length - 1, 0);
  const gap = Math.max(0, Math.min(ARROW_GAP_CELLS, Math.floor(width / 2) - 2));
  const x = runsRight(rear, facing) ? node.x - gap - 2 : node.x + gap;
  const isFree = (rows: number) => cellsFrom({ x, y: node.y + rows }, 2).every((cell) => !hits.has(pointKey(cell)));
  const rows = [-1, 1].find((side) => isFree(side) && isFree(2 * side)) ?? (isFree(-1) ? -1 : 1);
  return cellsFrom({ x, y: node.y + rows }, 2);
}

/** The cell nearest the middle that no other symbol covers. */
function sectionAnchor(section: Section, hits: Drawing['hits']): GridPoint | undefined {
  const pieces = section.segments.flatMap(piecesOf);
  const middle = pieces.reduce((sum, { x }) => sum + x, 0) / pieces.length;
  const covers = (piece: GridPoint) => (hits.get(pointKey(piece))?.[0] === section ? 0 : 1e6);
  const cost = (piece: (typeof pieces)[number]) =>
    covers(piece) + (piece.diagonal || piece.upright ? 1e3 : 0) + Math.abs(piece.x - middle);
  return pieces.sort((a, b) => cost(a) - cost(b))[0];
}

/** Only the block signals for the line's present direction are shown. */
export function isShown(il: Interlocking, element: Element): boolean {
  const line = element.kind === 'signal' && element.type === 'block' ? element.rear.section.line : undefined;
  return !line || (element.kind === 'signal' && lineState(il, line).direction === element.facing);
}

export const elementAt = (il: Interlocking, cell: GridPoint): Element | undefined =>
  drawingOf(il.layout)
    .hits.get(pointKey(cell))
    ?.find((element) => isShown(il, element));

/** The element that an arrow key moves to: the nearest one that way, with a strong liking for the same row. */
export function neighbourOf(il: Interlocking, from: Element | undefined, dx: number, dy: number): Element | undefined {
  const { anchors } = drawingOf(il.layout);
  const shown = [...anchors].filter(([element]) => isShown(il, element));
  const origin = from && anchors.get(from);
  if (!origin) return (shown.find(([element]) => element.kind === 'signal') ?? shown[0])?.[0];
  let best: Element | undefined;
  let bestCost = Infinity;
  for (const [element, { x, y }] of shown) {
    const along = (x - origin.x) * dx + (y - origin.y) * dy;
    const across = Math.abs((x - origin.x) * dy + (y - origin.y) * dx);
    const cost = dx === 0 ? along * 4 + across : along + across * 40;
    if (along > 0 && cost < bestCost) [best, bestCost] = [element, cost];
  }
  return best ?? from;
}
