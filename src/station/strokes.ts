/** The drawing as single steps of track, and the places where they meet. */
import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import { toList } from './lookup';
import { along, minus, pairs, pointKey, pointsBetween, samePoint } from './grid';
import { DIRECTIONS, type GridPoint, type Section } from './model';

const MAX_TRACK_CELLS = 200_000;

/** One step of drawn track. Once it is oriented, left and right are the track's own. */
export interface Stroke {
  left: GridPoint;
  right: GridPoint;
  section: Section;
  /** Its share of the length is these metres over these steps. */
  sectionM: number;
  sectionSteps: number;
}

/** A grid point with track at it. The two ends of a hidden link share one. */
export interface Meeting {
  point: GridPoint;
  /** A vehicle passes from a stroke of one side to a stroke of the other. */
  sides: [Stroke[], Stroke[]];
  linkedTo?: GridPoint;
}

export type Meetings = Map<string, Meeting>;

export function drawSections(draft: StationDraft, strokes: Map<string, Stroke>): void {
  const { data, options } = draft;
  data.sections.forEach((entry, index) => {
    const detection = entry.detection ?? data.detection ?? 'KO';
    const section = draft.add<Section>(
      {
        kind: 'section',
        ...draft.named(entry.name),
        lengthM: entry.lengthM,
        speedKmh: entry.speedKmh ?? data.speedKmh,
        detection: detection === 'none' ? 'none' : (options.detection ?? detection),
        trackNumber: entry.track,
        etcs: draft.station.etcs && entry.etcs !== false,
        reversing: entry.reversing === true,
        siding: entry.siding === true || detection === 'none',
        segments: [],
        neighbours: [],
        points: [],
        supplementary: [],
      },
      ['sections', index],
    );
    for (const polyline of toList(entry.draw))
      for (const [from, to] of pairs(draft.polyline(polyline))) drawStroke(draft, section, from, to, strokes);
  });
}

function drawStroke(draft: StationDraft, section: Section, a: GridPoint, b: GridPoint, strokes: Map<string, Stroke>) {
  if (strokes.size + Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) > MAX_TRACK_CELLS)
    return draft.reportOn(section, phrase('station.tooMuchTrack', { max: MAX_TRACK_CELLS }));
  const points = (a.x - b.x || a.y - b.y) < 0 ? pointsBetween(a, b) : pointsBetween(b, a);
  if (points.length < 2)
    return draft.reportOn(section, phrase('station.badSlope', { from: draft.spell(a), to: draft.spell(b) }), a);
  for (const [left, right] of pairs(points)) {
    // Both diagonals of one square share a key, since they would cross without a node.
    const key = `${left.x + right.x},${left.y + right.y}`;
    const taken = strokes.get(key);
    if (taken) {
      const cause = taken.left.y === left.y ? 'station.overlap' : 'station.crossOffGrid';
      return draft.reportOn(section, phrase(cause, { other: taken.section.name, at: draft.spell(left) }), left);
    }
    strokes.set(key, { left, right, section, sectionM: section.lengthM, sectionSteps: 1 });
  }
}

/** The step from one end of a stroke to the other. */
export const stepFrom = (point: GridPoint, { left, right }: Stroke): GridPoint =>
  minus(samePoint(left, point) ? right : left, point);

/** Track runs on through a turn of up to a right angle. A junction has its legs to the left and to the right. */
export function meetingsOf(strokes: Stroke[]): Meetings {
  const meetings: Meetings = new Map();
  for (const stroke of strokes) {
    for (const end of DIRECTIONS) {
      const point = stroke[end];
      const meeting = meetings.get(pointKey(point)) ?? { point, sides: [[], []] };
      meetings.set(pointKey(point), meeting);
      meeting.sides[end === 'left' ? 1 : 0].push(stroke);
    }
  }
  for (const meeting of meetings.values()) {
    const all = meeting.sides.flat();
    const [first, second, third] = all.map((stroke) => stepFrom(meeting.point, stroke));
    if (first && second && !third)
      meeting.sides = along(first, second) > 0 ? [all, []] : [all.slice(0, 1), all.slice(1)];
    else if (third && all.some(({ left, right }) => left.x === right.x)) meeting.sides = [all, []];
  }
  return meetings;
}

/** Makes one meeting of two loose ends. Returns the point that is none, if there is one. */
export function linkEnds(meetings: Meetings, from: GridPoint, to: GridPoint): GridPoint | undefined {
  const [near, far] = [from, to].map((point) => meetings.get(pointKey(point))?.sides.flat() ?? []);
  if (near?.length !== 1) return from;
  if (far?.length !== 1 || samePoint(from, to)) return to;
  const meeting: Meeting = { point: from, sides: [near, far], linkedTo: to };
  for (const point of [from, to]) meetings.set(pointKey(point), meeting);
  return undefined;
}

/**
 * Turns strokes so that one way along the track is "right" all through, also where the drawing bends back.
 * Returns the meetings at which that cannot be: a reversing loop or a triangle.
 */
export function orient(strokes: Stroke[], meetings: Meetings): Meeting[] {
  const turned = new Map<Stroke, boolean>();
  const clashes = new Set<Meeting>();
  for (const seed of strokes) {
    if (turned.has(seed)) continue;
    turned.set(seed, false);
    const piece = [seed];
    for (const stroke of piece) {
      for (const end of DIRECTIONS) {
        const meeting = meetings.get(pointKey(stroke[end])) as Meeting;
        const arrives = (end === 'right') !== turned.get(stroke);
        const ownSide = meeting.linkedTo ? +!samePoint(meeting.point, stroke[end]) : +meeting.sides[1].includes(stroke);
        meeting.sides.forEach((others, side) => {
          const point = (side === 1 && meeting.linkedTo) || meeting.point;
          for (const other of others) {
            const turns = samePoint(other.right, point) !== (arrives === (side === ownSide));
            if (!turned.has(other)) piece.push(other);
            else if (turned.get(other) !== turns) {
              if (clashes.size === 0) clashes.add(meeting);
              continue;
            }
            turned.set(other, turns);
          }
        });
      }
    }
    // Most of the track, and above all the station tracks, keep the screen's left and right.
    const votes = piece.reduce(
      (sum, one) => sum + (one.right.x - one.left.x) * (turned.get(one) ? -1 : 1) * (one.section.trackNumber ? 100 : 1),
      0,
    );
    if (votes < 0) for (const stroke of piece) turned.set(stroke, !turned.get(stroke));
  }
  for (const [stroke, turns] of turned) if (turns) [stroke.left, stroke.right] = [stroke.right, stroke.left];
  return [...clashes];
}

/** The oriented strokes that lie on each side of a meeting. */
export function sidesOf({ point, sides, linkedTo }: Meeting): Record<'left' | 'right', Stroke[]> {
  const at = (index: number) => (index === 1 && linkedTo) || point;
  const ending = (end: 'left' | 'right') =>
    sides.flatMap((strokes, index) => strokes.filter((stroke) => samePoint(stroke[end], at(index))));
  return { left: ending('right'), right: ending('left') };
}
