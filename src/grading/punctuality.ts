import { delayMs, progressOf } from '../driver/journeys';
import type { World } from '../simulation/world';
import { phrase } from '../text/phrase';
import type { Fault } from './duty';

const POINTS_PER_MINUTE = 2;
const MAX_POINTS = 20;

/** Not in the table of duties, since the allowance is the exercise's. */
export function judgeDelays(world: World, allowedS = 180): Fault[] {
  return Object.keys(world.traffic.journeys).flatMap((train): Fault[] => {
    const progress = progressOf(world, train);
    const lateMs = progress ? delayMs(progress, world.nowMs) : 0;
    const minutesOver = Math.ceil((lateMs - allowedS * 1000) / 60_000);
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
