/** Follows each route from its locking, and judges every release by the letter's times. */
import type { Route } from '../../interlocking/state';
import type { ElementId, Section } from '../../station/model';
import { checkBar, checkForecast, isQuiet } from './bar';
import { actOf, historyOf, isDetected, isEmergency, isForTrain, isGivenOn, must, planOf, signalRow } from './facts';
import { followFullLock, GUARD_MS, hasGuard, isGuarded, lifts } from './full-lock';
import type { History, Watch } from './watch';

const [TRAIN_MS, SHUNT_MS] = [180_000, 60_000];

const newHistory = ({ world, memory }: Watch, { id, plan, mode, setFor }: Route): History => ({
  id,
  plan,
  mode,
  setMs: world.nowMs,
  beganAt: memory.looks,
  setFor,
  awaits: null,
  held: [],
  isOpen: false,
  closedMs: null,
  fullLock: null,
  reset: [],
  replugged: [],
  isGuarded: false,
  cancelledMs: null,
  emergencyFromMs: {},
  visited: [],
  relies: [],
  coded: [],
  heldBy: [],
  bar: null,
});

function checkSection(watch: Watch, history: History, id: ElementId): void {
  const { world, ledger } = watch;
  const { from, target, sections } = planOf(watch, history);
  const fromMs = history.emergencyFromMs[id];
  if (fromMs !== undefined) {
    const dueMs = Math.max(fromMs, history.closedMs ?? 0) + TRAIN_MS + (from.station.etcs ? GUARD_MS : 0);
    return ledger.expect('emergencyTime', world.nowMs >= dueMs, () => id);
  }
  const section = must(sections.find((candidate) => candidate.id === id));
  // A movement has been in it and in another section, and has left it. The target goes with the section before it.
  const hasPassed =
    history.visited.length > 1 && (section === target || (history.visited.includes(id) && !isDetected(watch, section)));
  const leadsIntoBlind = sections.some(({ detection }) => detection === 'none') && history.visited.length > 0;
  const hasCause = isEmergency(history)
    ? actOf(watch) === 'RNZ'
    : history.cancelledMs !== null || hasPassed || leadsIntoBlind;
  ledger.expect('releaseHasCause', hasCause, () => `${id} of the route from ${from.id}`);
}

function checkCancelled(watch: Watch, history: History, cancelledMs: number): void {
  const { world, ledger, memory } = watch;
  const { from } = planOf(watch, history);
  const name = () => `the route from ${from.id}`;
  const guardEndMs = (history.closedMs ?? -Infinity) + (hasGuard(watch, history) ? GUARD_MS : 0);
  for (const { promised, takenAway } of Object.values(memory.trains))
    if (promised.includes(from.id)) takenAway.push(from.id);
  if (history.fullLock && !lifts(watch, history)) {
    const flatMs = from.station.etcs && !hasGuard(watch, history) ? GUARD_MS : 0;
    const delayMs = isForTrain(history) ? TRAIN_MS + flatMs : SHUNT_MS;
    ledger.expect('fullLockTime', world.nowMs >= Math.max(cancelledMs, guardEndMs) + delayMs, name);
  } else if (history.isGuarded && world.nowMs >= guardEndMs) ledger.count('guardTime');
  else if (history.isGuarded && isGuarded(watch, history)) ledger.expect('guardTime', false, name);
}

