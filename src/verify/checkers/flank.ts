/** Whether a vehicle could run into a way from the side, as the points really lie. */
import type { Direction, Points, Position, Section, Segment, Setting } from '../../station/model';
import { linkFrom, provenPosition, reverse } from './facts';
import type { Watch } from './watch';

export interface Flank {
  open?: string;
  /** Derailers and trap points, which have no other use, with the section that each protects. */
  guards: (Setting & { section: Section })[];
}

function endsAtBufferStop(first: Segment, direction: Direction): boolean {
  for (let segment = first; !segment.section.line;) {
    const [link, second] = segment.next[direction];
    if (!link) return true;
    if (second || link.settings.length > 0 || segment.ends[direction].signals[direction]) return false;
    segment = link.segment;
  }
  return false;
}

export function flankOf(watch: Watch, way: Segment[], facing: Direction, settings: Setting[]): Flank {
  const flank: Flank = { guards: [] };
  const isOwn = (points: Points) => settings.some((own) => own.points.coupled.includes(points));
  const guard = (points: Points, position: Position, section: Section) => {
    flank.guards.push({ points, position, section });
    if (provenPosition(watch, points) !== position) flank.open ??= `${points.id} does not protect it`;
  };
  const walkOut = (leg: Segment, direction: Direction, section: Section) => {
    const seen = new Set(way);
    for (let segment: Segment | undefined = leg; segment && !seen.has(segment) && !segment.section.line;) {
      seen.add(segment);
      const { points, derailer, signals }: Segment['ends']['left'] = segment.ends[direction];
      const trailing = points[reverse(direction)];
      const away = trailing?.legs['+'] === segment ? '-' : '+';
      const isTrap =
        trailing?.coupled.length === 1 && !isOwn(trailing) && endsAtBufferStop(trailing.legs[away], reverse(direction));
      if (isTrap) return guard(trailing, away, section);
      if (trailing && provenPosition(watch, trailing) === away) return;
      if (derailer && !isOwn(derailer)) return guard(derailer, '+', section);
      const signal = signals[reverse(direction)];
      if (signal) {
        if (signal.ahead !== way[0] && watch.shown.aspect(signal) !== 'stop')
          flank.open ??= `${signal.id} is not at stop`;
        return;
      }
      segment = linkFrom(watch, segment, direction)?.segment;
    }
  };
  for (const segment of way.slice(0, -1))
    for (const side of [facing, reverse(facing)])
      for (const leg of segment.ends[facing].segments[side])
        if (!way.includes(leg)) walkOut(leg, side, segment.section);
  return flank;
}
