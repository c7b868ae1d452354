/** What the workstation and the trainer draw over the relief: none of it is the interlocking's state. */
import { areaOf, mayLieFor } from '../interlocking/approach';
import { currentRoute, isTrainRoute, planOf, type Interlocking } from '../interlocking/interlocking';
import { opposite, type Element, type GridPoint, type Layout, type RoutePlan, type Signal } from '../station/model';
import { walk } from '../station/walk';
import { cellsFrom, piecesOf, signalCell } from './cells';
import { drawingOf } from './drawing';
import type { Mark } from './marks';
import type { Selection } from './menu';
import { palette } from './palette';

const ground = (cells: GridPoint[], color: number): Mark[] =>
  cells.map(({ x, y }) => ({ shape: 'fill', layer: 'ground', x, y, color }));
const anchorsOf = (layout: Layout, elements: Element[]) =>
  elements.flatMap((element) => drawingOf(layout).anchors.get(element) ?? []);

export const frames = (cells: GridPoint[], color: number): Mark[] =>
  cells.map(({ x, y }) => ({ shape: 'frame', layer: 'text', x, y, color }));
export const framesOn = (layout: Layout, elements: Element[], color: number): Mark[] =>
  frames(anchorsOf(layout, elements), color);

/** Catches the eye: a frame on a tinted ground that reaches a cell to either side. */
export const pointersAt = (layout: Layout, elements: Element[], color: number): Mark[] =>
  elements.flatMap((element) => {
    const own = anchorsOf(layout, [element]);
    const around = (cells: number) => own.flatMap(({ x, y }) => cellsFrom({ x: x - 1, y }, cells));
    // A station's symbol is two cells wide and a frame would cut it, so it has a brighter ground instead.
    if (element.kind === 'station') return ground(around(4), (color >> 1) & 0x7f7f7f);
    return [...ground(around(3), (color >> 2) & 0x3f3f3f), ...frames(own, color)];
  });

/** Where somebody clicked, numbered in order. */
export const clickMarks = (layout: Layout, elements: Element[]): Mark[] => [
  ...pointersAt(layout, elements, palette.cursor),
  ...anchorsOf(layout, elements).map(({ x, y }, index) => ({
    text: ` ${index + 1} `,
    x: x + 0.5,
    y: y - 1,
    color: palette.black,
    background: palette.cursor,
  })),
];

export function selectionMarks(layout: Layout, { code, from, via }: Selection): Mark[] {
  const color =
    code === 'VC' || code === 'VCRP' ? palette.green : code === 'PN' || code === 'PP' ? palette.cyan : palette.white;
  const [start, ...passed] = [from, ...via].flatMap((id) => layout.elements.get(id) ?? []);
  const around = anchorsOf(layout, start ? [start] : []).flatMap(({ x, y }) =>
    [x - 1, x + 1].map((side) => ({ x: side, y })),
  );
  // The signal's own cell is dimmed, or a green signal would vanish on a green ground.
  const own = start ? pointersAt(layout, [start], color) : [];
  return [...own, ...ground(around, color), ...framesOn(layout, passed, color)];
}

export const wayMarks = ({ segments }: RoutePlan): Mark[] => ground(segments.flatMap(piecesOf), palette.preview);

/** A row of the locking table: its way on a tinted ground, its flank elements framed. */
export function planMarks(layout: Layout, plan: RoutePlan): Mark[] {
  const flank = [...plan.flankPoints.map(({ points }) => points), ...plan.flankSignals.map(({ signal }) => signal)];
  return [
    ...wayMarks(plan),
    ...framesOn(layout, [plan.from], palette.green),
    ...framesOn(layout, flank, palette.blame),
  ];
}

const MAX_AREAS_ON_A_TRACK = 3;

/** Each signal's approach area as a coloured band along the track, as the letter's arrows show it. */
export function areaMarks(il: Interlocking, signals: Signal[]): Mark[] {
  return signals.flatMap((signal, index) => {
    const route = currentRoute(il, signal);
    const area = areaOf(il, signal, route ? isTrainRoute(route) : signal.type !== 'shunt');
    const slot = index % MAX_AREAS_ON_A_TRACK;
    const color = palette.areas[slot] ?? palette.yellow;
    const reached = walk({
      from: signal.rear,
      direction: opposite(signal.facing),
      lengthM: Infinity,
      takes: (link) => mayLieFor(il, link) && area.includes(link.segment.section),
    });
    const cells = reached.flatMap(({ segment }) => piecesOf(segment));
    return [
      ...cells.map(({ x, y }): Mark => ({ shape: 'underline', layer: 'text', x, y: y + slot / 6, color })),
      ...frames([signalCell(signal)], color),
    ];
  });
}

export const signalsWithRoutes = (il: Interlocking): Signal[] =>
  Object.values(il.interlocking.routes).map((route) => planOf(il, route).from);
