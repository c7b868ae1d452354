import { delayMs, progressOf } from '../driver/journeys';
import { ownRow } from '../field/train';
import type { World } from '../simulation/world';
import { phrase } from '../text/phrase';
import type { Duty, Fault } from './duty';

const POINTS_PER_MINUTE = 2;
const MAX_POINTS = 20;

/** A stop, a call and a start from rest. */
const HINDRANCE_S = 180;

type Hindered = Record<string, number>;

/** Counts the faults that befall each train of the timetable, since the time that they take is not the trainee's. */
export const punctuality: Duty<Hindered> = {
  remembers: () => ({}),
  after(world, input, memory) {
    const number = 'field' in input && 'train' in input && !/^train$|Back$/.test(input.field) ? input.train : undefined;
    const journey = ownRow(world.traffic.drivers, number ?? '')?.journey;
    if (journey) memory[journey] = (ownRow(memory, journey) ?? 0) + 1;
  },
};

/** Called apart from the table of duties, since the allowance is the exercise's. */
export function judgeDelays(world: World, allowedS = 180): Fault[] {
  const hindered = (world.training.lesson.memory.punctuality ?? {}) as Hindered;
  return Object.keys(world.traffic.journeys).flatMap((train): Fault[] => {
    const progress = progressOf(world, train);
    const lateMs = progress ? delayMs(progress, world.nowMs) : 0;
    const minutesOver = Math.ceil((lateMs - (allowedS + (ownRow(hindered, train) ?? 0) * HINDRANCE_S) * 1000) / 60_000);
    if (minutesOver <= 0) return [];
    return [
      {
        severity: 'delay',
        clause: 'Practice punctuality',
        text: phrase('finding.late', { train, minutes: Math.round(lateMs / 60_000) }),
        advice: phrase('advice.late'),
        points: Math.min(MAX_POINTS, minutesOver * POINTS_PER_MINUTE),
        atMs: progress?.journey.leftMs ?? world.nowMs,
      },
    ];
  });
}
