/** Single steps of track as the few polylines that a person would write, and back. */
import { minus, pairs, parsePolyline, pointKey, pointsBetween, samePoint } from './grid';
import type { GridPoint } from './model';

export type Step = [GridPoint, GridPoint];

/** The same for a step and its reverse, and for the two diagonals of one square. */
export const stepKey = ([a, b]: Step): string => `${a.x + b.x},${a.y + b.y}`;

export function stepsOf(draw: string | string[]): Step[] {
  const steps: Step[] = [];
  for (const [a, b] of [draw].flat().flatMap((polyline) => pairs(parsePolyline(polyline))))
    for (const step of pairs(pointsBetween(a, b))) steps.push(step);
  return steps;
}

/** Keeps each polyline well below the format's limit on its length. */
const MAX_CORNERS = 100;

export function drawOf(steps: Step[]): string | string[] {
  const around = new Map<string, Step[]>();
  for (const step of steps)
    for (const end of step) around.set(pointKey(end), [...(around.get(pointKey(end)) ?? []), step]);
  const left = new Set(steps);
  const isLevel = ([a, b]: Step) => a.y === b.y;
  const follow = (start: GridPoint, first: Step): GridPoint[] => {
    const corners = [start];
    let [point, heading] = [start, { x: 0, y: 0 }];
    for (let step: Step | undefined = first; step && corners.length < MAX_CORNERS;) {
      left.delete(step);
      const next = samePoint(step[0], point) ? step[1] : step[0];
      if (samePoint(minus(next, point), heading)) corners.pop();
      corners.push(next);
      [point, heading] = [next, minus(next, point)];
      const all: Step[] = around.get(pointKey(point)) ?? [];
      const isStraight = (other: Step) => other.some((end) => samePoint(minus(end, point), heading));
      // At a fork only the straight way belongs to the same polyline.
      step = all.find((other) => left.has(other) && (all.length === 2 || isStraight(other)));
    }
    return corners;
  };
  const endsFirst = steps
    .flatMap((step) => step.map((point) => ({ point, step, isEnd: around.get(pointKey(point))?.length !== 2 })))
    .sort((a, b) => +b.isEnd - +a.isEnd || a.point.x - b.point.x || +isLevel(b.step) - +isLevel(a.step));
  const lines = endsFirst.flatMap(({ point, step }) =>
    left.has(step) ? follow(point, step).map(pointKey).join(' ') : [],
  );
  return lines.length === 1 ? (lines[0] as string) : lines;
}
