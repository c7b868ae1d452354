import { pointKey } from '../station/draft';
import { blockSegment, outerSection } from '../station/lines';
import type { Element, GridPoint, Layout } from '../station/model';
import { textCells, type TextMark } from './marks';
import { palette } from './palette';

const LEAN_ROWS = 0.25;
/** Room for a track number and a train number between two names. */
const LONG_TRACK_CELLS = 18;

/** Finds each name a free place beside its symbol. One that has none is left out; the top bar still gives it. */
export function placeNames(
  layout: Layout,
  anchors: Map<Element, GridPoint>,
  hits: Map<string, Element[]>,
  widthScale: number,
): Map<Element, TextMark> {
  const takenHalves = new Set<string>();
  const halvesOf = (left: number, width: number, y: number) =>
    Array.from({ length: Math.round(width * 2) }, (_, half) => ({ x: Math.round(left * 2) + half, y }));
  const take = (halves: GridPoint[]) => halves.forEach((half) => takenHalves.add(pointKey(half)));
  const isFree = ({ x, y }: GridPoint) =>
    !takenHalves.has(pointKey({ x, y })) && !hits.has(pointKey({ x: Math.floor(x / 2), y }));
  for (const { y, fromX, toX } of layout.stations.flatMap(({ platforms }) => platforms))
    take(halvesOf(fromX, toX - fromX, y));

  const names = new Map<Element, TextMark>();
  for (const kind of ['signal', 'points', 'crossing', 'lineEnd', 'section']) {
    for (const [element, anchor] of anchors) {
      const text = element.kind === kind ? nameOf(element) : undefined;
      if (text === undefined) continue;
      const width = textCells(text) * widthScale;
      const free = candidates(element, anchor, width).filter(({ x, y }) => halvesOf(x, width, y).every(isFree));
      // Between two tracks a name could be taken for the other's, so an outer side is better, and it leans to its own.
      const place = free.find(({ y }) => !hits.has(pointKey({ x: anchor.x, y: 2 * y - anchor.y }))) ?? free[0];
      const isClear = place && !hits.has(pointKey({ x: anchor.x, y: 2 * place.y - anchor.y }));
      const onTrack = !isClear && widthScale > 1 ? onOwnTrack(element, anchor, text) : undefined;
      if (onTrack) names.set(element, onTrack);
      if (onTrack || !place) continue;
      take(halvesOf(place.x - 0.5, width + 1, place.y));
      names.set(element, {
        text,
        x: Math.round(place.x * 2) / 2 + width / 2,
        y: place.y + (Math.abs(place.y - anchor.y) === 1 ? (anchor.y - place.y) * LEAN_ROWS : 0),
        color: palette.nameAid,
      });
    }
  }
  return names;
}

/** At the smallest zoom a name has no room to lean, so a signal's goes on its own station track, if that is long. */
function onOwnTrack(element: Element, { x, y }: GridPoint, text: string): TextMark | undefined {
  if (element.kind !== 'signal' || element.rear.section.trackNumber === undefined) return undefined;
  if (element.rear.vertices.length < LONG_TRACK_CELLS + 2 * text.length) return undefined;
  const side =
    element.facing === 'right' ? ({ x: x - 0.5, align: 'end' } as const) : ({ x: x + 1.5, align: 'start' } as const);
  return { text, ...side, y, color: palette.nameAid, background: palette.black };
}

function nameOf(element: Element): string | undefined {
  if (element.kind === 'signal' && element.type === 'block') return undefined;
  if (element.kind === 'section' && (element.trackNumber !== undefined || element.points.length > 0)) return undefined;
  if (element.kind === 'lineEnd') return element.line.ends[element.departure] ? undefined : element.line.neighbour;
  return element.name;
}

/** Left edges, the best first. */
function candidates(element: Element, { x, y }: GridPoint, width: number): GridPoint[] {
  const centred = x + 0.5 - width / 2;
  const around = (lefts: number[], rows: number[]) =>
    rows.flatMap((row) => lefts.map((left) => ({ x: left, y: y + row })));
  if (element.kind === 'signal') {
    const [behind, side] = element.facing === 'right' ? [x + 1 - width, 1] : [x, -1];
    return around([behind, behind - side / 2, centred, behind - side], [side, -side]);
  }
  if (element.kind === 'lineEnd') {
    const end = blockSegment(outerSection(element.line, element.departure)).ends[element.departure];
    const siblings = element.station.lineEnds.filter(({ line }) => line.neighbour === element.line.neighbour);
    const isTopmost = siblings.every(({ entrySignal }) => entrySignal.node.y >= element.entrySignal.node.y);
    return isTopmost
      ? [-2, -3].map((rows) => ({ x: element.departure === 'left' ? end.x : end.x - width, y: end.y + rows }))
      : [];
  }
  if (element.kind === 'crossing') return around([x + 1, x - width, centred], [0, -1]);
  return around([centred, centred - 0.5, centred + 0.5], element.kind === 'points' ? [1, -1] : [-1, 1]);
}
