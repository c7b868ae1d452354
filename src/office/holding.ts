/** A train that the look ahead has held back is not judged again at every change. */
import type { Traffic } from '../driver/state';
import { ownRow } from '../field/train';

const RETRY_MS = 10_000;
/** Every so many refusals, the search is given more room. */
const PATIENCE = 30;

/** When the train is to be judged next; a time that has passed means now. */
export const heldUntilMs = ({ traffic }: Traffic, train: string): number =>
  ownRow(traffic.office.held, train)?.untilMs ?? -Infinity;

export const heldForMs = ({ traffic }: Traffic, train: string): number =>
  (ownRow(traffic.office.held, train)?.times ?? 0) * RETRY_MS;

export function isOverdue({ traffic }: Traffic, train: string): boolean {
  const times = ownRow(traffic.office.held, train)?.times ?? 0;
  return times > 0 && times % PATIENCE === 0;
}

export function hold({ traffic: { office }, nowMs }: Traffic, train: string): number {
  const times = (ownRow(office.held, train)?.times ?? 0) + 1;
  office.held = { ...office.held, [train]: { untilMs: nowMs + RETRY_MS, times } };
  return nowMs + RETRY_MS;
}

export function letGo({ traffic }: Traffic, train: string): void {
  if (Object.hasOwn(traffic.office.held, train)) Reflect.deleteProperty(traffic.office.held, train);
}
