import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import { deriveFlank, settleFlankDisputes } from './flank';
import { governsTrains } from './model';
import type { Detector, PlanId, Points, Position, RouteKind, RoutePlan, Signal } from './model';
import { lockPointsInRear } from './points-in-track';
import { ofKind } from './names';
import { applyRouteRules } from './route-rules';
import { MAX_ROUTES, MAX_ROUTES_FROM_SIGNAL, searchPaths, type RoutePath, type SearchBudget } from './route-search';
import { facesDeadEnd } from './signals';

/** Derives the station's routes and hangs them on their signals. Returns undefined past a limit. */
export function derivePlans(draft: StationDraft, budget: SearchBudget) {
  const derived: RoutePlan[] = [];
  for (const signal of ofKind(draft.station.elements, 'signal')) {
    const before = derived.length;
    for (const kind of kindsFrom(signal)) {
      const paths = searchPaths(signal, kind, budget);
      if (!paths) {
        const limits = { fromSignal: MAX_ROUTES_FROM_SIGNAL, total: MAX_ROUTES };
        draft.reportOn(signal, phrase('station.tooManyRoutes', limits), signal.node);
        return undefined;
      }
      derived.push(...paths.filter(respectsCoupling).map(toPlan));
    }
    if (signal.type !== 'block' && derived.length === before && !facesDeadEnd(signal)) {
      draft.reportOn(signal, phrase('station.signalWithoutRoute'), signal.node);
    }
  }
  settleFlankDisputes(derived);
  const { plans, preferred } = applyRouteRules(draft, derived);
  numberVariants(plans, preferred);
  lockPointsInRear(plans);
  for (const plan of plans) plan.codeOffCircuits = circuitsUnder(plan).filter((c) => needsCodeOff(plan, c, plans));
  return plans;
}

function kindsFrom(signal: Signal): RouteKind[] {
  const { forShunting } = signal;
  return [...(governsTrains(signal) ? ['VC' as const] : []), ...(forShunting ? ['PC' as const] : [])];
}

function respectsCoupling({ links }: RoutePath): boolean {
  const positions = new Map<Points[], Position>();
  return links
    .flatMap(({ settings }) => settings)
    .every(({ points, position }) => {
      const earlier = positions.get(points.coupled) ?? position;
      positions.set(points.coupled, position);
      return earlier === position;
    });
}

function toPlan({ kind, from, links, target, endSignal }: RoutePath): RoutePlan {
  const segments = links.map(({ segment }) => segment);
  const sections = [...new Set(segments.map(({ section }) => section))];
  const points = links.flatMap(({ settings, segment }) =>
    settings.map(({ points, position }) => ({ points, position, section: segment.section })),
  );
  const fouling = points.flatMap((setting) => setting.points.fouling[setting.position]);
  const curveSpeeds = links.flatMap(({ speedKmh }) => speedKmh ?? []);
  const plan: RoutePlan = {
    id: '' as PlanId,
    kind,
    from,
    target,
    variant: 0,
    endSignal,
    segments,
    sections,
    points,
    rearPoints: [],
    ...deriveFlank({ from, segments, points }),
    fouling: [...new Set(fouling)].filter((section) => !sections.includes(section)),
    codedCircuits: [],
    codeOffCircuits: [],
    crossings: [...new Set(segments.flatMap(({ crossings }) => crossings.map(({ crossing }) => crossing)))],
    curves: curveSpeeds.length,
    speedKmh: Math.min(...curveSpeeds, ...sections.map(({ speedKmh }) => speedKmh)),
  };
  plan.codedCircuits = circuitsUnder(plan).filter((circuit) => carriesCode(plan, circuit));
  return plan;
}

/** The basic route is the preferred one, then one that ends at a main signal, the one with the fewest curves, then the fastest. */
function numberVariants(plans: RoutePlan[], preferred: Set<RoutePlan>): void {
  const groups = new Map<string, RoutePlan[]>();
  for (const plan of plans) {
    const key = JSON.stringify([plan.kind, plan.from.id, plan.target.id]);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(plan);
  }
  for (const [key, group] of groups) {
    const atMain = (plan: RoutePlan) => +governsTrains(plan.endSignal);
    group.sort(
      (a, b) =>
        +preferred.has(b) - +preferred.has(a) ||
        atMain(b) - atMain(a) ||
        a.curves - b.curves ||
        b.speedKmh - a.speedKmh,
    );
    group.forEach((plan, variant) => {
      plan.variant = variant;
      plan.id = `${key}${variant}` as PlanId;
      plan.from.plans.push(plan);
    });
  }
}

/** Shunt routes ignore supplementary track circuits (clause 2.7). */
function circuitsUnder(plan: RoutePlan): Detector[] {
  if (plan.kind === 'PC') return [];
  return [...new Set(plan.sections.flatMap(({ supplementary }) => supplementary))].filter(({ type }) => type === 'KO');
}

function carriesCode(plan: RoutePlan, circuit: Detector): boolean {
  return circuit.codedPaths.some(
    ({ direction, settings }) =>
      direction === plan.from.facing &&
      settings.every((need) => plan.points.some((own) => own.points === need.points && own.position === need.position)),
  );
}

/** Clause 2.5: an earlier coded route in the same direction may still be on the circuit when this one is locked. */
function needsCodeOff(plan: RoutePlan, circuit: Detector, plans: RoutePlan[]): boolean {
  if (plan.codedCircuits.includes(circuit)) return false;
  return plans.some((earlier) => {
    if (earlier.from.facing !== plan.from.facing || !earlier.codedCircuits.includes(circuit)) return false;
    const lastOnCircuit = earlier.sections.findLastIndex((section) => circuit.over.includes(section));
    return earlier.sections.slice(lastOnCircuit).every((section) => !plan.sections.includes(section));
  });
}