/** Notes what has been done to the route, and what its signal shows. */
function follow(watch: Watch, history: History, route: Route | undefined): void {
  const { world, shown, memory } = watch;
  const { from, sections } = planOf(watch, history);
  const wasIn = (section: Section) => history.visited.includes(section.id);
  const isOpen = signalRow(watch, from).routes.at(-1) === history.id && shown.aspect(from) !== 'stop';
  if (history.isOpen && !isOpen) history.closedMs = world.nowMs;
  if (isOpen && !history.isOpen) history.beganAt = memory.looks;
  history.isOpen = isOpen;
  const isNewest =
    watch.memory.routes.findLast(
      (other) => other.setMs < world.nowMs + Number(!!route) && planOf(watch, other).from === from,
    ) === history;
  // Automatic route setting cancels the unused route of a train that has gone or turned.
  const facing = history.setFor === null ? undefined : world.field.trains[history.setFor]?.direction;
  const isForsaken = history.awaits !== null && history.awaits !== facing;
  const isWithdrawn = !route && isForsaken && Object.keys(history.emergencyFromMs).length === 0;
  const holds = (section: Section) => isDetected(watch, section);
  const isEntered =
    sections.length > 1 ? sections.slice(0, -1).some(holds) : [from.rear.section, ...sections].every(holds);
  history.awaits = facing && route?.held.length === sections.length && !isEntered ? facing : null;
  if (isGivenOn(watch, 'RC', from) && (isNewest || history.setMs === world.nowMs)) {
    history.cancelledMs = world.nowMs;
    checkForecast(watch, history, route);
  } else if (route?.cancelledAtMs === null) history.cancelledMs = null;
  else if (route ?? isWithdrawn) history.cancelledMs ??= world.nowMs;
  if (memory.detectedAt === memory.looks || history.setMs === world.nowMs)
    for (const section of [from.rear.section, ...sections])
      if (isDetected(watch, section) && !wasIn(section)) history.visited.push(section.id);
  for (const held of route?.held ?? []) {
    const isRunning = must(world.interlocking.sections[held]).nuzDueMs !== null;
    if (isRunning) history.emergencyFromMs[held] ??= world.nowMs;
    else if (held in history.emergencyFromMs) Reflect.deleteProperty(history.emergencyFromMs, held);
  }
}

/** Clause A.5, and the exclusion plug. */
function noteResets(watch: Watch): void {
  const { world, memory, survey } = watch;
  const reset =
    actOf(watch) === 'ZSKU' ? survey.sections.find((section) => isGivenOn(watch, 'ZSKU', section)) : undefined;
  const out = world.layout.lines.filter(({ id }) => must(world.interlocking.lines[id]).plugOut);
  const back = world.layout.lines.filter((line) => memory.plugsOut.includes(line.id) && !out.includes(line));
  memory.plugsOut = out.map(({ id }) => id);
  memory.reportedByHand ||= actOf(watch) === 'rbcReportsNoAuthority';
  for (const history of watch.memory.routes) {
    if (reset?.detection === 'PCN') history.reset.push(reset.id);
    if (history.fullLock) history.replugged.push(...back.flatMap(({ sections }) => sections.map(({ id }) => id)));
  }
}

export function checkReleases(watch: Watch): void {
  const { world, memory } = watch;
  const { routes } = world.interlocking;
  if (watch.input) noteResets(watch);
  for (const route of Object.values(routes))
    if (!historyOf(watch, route.id)) memory.routes.push(newHistory(watch, route));
  const followed = memory.routes;
  for (const history of followed) follow(watch, history, routes[history.id]);
  const gone = followed.filter(({ id }) => !routes[id]);
  const isAlone = isQuiet(watch) && gone.length === 1;
  if (gone.length > 0) memory.routes = followed.filter((history) => !gone.includes(history));
  for (const history of followed) {
    const route = routes[history.id];
    for (const held of history.held) if (!route?.held.includes(held)) checkSection(watch, history, held);
    if (!route) continue;
    if (route.held.length !== history.held.length) history.held = [...route.held];
    followFullLock(watch, history);
  }
  for (const history of gone) {
    if (history.cancelledMs !== null) checkCancelled(watch, history, history.cancelledMs);
    if (isAlone) checkBar(watch, history, undefined);
  }
  for (const history of memory.routes) {
    history.isGuarded = isGuarded(watch, history);
    checkBar(watch, history, routes[history.id]);
  }
}
