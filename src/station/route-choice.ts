import type { RouteKind, RoutePlan, Section, Signal } from './model';
import { remembered } from './remembered';

interface Chain {
  plans: RoutePlan[];
  /** How many of the variant points it has passed. */
  viaDone: number;
  cost: number;
}

/** The basic route wins over its variants; among chains, few curves and then few parts. */
const costOf = (plan: RoutePlan, basicCurves: number) => 1 + 100 * basicCurves + plan.variant / 10_000;

/**
 * The routes that lead from a start to an end, passing the variant points in any order: one route, or the parts of a
 * compound one. The choice depends on the layout alone, so the same two clicks always mean the same way.
 */
export function chooseRoute(kind: RouteKind, from: Signal, to: Section, via: Section[] = []): RoutePlan[] | undefined {
  const wanted = [...new Set(via)];
  const frontier: Chain[] = [{ plans: [], viaDone: 0, cost: 0 }];
  const settled = new Set<string>();
  for (let chain = frontier.pop(); chain; chain = frontier.pop()) {
    const last = chain.plans.at(-1);
    if (last?.target === to && chain.viaDone === wanted.length) return chain.plans;
    const signal = last ? last.endSignal : from;
    const key = `${chain.viaDone} ${signal?.id}`;
    if (!signal || settled.has(key)) continue;
    settled.add(key);
    const plans = signal.plans.filter((plan) => plan.kind === kind);
    const basicCurves = new Map(plans.filter(({ variant }) => variant === 0).map((plan) => [plan.target, plan.curves]));
    for (const plan of plans) {
      frontier.push({
        plans: [...chain.plans, plan],
        viaDone: chain.viaDone + wanted.filter((section) => plan.sections.includes(section)).length,
        cost: chain.cost + costOf(plan, basicCurves.get(plan.target) ?? plan.curves),
      });
    }
    frontier.sort((a, b) => b.cost - a.cost);
  }
  return undefined;
}

const chosenFrom = remembered<Signal, { to: Section; via?: Section; plans?: readonly RoutePlan[] }[]>(() => []);

/** The train routes from the signal to that section. */
export function trainWay(from: Signal, to: Section, via?: Section): readonly RoutePlan[] | undefined {
  const known = chosenFrom(from);
  const found = known.find((choice) => choice.to === to && choice.via === via);
  if (found) return found.plans;
  const plans = chooseRoute('VC', from, to, via && [via]);
  known.push({ to, via, plans });
  return plans;
}

export const firstPart = (from: Signal, to: Section, via?: Section): RoutePlan | undefined =>
  trainWay(from, to, via)?.[0];

/** A signal's basic train routes, the straightest first. */
export const straightOn = (signal: Signal): RoutePlan[] =>
  signal.plans.filter(({ kind, variant }) => kind === 'VC' && variant === 0).sort((a, b) => a.curves - b.curves);
