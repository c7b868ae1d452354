/** Shares a section's length among its strokes, and cuts it where a signal stands inside it. */
import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import { pointKey } from './grid';
import { DIRECTIONS, type Section } from './model';
import { sidesOf, type Meeting, type Meetings, type Stroke } from './strokes';

interface Piece {
  strokes: Stroke[];
  /** In steps, from its first point to its last. */
  span: number;
}

/** The strokes of one section that hang together without passing through one of the cuts. */
function piecesOf(strokes: Stroke[], meetings: Meetings, cuts?: Set<Meeting>): Piece[] {
  const places = new Map<Stroke, number>();
  return strokes.flatMap((seed) => {
    if (places.has(seed)) return [];
    places.set(seed, 0);
    const piece: Piece = { strokes: [seed], span: 0 };
    let [first, last] = [0, 0];
    for (const stroke of piece.strokes) {
      const own = places.get(stroke) ?? 0;
      [first, last] = [Math.min(first, own), Math.max(last, own)];
      for (const end of DIRECTIONS) {
        const meeting = meetings.get(pointKey(stroke[end])) as Meeting;
        const sides = sidesOf(meeting);
        for (const side of DIRECTIONS) {
          if (side === end && cuts?.has(meeting)) continue;
          const place = side === end ? own + (end === 'right' ? 1 : -1) : own;
          for (const other of sides[side].filter(({ section }) => section === seed.section)) {
            if (!places.has(other)) piece.strokes.push(other);
            places.set(other, places.get(other) ?? place);
          }
        }
      }
    }
    return [{ ...piece, span: last - first + 1 }];
  });
}

export function measureSection(
  draft: StationDraft,
  strokes: Stroke[],
  meetings: Meetings,
  signals: Set<Meeting>,
): void {
  const [whole, apart] = piecesOf(strokes, meetings);
  const section = strokes[0]?.section;
  if (!whole || !section) return;
  if (apart) draft.reportOn(section, phrase('station.sectionInPieces'), apart.strokes[0]?.left);
  const stepM = section.lengthM / whole.span;
  for (const stroke of strokes) stroke.sectionSteps = whole.span;
  const isCut = strokes.some(({ right }) => {
    const meeting = meetings.get(pointKey(right)) as Meeting;
    return signals.has(meeting) && sidesOf(meeting).right.some((other) => other.section === section);
  });
  if (apart || !isCut) return;

  // The longest part keeps the name and the track's number.
  const [main, ...others] = piecesOf(strokes, meetings, signals).sort((a, b) => b.span - a.span);
  if (!main || others.length === 0) return;
  const parts = others.map(({ strokes: own, span }, index) => {
    const part = draft.add<Section>(
      {
        ...section,
        ...draft.named(`${section.name}.${index + 2}`),
        lengthM: span * stepM,
        trackNumber: undefined,
        segments: [],
        neighbours: [],
        points: [],
        supplementary: [],
      },
      draft.pathOf(section),
    );
    for (const stroke of own) stroke.section = part;
    return part;
  });
  section.lengthM = main.span * stepM;
  draft.parts.set(section, [section, ...parts]);
}
