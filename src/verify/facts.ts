/**
 * The checker's own reading of the state. Nothing in `verify/` that judges may call the interlocking: it takes only
 * types from there, which dependency-cruiser enforces. So a wrong rule cannot agree with itself.
 */
import type { Route } from '../interlocking/state';
import type { World } from '../simulation/world';
import type { ElementId, RoutePlan, Section, Segment, Signal } from '../station/model';

/** What the desk shows, taken from the product and treated as a claim. */
export interface Shown {
  aspect(signal: Signal): string;
  barTime(signal: Signal): { text: string; color: string } | undefined;
}

export function must<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('The state lacks a row');
  return value;
}

export const planOf = ({ layout }: World, route: Route): RoutePlan => must(layout.plans.get(route.plan));
export const sectionRow = ({ interlocking }: World, { id }: { id: ElementId }) => must(interlocking.sections[id]);
export const isForTrain = ({ mode }: Route): boolean => mode === 'VC' || mode === 'VCRP' || mode === 'PN';
export const isOrdinary = ({ mode }: Route): boolean => mode !== 'PN' && mode !== 'PP';
export const stopsTrains = ({ type }: Signal): boolean => type === 'main' || type === 'marker';

export function isSuspect(world: World, section: Section): boolean {
  const { occupied, lossOfShunt } = sectionRow(world, section);
  return (
    occupied || lossOfShunt || (section.line !== undefined && must(world.interlocking.lines[section.line.id]).plugOut)
  );
}

/** The sections from which a movement could reach the signal now, within that distance. */
export function sectionsInRear(world: World, shown: Shown, signal: Signal, lengthM: number): Set<Section> {
  const back = signal.facing === 'left' ? 'right' : 'left';
  const found = new Set<Section>();
  const visit = (segment: Segment, leftM: number) => {
    found.add(segment.section);
    const earlier = segment.ends[back].signals[signal.facing];
    const isBarred = earlier && stopsTrains(earlier) && !['proceed', 'callOn'].includes(shown.aspect(earlier));
    if (leftM - segment.lengthM < 0.001 || isBarred) return;
    for (const { segment: next, settings } of segment.next[back]) {
      const liesAway = settings.some(
        ({ points, position }) => ![position, null].includes(must(world.interlocking.points[points.id]).detected),
      );
      if (!liesAway) visit(next, leftM - segment.lengthM);
    }
  };
  visit(signal.rear, lengthM);
  return found;
}
