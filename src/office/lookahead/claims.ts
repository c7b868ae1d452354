/** What a train takes from the others by standing somewhere, and what it needs of them to go on. */
import { CLEAR_OF_SIGNAL_M } from '../../driver/journeys';
import { outerSection } from '../../station/lines';
import { opposite, otherPosition } from '../../station/model';
import type { Direction, LineTrack, Position, Points, RoutePlan, Section, Signal } from '../../station/model';
import { pointsLocks } from '../../interlocking/route-conditions';

/** A section, a position of points, a signal kept at stop or the direction of a line. */
export type Claim = number;

/** One section under a train. */
export interface Part {
  section: Section;
  lengthM: number;
  claims: Claim[];
}

const onSection = ({ index }: Section): Claim => 3 * index;
const atStop = ({ index }: Signal): Claim => 3 * index;
const lying = ({ index }: Points, position: Position): Claim => 3 * index + (position === '+' ? 1 : 2);
export const running = (line: LineTrack, direction: Direction): Claim =>
  onSection(outerSection(line, 'left')) + (direction === 'left' ? 1 : 2);

/** A route's locks last as long as the train is in the section that they serve. */
export function partOf(section: Section, lengthM: number, direction: Direction, plan?: RoutePlan): Part {
  const locks = plan && section !== plan.target ? pointsLocks(plan).filter((lock) => lock.section === section) : [];
  const flank = plan && section !== plan.target ? plan.flankSignals.filter((held) => held.section === section) : [];
  const claims = [
    onSection(section),
    ...(section.line ? [running(section.line, direction)] : []),
    ...locks.flatMap(({ points, position }) => points.coupled.map((member) => lying(member, position))),
    ...flank.map(({ signal }) => atStop(signal)),
  ];
  return { section, lengthM, claims };
}

export const partsOf = (plan: RoutePlan): Part[] =>
  plan.sections.map((section) => {
    const lengthM = plan.segments.reduce((sum, on) => sum + (on.section === section ? on.lengthM : 0), 0);
    return partOf(section, lengthM, plan.from.facing, plan);
  });

export const needsToEnter = (section: Section, direction: Direction): Claim[] => [
  onSection(section),
  ...(section.line ? [running(section.line, opposite(direction))] : []),
];

/** The claims of other trains that would keep the route from being set. */
export const needsOf = (plan: RoutePlan): Claim[] => [
  atStop(plan.from),
  ...[...plan.sections, ...plan.fouling].flatMap((section) => needsToEnter(section, plan.from.facing)),
  ...pointsLocks(plan).map(({ points, position }) => lying(points, otherPosition(position))),
];

/** The parts, from tail to head, that a train still covers once it stands at their end. */
export function trailOn(parts: Part[], lengthM: number): Part[] {
  let first = parts.length;
  for (let leftM = lengthM + CLEAR_OF_SIGNAL_M; leftM > 0 && first > 0;) leftM -= parts[--first]?.lengthM ?? 0;
  return parts.slice(first);
}
