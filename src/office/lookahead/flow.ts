/** Where every track is run one way only, trains can do no worse than queue, and there is nothing to look ahead for. */
import type { Traffic } from '../../driver/state';
import { headPart } from '../../field/train';
import { planOf, routesAround } from '../../interlocking/interlocking';
import { opposite, type Direction, type RoutePlan, type Section, type Signal } from '../../station/model';
import { firstPart } from '../../station/route-choice';
import { firstSectionOf, type Call, type Schedule } from '../../timetable/schedule';

/** The next route on the way that the timetable plans. */
export function plannedRoute(signal: Signal, { track, exit }: Call): RoutePlan | undefined {
  if (exit?.departure !== signal.facing) return track && firstPart(signal, track);
  return firstPart(signal, firstSectionOf(exit), track) ?? firstPart(signal, firstSectionOf(exit));
}

type Flow = Map<Section, Direction>;

function flowOf({ services }: Schedule): Flow | null {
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

/** The direction of each segment, by its index. */
const known = new WeakMap<Schedule, (Direction | undefined)[] | null>();

/** Whether the timetable runs one way on every track, and every train keeps to it, as do the routes around this one. */
export function keepsToFlow(world: Traffic, plan?: RoutePlan): boolean {
  const { schedule, layout, field, traffic } = world;
  if (!known.has(schedule)) {
    const bySection = flowOf(schedule);
    known.set(schedule, bySection && layout.segments.map(({ section }) => bySection.get(section)));
  }
  const flow = known.get(schedule);
  const runsWith = ({ segments, from }: RoutePlan) => flow?.[segments.at(-1)?.index ?? -1] === from.facing;
  if (!flow || (plan && !runsWith(plan))) return false;
  for (const train of Object.values(field.trains))
    if (flow[headPart(train).segment] !== train.direction || !traffic.drivers[train.number]?.journey) return false;
  const routes = plan ? routesAround(world, plan.from.station) : Object.values(world.interlocking.routes);
  return routes.every((route) => runsWith(planOf(world, route)));
}
