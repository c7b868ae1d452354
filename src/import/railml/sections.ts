/** Cuts the edges into sections. A railML file's own are no help: many files have none, or wrong ones. */
import { clamp } from '../imported';
import type { Step } from '../../station/polylines';
import type { Spot } from './equipment';
import type { Edge, Junction } from './network';

/** So much of each leg belongs to the section of its points. */
const LEG_M = 30;
const SAME_PLACE_M = 1;
const METRES_PER_CELL = 80;

/** A part of an edge that lies in one section. */
export interface Piece {
  fromM: number;
  toM: number;
  /** The junction whose section it belongs to. */
  junction?: Junction;
  /** The signals at its right end. */
  signals: Spot[];
  /** Derailers, crossings and platforms, each of which takes a cell. */
  holds: Spot[];
  steps: Step[];
}

export const isFork = ({ edges }: Junction): boolean => edges.left.length + edges.right.length > 2;
const cuts = ({ tag }: Spot) => tag === 'signalIS' || tag === 'trainDetectionElement';

export function piecesOf({ lengthM, nodes }: Edge, spots: Spot[]): Piece[] {
  const marginM = Math.min(SAME_PLACE_M, lengthM / 4);
  const joints: { atM: number; signals: Spot[] }[] = [];
  for (const spot of spots.filter(cuts)) {
    const atM = clamp(spot.atM, marginM, lengthM - marginM);
    const last = joints.at(-1);
    const isFree = last?.signals.every(({ facing }) => spot.tag !== 'signalIS' || facing !== spot.facing);
    const joint = last && isFree && atM - last.atM < SAME_PLACE_M ? last : { atM, signals: [] };
    if (joint !== last) joints.push(joint);
    if (spot.tag === 'signalIS') joint.signals.push(spot);
  }
  const [forksLeft, forksRight] = [isFork(nodes.left), isFork(nodes.right)];
  if (joints.length === 0 && forksLeft && forksRight && lengthM < 4 * LEG_M)
    joints.push({ atM: lengthM / 2, signals: [] });
  if (forksLeft && (joints[0]?.atM ?? Infinity) > 4 * LEG_M)
    joints.unshift({ atM: Math.min(LEG_M, lengthM / 3), signals: [] });
  const lastM = joints.at(-1)?.atM ?? -Infinity;
  if (forksRight && lengthM - lastM > 4 * LEG_M)
    joints.push({ atM: lengthM - Math.min(LEG_M, lengthM / 3), signals: [] });
  const held = spots.filter((spot) => !cuts(spot) && spot.tag !== 'border');
  return [...joints, { atM: lengthM, signals: [] }].map(({ atM: toM, signals }, index) => {
    const fromM = joints[index - 1]?.atM ?? 0;
    const isLast = index === joints.length;
    const junction = index === 0 && forksLeft ? nodes.left : isLast && forksRight ? nodes.right : undefined;
    const holds = held.filter(({ atM }) => atM >= fromM && (atM < toM || isLast));
    return { fromM, toM, junction, signals, holds, steps: [] };
  });
}

export const cellsFor = ({ fromM, toM, junction, holds }: Piece): number =>
  (junction ? 2 : clamp(Math.round((toM - fromM) / METRES_PER_CELL), 3, 12)) + 2 * holds.length;

/** A short edge between two junctions, with nothing on it. */
export const isBare = (pieces: Piece[]): boolean =>
  pieces.length <= 3 && pieces.every(({ signals, holds }) => signals.length + holds.length === 0);

/** Shares the edge's steps among its pieces. The diagonals go to the outer ones, and spare cells to the longest. */
export function shareSteps(pieces: Piece[], steps: Step[]): Piece[] {
  const isLevel = ([a, b]: Step) => a.y === b.y;
  const [first, last] = [pieces[0] as Piece, pieces.at(-1) as Piece];
  if (!steps.some(isLevel)) {
    const [middleM, half] = [last.toM / 2, steps.length >> 1];
    return [
      { ...first, toM: middleM, steps: steps.slice(0, half) },
      { ...last, fromM: middleM, steps: steps.slice(half) },
    ];
  }
  const counts = pieces.map(cellsFor);
  const add = (index: number, cells: number) => (counts[index] = (counts[index] ?? 0) + cells);
  add(0, steps.findIndex(isLevel));
  add(pieces.length - 1, steps.length - 1 - steps.findLastIndex(isLevel));
  const lengths = pieces.map(({ fromM, toM }) => toM - fromM);
  add(lengths.indexOf(Math.max(...lengths)), steps.length - counts.reduce((a, b) => a + b));
  let taken = 0;
  return pieces.map((piece, index) => ({ ...piece, steps: steps.slice(taken, (taken += counts[index] ?? 0)) }));
}
