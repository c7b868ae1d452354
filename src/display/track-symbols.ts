import { notesOf } from '../interlocking/commands/section-commands';
import {
  crossingState,
  detectorState,
  isEmergency,
  isTrainRoute,
  planOf,
  pointsState,
} from '../interlocking/interlocking';
import { routeLocking, sectionState, stationState, type Interlocking } from '../interlocking/interlocking';
import { DIRECTIONS, opposite, otherPosition } from '../station/model';
import type { Direction, Element, Points, Section, Segment } from '../station/model';
import { piecesOf, sameCell, signalCell, type Piece } from './cells';
import { drawingOf, isShown } from './drawing';
import type { Mark, Shape } from './marks';
import { palette } from './palette';
import { trainNumberText } from './train-number';

interface Paint {
  color: number;
  flashTo?: number;
}

export const isCutOff = (il: Interlocking, { station }: Element): boolean =>
  stationState(il, station).communicationLost;

function lockColor(il: Interlocking, section: Section): number | undefined {
  const route = routeLocking(il, section);
  return route && (isEmergency(route) ? palette.cyan : isTrainRoute(route) ? palette.green : palette.white);
}

function sectionPaint(il: Interlocking, section: Section): Paint {
  if (isCutOff(il, section)) return { color: palette.magenta };
  const { occupied, nuzMarked } = sectionState(il, section);
  return {
    color: occupied ? palette.red : (lockColor(il, section) ?? palette.grey),
    flashTo: nuzMarked ? palette.black : undefined,
  };
}

/** The later wins: label, closure, traction power off. */
function noteColor(il: Interlocking, element: Section | Points): number | undefined {
  const { label, closure } = notesOf(il, element);
  if (element.kind === 'section' && sectionState(il, element).powerOff) return palette.blue;
  return closure !== null ? palette.brown : label !== null ? palette.teal : undefined;
}

/** The segments that take the section's colour: a leg that is not set stays grey beyond its points. */
function litSegments(il: Interlocking, section: Section): Segment[] {
  const route = routeLocking(il, section);
  if (isCutOff(il, section)) return section.segments;
  if (route && !sectionState(il, section).occupied)
    return planOf(il, route).segments.filter((s) => s.section === section);
  const dead = new Set<Segment>();
  const spread = (segment: Segment, direction: Direction) => {
    if (segment.section !== section || dead.has(segment)) return;
    dead.add(segment);
    const trailing = segment.ends[direction].points[opposite(direction)];
    if (trailing && trailing.legs[pointsState(il, trailing).commanded] !== segment) return;
    for (const link of segment.next[direction]) spread(link.segment, direction);
  };
  for (const points of section.points.filter(({ derailer }) => !derailer)) {
    const { detected } = pointsState(il, points);
    if (detected) spread(points.legs[otherPosition(detected)], points.side);
  }
  const lit = section.segments.filter((segment) => !dead.has(segment));
  // An occupation must show even when the points lie so that no way leads through.
  return lit.length > 0 ? lit : section.segments;
}

export function sectionMarks(il: Interlocking, section: Section, characterCells: number): Mark[] {
  const paint = sectionPaint(il, section);
  const lit = litSegments(il, section);
  const background = noteColor(il, section);
  const track = section.segments.flatMap((segment) => {
    const own = lit.includes(segment) ? paint : { color: palette.grey };
    return [
      ...piecesOf(segment).flatMap((piece) => pieceMarks(il, segment, piece, own, paint, background)),
      ...bufferStops(segment, own),
    ];
  });
  return [...track, ...captionMarks(il, section, paint, lit, characterCells, background)];
}

