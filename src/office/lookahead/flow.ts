/** Where every track is run one way only, trains can do no worse than queue, and there is nothing to look ahead for. */
import { driverOf, type RunningTraffic, type Traffic } from '../../driver/state';
import { headSection, type Train } from '../../field/train';
import { planOf, routesAround } from '../../interlocking/interlocking';
import { opposite, type Direction, type RoutePlan, type Section, type Signal } from '../../station/model';
import { remembered } from '../../station/remembered';
import { firstPart } from '../../station/route-choice';
import type { Call, Schedule } from '../../timetable/schedule';
import { firstSectionOf } from '../../timetable/places';

/** The next route on the way that the timetable plans. */
export function plannedRoute(signal: Signal, { track, exit }: Call): RoutePlan | undefined {
  if (exit?.departure !== signal.facing) return track && firstPart(signal, track);
  return firstPart(signal, firstSectionOf(exit), track) ?? firstPart(signal, firstSectionOf(exit));
}

type Flow = Map<Section, Direction>;

function deriveFlow({ services }: Schedule): Flow | null {
  const flow: Flow = new Map();
  const runs = (sections: Section[], direction: Direction) =>
    sections.every((section) => (flow.get(section) ?? flow.set(section, direction).get(section)) === direction);
  for (const { entry, calls } of services) {
    if (!entry || !runs(entry.line.sections, opposite(entry.departure))) return null;
    let signal: Signal | undefined = entry.entrySignal;
    for (const call of calls) {
      if (!call.exit || call.turnsBack) return null;
      for (
        let plan = signal && plannedRoute(signal, call);
        plan;
        plan = plan.endSignal && plannedRoute(plan.endSignal, call)
      )
        if (!runs(plan.target.line?.sections ?? [], plan.from.facing) || !runs(plan.sections, plan.from.facing))
          return null;
      signal = call.exit.line.ends[call.exit.departure]?.entrySignal;
    }
  }
  return flow;
}

const flowOf = remembered(deriveFlow);

/** Whether it is no train of the timetable, or runs where the timetable has none running that way. */
export const isStray = (world: Traffic, train: Train): boolean =>
  flowOf(world.schedule)?.get(headSection(world.layout, train)) !== train.direction || !driverOf(world, train).journey;

/** Whether the timetable runs one way on every track, and every train keeps to it, as do the routes around this one. */
export function keepsToFlow(run: RunningTraffic, plan?: RoutePlan): boolean {
  const flow = flowOf(run.schedule);
  const runsWith = ({ target, from }: RoutePlan) => flow?.get(target) === from.facing;
  if (!flow || (plan && !runsWith(plan)) || run.hasStrays()) return false;
  const routes = plan ? routesAround(run, plan.from.station) : Object.values(run.interlocking.routes);
  return routes.every((route) => runsWith(planOf(run, route)));
}
