import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import { toList } from './lookup';
import { DIRECTIONS, metresPerSecond, type Crossing, type CrossingTrack, type Direction } from './model';
import { placeInCell, type TrackGraph } from './track-graph';
import { lengthForSpeed, walk } from './walk';

const DEFAULT_CLOSING_S = 25;
const CROSSING_MARGIN_S = 10;

/** The start of a walk that leads away from the road. */
export const walkFromRoad = ({ segment, fromLeftM }: CrossingTrack, direction: Direction) => ({
  from: segment,
  direction,
  startM: direction === 'right' ? -fromLeftM : fromLeftM - segment.lengthM,
});

export function placeCrossings(draft: StationDraft, graph: TrackGraph): void {
  draft.data.levelCrossings?.forEach((entry, index) => {
    const path = ['levelCrossings', index];
    const tracks = toList(entry.at).flatMap((at): CrossingTrack[] => {
      const cell = draft.point(at);
      const place = placeInCell(graph, cell);
      if (!place) draft.report(path, phrase('station.notLevel', { at }), cell);
      else if (place.segment.section.detection === 'none') {
        draft.report(path, phrase('station.crossingWithoutTrigger', { name: place.segment.section.name }), cell);
      } else return [place];
      return [];
    });
    const counter =
      entry.counter === undefined ? undefined : draft.find('detector', entry.counter, [...path, 'counter']);
    if (counter && (counter.type !== 'PCN' || !tracks.some(({ segment }) => counter.over.includes(segment.section)))) {
      draft.report([...path, 'counter'], phrase('station.counterElsewhere', { name: counter.name }), tracks[0]?.cell);
    }
    if (tracks.length === 0) return draft.abandon(entry.name);

    const closingS = entry.closingS ?? DEFAULT_CLOSING_S;
    const ownKmh = Math.max(...tracks.map(({ segment }) => segment.section.speedKmh));
    const min = Math.ceil(closingS * metresPerSecond(ownKmh));
    if ((entry.approachLengthM ?? min) < min)
      draft.report(path, phrase('station.crossingApproachShort', { min }), tracks[0]?.cell);
    // A train that brakes for slow track at the crossing still comes faster than that track's speed.
    const warningS = closingS + (entry.approachLengthM === undefined ? CROSSING_MARGIN_S : 0);
    const needed = lengthForSpeed(
      tracks.flatMap((track) => DIRECTIONS.map((direction) => walkFromRoad(track, direction))),
      ownKmh,
      (speedKmh) => Math.ceil(warningS * metresPerSecond(speedKmh)),
    );
    const approachLengthM = Math.max(entry.approachLengthM ?? 0, needed.lengthM);
    const closingMs = Math.round(closingS * 1000);
    const crossing: Crossing = {
      kind: 'crossing',
      ...draft.named(entry.name),
      tracks,
      closingMs,
      approachLengthM,
      counter,
    };
    draft.station.crossings.push(draft.add(crossing, path));
    for (const { segment, fromLeftM } of tracks) segment.crossings.push({ crossing, fromLeftM });
  });
}

/** A train appears at the edge of the layout at full speed, so the crossing must be far enough from there to close. */
export function checkCrossingApproaches(draft: StationDraft): void {
  for (const crossing of draft.station.crossings) {
    const lacking = crossing.tracks.flatMap((track) => {
      const lengthM = (crossing.closingMs / 1000) * metresPerSecond(track.segment.section.speedKmh);
      return DIRECTIONS.flatMap((direction) => {
        return walk({ ...walkFromRoad(track, direction), lengthM })
          .filter(({ segment }) => segment.section.line && segment.next[direction].length === 0)
          .map(({ segment, distanceM }) => ({
            name: segment.section.name,
            metres: Math.ceil(lengthM - distanceM - segment.lengthM),
          }));
      });
    });
    const [worst] = lacking.sort((a, b) => b.metres - a.metres);
    if (worst && worst.metres > 0) draft.reportOn(crossing, phrase('station.crossingNearEdge', worst));
  }
}
