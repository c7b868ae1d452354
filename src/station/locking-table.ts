import { opposite, type Layout, type Position, type RouteKind, type RoutePlan, type Signal } from './model';
import { walk } from './walk';

/** One route as `jop table` gives it. */
export interface TableRow {
  kind: RouteKind;
  from: string;
  to: string;
  endSignal: string | null;
  sections: string[];
  points: Record<string, Position>;
  flank: string[];
  codedCircuits: string[];
  codeOffCircuits: string[];
  station: string;
  variant: number;
  /** The position of each of the points and derailers in `flank`. */
  flankPositions: Record<string, Position>;
  fouling: string[];
  crossings: string[];
  speedKmh: number;
  approachLengthM: number;
  /** The farthest section of the approach area on each way that leads to the signal (Z8 IV, A.47). */
  approachStart: string[];
}

const ids = (elements: { id: string }[]) => [...new Set(elements.map(({ id }) => id))];

function approachStarts(signal: Signal, lengthM: number): string[] {
  const direction = opposite(signal.facing);
  const reached = walk({ from: signal.rear, direction, lengthM });
  const sections = new Set(reached.map(({ segment }) => segment.section));
  // The area is made of whole sections, so it starts where a path leaves the last of them.
  const outermost = [...sections].filter(({ segments }) =>
    reached.some(({ segment, distanceM }) => {
      const isLast = segment.next[direction].length === 0 || distanceM + segment.lengthM >= lengthM - 1e-6;
      return segments.includes(segment) && isLast;
    }),
  );
  return ids(outermost);
}

export function tableRow(plan: RoutePlan): TableRow {
  const { kind, from } = plan;
  const approachLengthM = kind === 'VC' ? from.approachLengthM : from.shuntApproachLengthM;
  const positions = (locks: RoutePlan['points']) =>
    Object.fromEntries(locks.map(({ points, position }) => [points.id, position]));
  return {
    kind,
    from: from.id,
    to: plan.target.id,
    endSignal: plan.endSignal?.id ?? null,
    sections: ids(plan.sections),
    points: positions([...plan.rearPoints, ...plan.points]),
    flank: ids([...plan.flankPoints.map(({ points }) => points), ...plan.flankSignals.map(({ signal }) => signal)]),
    codedCircuits: ids(plan.codedCircuits),
    codeOffCircuits: ids(plan.codeOffCircuits),
    station: from.station.name,
    variant: plan.variant,
    flankPositions: positions(plan.flankPoints),
    fouling: ids(plan.fouling),
    crossings: ids(plan.crossings),
    speedKmh: plan.speedKmh,
    approachLengthM,
    approachStart: approachStarts(from, approachLengthM),
  };
}

/** Train routes first, then shunt routes; each basic route before its variants. */
export const tablePlans = (layout: Layout): RoutePlan[] =>
  [...layout.plans.values()]
    .filter(({ variant }) => variant === 0)
    .flatMap((basic) => basic.from.plans.filter(({ kind, target }) => kind === basic.kind && target === basic.target))
    .sort((a, b) => b.kind.localeCompare(a.kind, 'en'));
