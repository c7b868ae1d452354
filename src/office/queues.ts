/** The trains that have been offered and have not yet come, by the line that they come on. */
import { progressOf, type Progress } from '../driver/journeys';
import type { Traffic } from '../driver/state';
import { isAutomatic } from '../interlocking/access';
import type { LineEnd } from '../station/model';
import { outerEnds } from '../timetable/places';
import type { Service } from '../timetable/schedule';

/** Automatic route setting chooses among this many trains on a line, however many are waiting. */
const CHOICE = 8;

/** Trains that start inside the layout have no line. */
type Queues = Map<LineEnd | undefined, string[]>;

const known = new WeakMap<string[], Queues>();

function queuesOf({ traffic: { office }, schedule, layout }: Traffic): Queues {
  let queues = known.get(office.approaching);
  if (queues) return queues;
  // In the layout's order, so that a resumed run goes on as the first would have.
  known.set(office.approaching, (queues = new Map(outerEnds(layout).map((entry) => [entry, []]))));
  for (const number of office.approaching) queueIn(queues, schedule.byNumber.get(number)?.entry).push(number);
  return queues;
}

function queueIn(queues: Queues, entry: LineEnd | undefined): string[] {
  const queue = queues.get(entry) ?? [];
  queues.set(entry, queue);
  return queue;
}

export function enqueue(world: Traffic, { number, entry }: Service): void {
  queueIn(queuesOf(world), entry).push(number);
  world.traffic.office.approaching.push(number);
}

export function dequeue(world: Traffic, { number, entry }: Service): void {
  for (const list of [queueIn(queuesOf(world), entry), world.traffic.office.approaching])
    if (list.includes(number)) list.splice(list.indexOf(number), 1);
}

export function nextInQueue(world: Traffic, entry: LineEnd | undefined): Progress[] {
  const queue = queuesOf(world).get(entry) ?? [];
  const numbers = entry && isAutomatic(world, entry.station) ? queue.slice(0, CHOICE) : queue;
  return numbers.map((number) => progressOf(world, number)).filter((progress) => progress !== undefined);
}

export function awaitedEntries(world: Traffic): LineEnd[] {
  const entries: LineEnd[] = [];
  queuesOf(world).forEach((queue, entry) => entry && queue.length > 0 && entries.push(entry));
  return entries;
}

export const nextInQueues = (world: Traffic): Progress[] =>
  [...awaitedEntries(world), undefined].flatMap((entry) => nextInQueue(world, entry));
