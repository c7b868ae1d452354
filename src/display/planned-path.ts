import { callOf } from '../driver/journeys';
import { driverOf, type Traffic } from '../driver/state';
import { findTrain, headSection } from '../field/train';
import type { Layout, RoutePlan, Section, Signal } from '../station/model';
import type { Service } from '../timetable/schedule';

/** Through a station a train takes a few routes at most. */
const MAX_ROUTES = 4;

/** The fewest train routes from any of those signals that end where wanted. */
function routesBetween(layout: Layout, from: Signal[], arrives: (plan: RoutePlan) => boolean): RoutePlan[] {
  const plans = [...layout.plans.values()].filter(({ kind }) => kind === 'VC');
  let chains = plans.filter((plan) => from.includes(plan.from)).map((plan) => [plan]);
  for (let length = 1; length <= MAX_ROUTES; length++) {
    const found = chains.find((chain) => chain.some(arrives));
    if (found) return found;
    chains = chains.flatMap((chain) =>
      plans.filter((plan) => plan.from === chain.at(-1)?.endSignal).map((plan) => [...chain, plan]),
    );
  }
  return [];
}

/** The routes that the plan asks for, from the train's entry to its exit. */
function plannedRoutes(world: Traffic, service: Service): RoutePlan[] {
  const { layout } = world;
  let signal = service.entry?.entrySignal;
  return service.calls.flatMap((booked, index) => {
    const { track, exit, turnsBack } = callOf(world, service, index) ?? booked;
    const into = signal && track ? routesBetween(layout, [signal], ({ target }) => target === track) : [];
    const beside = [...layout.plans.values()].map(({ from }) => from).filter(({ rear }) => rear.section === track);
    const onward = turnsBack || !signal ? beside : [into.at(-1)?.endSignal ?? signal];
    const out = exit ? routesBetween(layout, onward, ({ target }) => target.line === exit.line) : [];
    signal = exit?.line.ends[exit.departure]?.entrySignal;
    return [...into, ...out];
  });
}

/** Where the train is, or will come in, and the way that the plan gives it. */
export function plannedPath(world: Traffic, number: string): { place?: Section; routes: RoutePlan[] } {
  const { layout, schedule } = world;
  const train = findTrain(world, number);
  const service = schedule.byNumber.get((train && driverOf(world, train).journey) ?? number);
  return {
    place: train ? headSection(layout, train) : (service?.entry?.entrySignal.rear.section ?? service?.calls[0]?.track),
    routes: service ? plannedRoutes(world, service) : [],
  };
}
