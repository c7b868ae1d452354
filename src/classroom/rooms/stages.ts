import { stageOf, type Setup, type Stage } from '../../simulation/world';
import { digestOf } from '../secrets';

const stages = new Map<string, WeakRef<Stage>>();
const forget = new FinalizationRegistry<string>((key) => stages.get(key)?.deref() ?? stages.delete(key));

/** A layout and its schedule never change in a run, so the desks of a class share one. */
export function sharedStage(setup: Setup): Stage {
  const key = digestOf(JSON.stringify([setup.source, setup.options, setup.date, setup.timetable]));
  const known = stages.get(key)?.deref();
  if (known) return known;
  const stage = stageOf(setup);
  stages.set(key, new WeakRef(stage));
  forget.register(stage, key);
  return stage;
}
