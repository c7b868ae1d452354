import { isStanding } from '../field/train';
import type { World } from '../simulation/world';

/** Differs from its earlier self once something has happened that a dispatcher would look up for. */
export function landmarkOf({ interlocking, traffic, field, training, nowMs }: World): string {
  const { goals, findings, outcome } = training.lesson;
  return JSON.stringify([
    traffic.office.calls,
    interlocking.counters.messages,
    Object.keys(interlocking.routes),
    Object.values(interlocking.lines).map(({ direction }) => direction),
    Object.values(field.trains).map((train) => [train.number, isStanding(train, nowMs)]),
    goals,
    findings.length,
    outcome,
  ]);
}