function pieceMarks(
  il: Interlocking,
  segment: Segment,
  piece: Piece,
  own: Paint,
  paint: Paint,
  background?: number,
): Mark[] {
  const { x, y } = piece;
  const points = segment.section.points.find(
    ({ legs, side }) =>
      Object.values(legs).includes(segment) && piecesOf(segment).at(side === 'right' ? 0 : -1) === piece,
  );
  const ground = (fill: Paint): Mark => ({ shape: 'fill', layer: 'ground', x, y, ...fill });
  const stroke = (shape: Shape, ink: Paint, flipX = piece.from === 'right'): Mark => ({
    shape,
    layer: 'track',
    x,
    y,
    flipX,
    flipY: piece.falls,
    ...ink,
  });
  const whole = piece.diagonal ? 'diagonal' : 'level';
  const behind = (points && noteColor(il, points)) ?? background;
  const under = behind === undefined ? [] : [ground({ color: behind })];
  if (!points) {
    if (isCutByRoad(il, segment, piece) || (!piece.upright && holdsSignal(il, segment, piece))) return under;
    const shape = piece.upright ? 'upright' : whole;
    return [...under, stroke(segment.section.detection === 'none' ? `${shape}Dashed` : shape, own)];
  }

  const { detected, lockedBy, lockedByHand } = pointsState(il, points);
  if (isCutOff(il, points)) return [...under, stroke(whole, own)];
  if (detected === null) return [ground(paint), stroke(whole, { color: behind ?? palette.black })];
  const isSet = points.legs[detected] === segment && !isSetAside(il, points);
  const ink =
    lockedByHand && lockedBy.length === 0 && own.color === palette.grey && isSet ? { color: palette.cyan } : own;
  if (points.derailer) return [...under, stroke(detected === '+' ? 'derailerOn' : 'derailerOff', ink)];
  return [...under, stroke(isSet ? whole : `${whole}Gap`, ink, segment.steps[opposite(points.side)].x < 0)];
}

/** The inner fork of three-way points, while the outer one leads elsewhere. */
function isSetAside(il: Interlocking, { node, side, derailer }: Points): boolean {
  const [toe] = node.segments[opposite(side)];
  const outer = !derailer && toe?.vertices.length === 1 ? toe.ends[opposite(side)].points[side] : undefined;
  return outer !== undefined && outer.legs[pointsState(il, outer).commanded] !== toe;
}

const holdsSignal = (il: Interlocking, { ends }: Segment, piece: Piece): boolean =>
  [ends.left.signals.left, ends.right.signals.right].some(
    (signal) => signal && sameCell(signalCell(signal), piece) && isShown(il, signal),
  );

function isCutByRoad(il: Interlocking, segment: Segment, piece: Piece): boolean {
  return segment.crossings.some(
    ({ crossing }) =>
      crossingState(il, crossing).phase !== 'closed' && crossing.tracks.some(({ cell }) => sameCell(cell, piece)),
  );
}

function bufferStops(segment: Segment, paint: Paint): Mark[] {
  return DIRECTIONS.flatMap((side): Mark[] => {
    const piece = piecesOf(segment).at(side === 'left' ? 0 : -1);
    if (!piece || segment.section.line || segment.ends[side].segments[side].length > 0) return [];
    const shape = piece.upright ? 'uprightStop' : 'bufferStop';
    return [{ shape, layer: 'track', x: piece.x, y: piece.y, flipX: segment.steps[side].x > 0, ...paint }];
  });
}

/**
 * Footnote 3 of the KO and PCN letter: grey, red and violet come from the supplementary detector, and a lock from the
 * section. No label or closure colours it (4.4).
 */
function trackNumberPaint(il: Interlocking, section: Section, paint: Paint, noted: number) {
  const detector = section.supplementary.find(({ at }) => !at);
  if (!detector) return { ...paint, background: noted };
  const background = palette.black;
  if (isCutOff(il, section)) return { color: palette.darkViolet, background };
  const color = detectorState(il, detector).occupied ? palette.red : (lockColor(il, section) ?? palette.grey);
  return { ...paint, color, background };
}

function captionMarks(
  il: Interlocking,
  section: Section,
  paint: Paint,
  lit: Segment[],
  characterCells: number,
  background: number = palette.black,
): Mark[] {
  const anchor = drawingOf(il.layout).anchors.get(section);
  if (!anchor) return [];
  const { trains, lossOfShunt, blockFault } = sectionState(il, section);
  const known = !isCutOff(il, section);
  const marks: Mark[] = [];
  const middle = anchor.x + 0.5;
  if (section.trackNumber !== undefined) {
    const ink =
      lossOfShunt && known
        ? { color: palette.black, background: palette.red }
        : trackNumberPaint(il, section, paint, background);
    marks.push({ text: section.trackNumber, x: middle, y: anchor.y, ...ink });
  }
  if (blockFault && known)
    marks.push({ text: '!', x: middle, y: anchor.y, color: palette.black, background: palette.red });
  if (trains.length === 0 || !known) return marks;

  const level = lit.flatMap(piecesOf).filter(({ diagonal }) => !diagonal);
  const y = level.find((piece) => piece.x === anchor.x)?.y ?? anchor.y;
  const number = trainNumberText(il.layout, section, trains, { x: anchor.x, y }, characterCells);
  return [...marks, { ...number, ...paint, background }];
}
