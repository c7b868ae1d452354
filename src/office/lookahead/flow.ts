/** Where every track is run one way only, trains can do no worse than queue, and there is nothing to look ahead for. */
import { progressOfTrain } from '../../driver/journeys';
import type { Traffic } from '../../driver/state';
import { headSection } from '../../field/train';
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

const known = new WeakMap<Schedule, Flow | null>();

/** Whether the timetable runs one way on every track, and every train and route keeps to it. */
export function keepsToFlow(world: Traffic, plan?: RoutePlan): boolean {
  const { schedule, layout, field, interlocking } = world;
  if (!known.has(schedule)) known.set(schedule, flowOf(schedule));
  const flow = known.get(schedule);
  if (!flow || (plan && flow.get(plan.target) !== plan.from.facing)) return false;
  for (const number in field.trains) {
    const train = field.trains[number];
    if (train && (flow.get(headSection(layout, train)) !== train.direction || !progressOfTrain(world, train)))
      return false;
  }
  return Object.values(interlocking.routes).every((route) => {
    const set = layout.plans.get(route.plan);
    return set && flow.get(set.target) === set.from.facing;
  });
}
