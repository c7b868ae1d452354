/** The interlocking forgets a route once it is released. The recording does not, so "Why?" asks that. */
import { explain, fullLockLetter, type Reasoning } from '../display/explain';
import { minutesAndSeconds, timeOfDay } from '../display/top-bar';
import { cancelTime } from '../interlocking/cancellation';
import { currentRoute, isEmergency, planOf, sectionState, signalState } from '../interlocking/interlocking';
import type { Route } from '../interlocking/state';
import type { Patch } from '../simulation/patch';
import type { World } from '../simulation/world';
import type { Element, Signal } from '../station/model';
import { phrase } from '../text/phrase';
import { finalState, type Recording } from './recording';

function lastRelease({ start, patches }: Recording, { layout, nowMs }: World, signal: Signal) {
  const isOwn = ({ plan }: Partial<Route>) => plan !== undefined && layout.plans.get(plan)?.from === signal;
  const own = new Set<string>(
    Object.values(start.interlocking.routes).flatMap((route) => (isOwn(route) ? route.id : [])),
  );
  let found: { id: string; index: number; patch: Patch } | undefined;
  for (const [index, patch] of patches.entries()) {
    if (patch.nowMs > nowMs) break;
    for (const [part, table, id, value] of patch.changes) {
      if (part !== 'interlocking' || table !== 'routes') continue;
      if (value && isOwn(value)) own.add(id);
      else if (!value && own.delete(id)) found = { id, index, patch };
    }
  }
  return found;
}

/** Why the signal's last route went, if it has none now. */
function explainRelease(recording: Recording, world: World, signal: Signal): Reasoning[] {
  const release =
    signal.type === 'block' || currentRoute(world, signal) ? undefined : lastRelease(recording, world, signal);
  if (!release) return [];
  const { layout, schedule } = world;
  const { nowMs: endMs, acts = [] } = release.patch;
  const worldAfter = (count: number): World => ({
    ...finalState({ ...recording, patches: recording.patches.slice(0, count), endMs }),
    layout,
    schedule,
  });
  const [before, after] = [worldAfter(release.index), worldAfter(release.index + 1)];
  const route = Object.values(before.interlocking.routes).find(({ id }) => id === release.id);
  if (!route) return [];
  const said = (
    cause: 'nuz' | 'rnz' | 'passed' | 'atOnce' | 'timed' | 'confirmed' | 'lifted',
    clause?: string,
    leftMs = 0,
  ) => [
    {
      text: phrase(`why.went.${cause}`, { time: timeOfDay(endMs), left: minutesAndSeconds(leftMs) }),
      source: clause ? fullLockLetter(clause) : phrase('source.convention'),
    },
  ];
  if (planOf(before, route).sections.some((section) => sectionState(before, section).nuzDueMs !== null))
    return said('nuz', '2.2, 2.3');
  if (isEmergency(route)) return said('rnz');
  if (route.cancelledAtMs === null)
    return acts.some(({ input }) => 'cmd' in input && input.cmd === 'RC')
      ? said('atOnce', 'A.2, A.3.1')
      : said('passed');
  const { leftMs } = cancelTime(before, route);
  if (leftMs <= 0) return said('timed', 'A.2, A.8');
  return signalState(after, signal).stopConfirmed
    ? said('confirmed', 'A.3.1 a, b', leftMs)
    : said('lifted', 'A.3.1, A.3.2', leftMs);
}

export const explainWithHistory = (recording: Recording, world: World, element: Element): Reasoning[] => [
  ...explain(world, element),
  ...(element.kind === 'signal' ? explainRelease(recording, world, element) : []),
];
