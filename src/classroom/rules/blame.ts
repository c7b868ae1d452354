/** On a shared line, each finding is charged to one trainee when it is made, or to nobody. */
import { dequal } from 'dequal/lite';
import { progressOf } from '../../driver/journeys';
import { lineState } from '../../interlocking/interlocking';
import type { Finding } from '../../simulation/training-state';
import type { World } from '../../simulation/world';
import type { Station } from '../../station/model';
import { findElement } from '../../station/names';
import { textPhrase } from '../../training/exercise';
import type { Exercise } from '../../training/exercise-schema';
import { stationAhead } from './posts';

/** `by` is a trainee's id, `EVERYBODY`, or null for nobody. */
export type Charged = Finding & { by?: string | null };

export const EVERYBODY = '*';

export const findingsOf = (findings: Charged[], trainee: string): Charged[] =>
  findings.filter(({ by }) => by === undefined || by === trainee || by === EVERYBODY);

/** A train that waits for line consent which has been asked for is held by the other end. */
function stationHolding(world: World, train: string): Station | undefined {
  const station = stationAhead(world, train);
  const { call, times } = progressOf(world, train) ?? {};
  const exit = call?.station === station && times?.arriveMs !== null ? call?.exit : undefined;
  const isAsking = exit && lineState(world, exit.line).requested === exit.departure;
  return isAsking ? exit.line.ends[exit.departure]?.station : station;
}

/** Where the train lost the most time. */
function stationDelaying(world: World, train: string): Station | undefined {
  const { service, journey } = progressOf(world, train) ?? {};
  let [worst, worstMs, lateMs]: [Station | undefined, number, number] = [undefined, 0, 0];
  for (const [index, { station, departMs, exit }] of service?.calls.entries() ?? []) {
    const leftMs = journey?.times[index]?.departMs ?? null;
    const nowLateMs = Math.max(0, (leftMs ?? world.nowMs) - departMs);
    if (exit && nowLateMs - lateMs > worstMs)
      [worst, worstMs] = [leftMs === null ? stationHolding(world, train) : station, nowLateMs - lateMs];
    if (leftMs === null) break;
    lateMs = nowLateMs;
  }
  return worst;
}

function stationOfGoal(world: World, exercise: Exercise | undefined, { text }: Finding) {
  // Goals that an accident has cut short are no fault of those who did not cause it.
  if (Object.values(world.field.trains).some(({ wrecked }) => wrecked)) return undefined;
  const goal = exercise?.goals.find((candidate) => dequal(textPhrase(candidate.text), text.values?.goal));
  const [first] = goal?.when ?? [];
  if (first && 'expectTrain' in first) return stationHolding(world, first.expectTrain);
  const element = first && 'expect' in first && first.expect ? findElement(world.layout, first.expect) : undefined;
  return element?.station ?? EVERYBODY;
}

/** For a finding that no command has drawn. */
export function stationToBlame(
  world: World,
  exercise: Exercise | undefined,
  finding: Finding,
): Station | typeof EVERYBODY | undefined {
  const { severity, element, text } = finding;
  if (severity === 'goal') return stationOfGoal(world, exercise, finding);
  const train = typeof text.values?.train === 'string' ? text.values.train : undefined;
  if (severity === 'delay' && train !== undefined) return stationDelaying(world, train);
  const message = world.interlocking.desk.messages.findLast((raised) => dequal(raised.text, text.values?.message));
  const name = element ?? message?.station;
  const named = name === undefined ? undefined : findElement(world.layout, name);
  return named?.station ?? (train === undefined ? undefined : stationAhead(world, train));
}
