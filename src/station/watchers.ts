import { DIRECTIONS, opposite, type Element, type Layout, type Station } from './model';
import { ofKind } from './names';
import { walk } from './walk';

const isOfLine = (element: Element) => element.kind === 'lineEnd' || (element.kind === 'section' && !!element.line);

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
        if (!isOfLine(element)) acquaint(station, element.station, 'closeWatchers');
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

/** Whether a neighbour that sees only the line can be affected by the element. */
function showsOnLine(element: Element): boolean {
  if (element.kind === 'points') return false;
  if (element.kind === 'section') return !!element.line || element.neighbours.some(isOfLine);
  if (element.kind !== 'signal') return true;
  return [element.rear.section, element.ahead.section, ...element.plans.map(({ target }) => target)].some(isOfLine);
}

/** The stations that must look at their rules again when the element changes. */
export const audienceOf = (element: Element): Station[] =>
  element.station[showsOnLine(element) ? 'watchers' : 'closeWatchers'];
