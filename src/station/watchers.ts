import { DIRECTIONS, opposite, type Element, type Layout, type LineTrack, type Station } from './model';
import { ofKind } from './names';
import { walk } from './walk';

const lineOf = (element: Element): LineTrack | undefined =>
  element.kind === 'lineEnd' || element.kind === 'section' ? element.line : undefined;

function acquaint(one: Station, other: Station, list: 'watchers' | 'closeWatchers'): void {
  if (!one[list].includes(other)) one[list].push(other);
  if (!other[list].includes(one)) other[list].push(one);
}

/** A change in one station is looked at only by the stations whose routes, areas or crossings reach into it. */
export function findWatchers(layout: Layout): void {
  for (const station of layout.stations) {
    const see = (elements: Element[]) => {
      for (const element of elements) {
        acquaint(station, element.station, 'watchers');
        const line = lineOf(element);
        if (!line) acquaint(station, element.station, 'closeWatchers');
        else if (!line.watchers.includes(station)) line.watchers.push(station);
      }
    };
    see([station]);
    for (const signal of ofKind(station.elements, 'signal')) {
      const lengthM = Math.max(signal.approachLengthM, signal.shuntApproachLengthM);
      see(
        walk({ from: signal.rear, direction: opposite(signal.facing), lengthM }).map(({ segment }) => segment.section),
      );
      for (const plan of signal.plans) see([...plan.sections, ...plan.flankPoints.map(({ points }) => points)]);
    }
    for (const { tracks, approachLengthM } of station.crossings) {
      for (const { segment: from } of tracks) {
        const lengthM = approachLengthM + from.lengthM;
        see(
          DIRECTIONS.flatMap((direction) => walk({ from, direction, lengthM }).map(({ segment }) => segment.section)),
        );
      }
    }
    for (const section of ofKind(station.elements, 'section')) see(section.neighbours);
    for (const { line } of station.lineEnds) see([...line.sections, ...Object.values(line.ends)]);
  }
}

/** What a neighbour that sees only a line can be affected through. Absent where it may be affected in any way. */
function waysToLines(element: Element): Element[] | undefined {
  if (element.kind === 'points') return [];
  if (element.kind === 'lineEnd') return [element];
  if (element.kind === 'section') return [element, ...element.neighbours];
  if (element.kind !== 'signal') return undefined;
  return [element.rear.section, element.ahead.section, ...element.plans.map(({ target }) => target)];
}

/** The stations that must look at their rules again when the element changes. */
export function audienceOf(element: Element): Station[] {
  const { watchers, closeWatchers } = element.station;
  const overLines = waysToLines(element)?.flatMap((way) => lineOf(way)?.watchers ?? []);
  return overLines ? [...new Set([...closeWatchers, ...overLines])] : watchers;
}
