import type { ElementId } from '../station/model';
import type { TextKey } from '../text/catalogue';
import { phrase, type Phrase } from '../text/phrase';

type ReasonIn<Key> = Key extends `obstacle.${infer Name}` ? Name : never;
export type Reason = ReasonIn<TextKey>;

/** An unmet condition: why a command is refused, why a signal does not clear, or what must be confirmed. */
export interface Obstacle {
  reason: Reason;
  element: ElementId;
  detail?: string;
}

export const obstacle = (reason: Reason, { id }: { id: string }, detail?: string): Obstacle =>
  detail === undefined ? { reason, element: id as ElementId } : { reason, element: id as ElementId, detail };

/** The obstacle as a list of one when the condition holds, else as an empty list. */
export const when = (condition: unknown, reason: Reason, element: { id: string }, detail?: string): Obstacle[] =>
  condition ? [obstacle(reason, element, detail)] : [];

/** `flatMap`, which is several times slower where nearly every list is empty. */
export function gather<T>(items: readonly T[], check: (item: T, index: number) => Obstacle[]): Obstacle[] {
  const found: Obstacle[] = [];
  for (let index = 0; index < items.length; index++)
    for (const unmet of check(items[index] as T, index)) found.push(unmet);
  return found;
}

export const sameObstacle = (a: Obstacle, b: Obstacle): boolean =>
  a.reason === b.reason && a.element === b.element && a.detail === b.detail;

export const distinct = (obstacles: Obstacle[]): Obstacle[] =>
  obstacles.length < 2
    ? obstacles
    : obstacles.filter((item, index) => obstacles.findIndex((other) => sameObstacle(item, other)) === index);

export const obstaclePhrase = ({ reason, element, detail = '' }: Obstacle): Phrase =>
  phrase(`obstacle.${reason}`, { element, detail });
