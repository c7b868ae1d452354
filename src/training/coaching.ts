/** What the coach points at and warns of. None of it costs a point. */
import type { World } from '../simulation/world';
import { toList } from '../station/lookup';
import type { Element } from '../station/model';
import { findElement } from '../station/names';
import { phrase, type Phrase } from '../text/phrase';
import { textPhrase } from './exercise';
import type { Conditions, Goal } from './exercise-schema';
import { holds } from './expectations';
import type { TimedAct } from './recording';

const namesIn = (conditions: Conditions) =>
  conditions.flatMap((step) => ('expect' in step ? (step.expect ?? []) : 'headOn' in step ? (step.headOn ?? []) : []));

export const goalElements = ({ layout }: World, { marks, when = [] }: Goal): Element[] =>
  (marks ?? namesIn(when)).flatMap((name) => findElement(layout, name) ?? []);

export const elementsNamedBy = ({ layout }: World, input: TimedAct['input']): Element[] =>
  [
    ...('from' in input ? toList(input.from ?? []) : []),
    ...('via' in input ? (input.via ?? []) : []),
    ...('to' in input ? toList(input.to ?? []) : []),
    ...('on' in input && typeof input.on !== 'boolean' ? toList(input.on ?? []) : []),
  ].flatMap((name) => findElement(layout, name) ?? []);

/** Why the goal can no longer be met, if it cannot. */
export function lossOf(world: World, { when = [], lostWhen }: Goal): Phrase | undefined {
  const [gone] = when.flatMap((step) => {
    const isWantedHere = 'expectTrain' in step && step.departed === undefined && step.present !== false;
    return isWantedHere && world.traffic.office.departed.includes(step.expectTrain) ? step.expectTrain : [];
  });
  if (gone !== undefined) return phrase('coach.trainGone', { train: gone });
  return lostWhen && holds(world, lostWhen) ? phrase('coach.lost') : undefined;
}

export function slipOf(world: World, { slips = [] }: Goal): Phrase | undefined {
  const slip = slips.find(({ when }) => holds(world, when));
  return slip && textPhrase(slip.say);
}

/**
 * Where to go back to in order to undo what went wrong at that moment: the trainee's last command up to then, unless
 * the goal was set later than that.
 */
export function momentBefore({ training: { lesson } }: World, journal: TimedAct[], atMs: number): number {
  const command = journal.findLast(
    (act) => act.atMs <= atMs && !act.scripted && 'cmd' in act.input && act.result.status === 'done',
  );
  const reached = lesson.goals.flatMap((ms) => (ms !== null && ms < atMs ? ms : []));
  return command?.atMs === atMs ? atMs : Math.min(command?.atMs ?? Infinity, Math.max(lesson.startedMs, ...reached));
}
