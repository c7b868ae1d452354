/** The maintainer's part in an exclusion of ETCS (4.8.11). */
import type { TrafficInput } from '../driver/input';
import { spokenName, WHOLE_RBC } from '../driver/places';
import { say } from '../driver/radio';
import { alertAll, hasDuties, unitOf, type RunningTraffic, type Traffic } from '../driver/state';
import { forget } from '../driver/told';
import { covers } from '../etcs/exclusions';
import { hasAuthority, type Exclusion } from '../etcs/state';
import { trackAhead } from '../field/track-ahead';
import { sectionsOf } from '../field/train';
import { readPlug } from '../interlocking/inputs';
import { lineState } from '../interlocking/interlocking';
import type { ElementId } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import { clockTime } from '../text/czech';

export const MAINTAINER_MS = 20_000;
/** How long the work under an unplanned exclusion takes. */
const WORK_MS = 180_000;

export const placeOfExclusion = ({ scope }: Exclusion): ElementId => scope ?? WHOLE_RBC;

export const exclusionIn = ({ etcs }: Traffic, place: ElementId): Exclusion | undefined =>
  etcs.rbc.exclusions.find((exclusion) => placeOfExclusion(exclusion) === place);

export function maintainerSays(
  run: RunningTraffic,
  { scope, plan }: Exclusion,
  key: Phrase['key'],
  answers: (TrafficInput['cmd'] | TrafficInput)[] = [],
): void {
  const times = { from: clockTime(plan?.startMs ?? 0), to: clockTime(plan?.endMs ?? 0) };
  const inputs = answers.map((answer) => ({
    ...(typeof answer === 'string' ? { cmd: answer } : answer),
    ...(scope && { on: scope }),
  }));
  say(
    run,
    phrase('party.maintainer'),
    `exclusion ${scope}`,
    phrase(key, { scope: spokenName(run.layout, scope), ...times }),
    inputs,
  );
}

export function requestExclusion(run: RunningTraffic, place: ElementId, plan?: Exclusion['plan']): Exclusion {
  const standing = exclusionIn(run, place);
  if (standing) return standing;
  const scope = place === WHOLE_RBC ? null : place;
  const exclusion: Exclusion = { scope, phase: plan ? 'planned' : 'requested', dueMs: plan?.startMs ?? null, plan };
  run.etcs.rbc.exclusions.push(exclusion);
  if (plan) maintainerSays(run, exclusion, 'radio.exclusionPlanned');
  else askToStart(run, exclusion);
  return exclusion;
}

function askToStart(run: RunningTraffic, exclusion: Exclusion): void {
  Object.assign(exclusion, { phase: 'requested', dueMs: null });
  maintainerSays(
    run,
    exclusion,
    'radio.exclusionRequested',
    hasDuties(run) ? ['startExclusion'] : ['notifyDrivers', 'consentExclusion'],
  );
}

/** Clause 4.8.11.12. */
export function finishWork(run: RunningTraffic, exclusion: Exclusion): void {
  Object.assign(exclusion, { end: 'ready', dueMs: null });
  maintainerSays(run, exclusion, 'radio.exclusionReady', ['agreeExclusionEnd']);
}

export function dropExclusion(run: RunningTraffic, exclusion: Exclusion): void {
  run.etcs.rbc.exclusions = run.etcs.rbc.exclusions.filter((other) => other !== exclusion);
  for (const driver of Object.values(run.traffic.drivers)) forget(driver, 'exclusionEnds', placeOfExclusion(exclusion));
  allowLevel2(run);
}

/** Clause 4.8.11.18: those who were told to leave level 2 may return to it. */
export function allowLevel2(run: RunningTraffic): void {
  for (const unit of Object.values(run.etcs.units)) if (unit.keptOut === 'ordered') unit.keptOut = null;
  alertAll(run);
}

/** Clauses 4.8.11.8 and 4.8.11.15. */
export function advanceExclusion(run: RunningTraffic, exclusion: Exclusion): void {
  const { phase, plan } = exclusion;
  exclusion.dueMs = run.nowMs + MAINTAINER_MS;
  if (phase === 'planned') askToStart(run, exclusion);
  else if (phase === 'consented') {
    exclusion.phase = 'preliminary';
    maintainerSays(run, exclusion, 'radio.exclusionPreliminary');
  } else if (phase === 'ending') lift(run, exclusion);
  else if (phase === 'definitive') {
    const isMending = run.traffic.office.facts.some(
      ({ place, mendedMs }) => mendedMs && place === placeOfExclusion(exclusion),
    );
    if (!isMending) finishWork(run, exclusion);
  } else if (!isInUse(run, exclusion)) {
    const dueMs = hasDuties(run) ? Math.max(run.nowMs + 1, plan?.endMs ?? run.nowMs + WORK_MS) : null;
    Object.assign(exclusion, { phase: 'definitive', dueMs });
    setPlug(run, exclusion, true);
    maintainerSays(run, exclusion, 'radio.exclusionDefinitive', hasDuties(run) ? [] : ['endExclusion']);
  }
  alertAll(run);
}

function setPlug(run: RunningTraffic, { scope, byPlug }: Exclusion, out: boolean): void {
  const line = run.layout.lines.find(({ id }) => id === scope);
  if (byPlug && line && lineState(run, line).plugOut !== out) readPlug(run, line, out);
}

function lift(run: RunningTraffic, exclusion: Exclusion): void {
  const isInterrupted = exclusion.end === 'interrupted';
  setPlug(run, exclusion, false);
  Object.assign(exclusion, { phase: isInterrupted ? 'notified' : 'lifted', dueMs: null, end: undefined });
  allowLevel2(run);
  if (isInterrupted) return maintainerSays(run, exclusion, 'radio.exclusionInterrupted', ['consentExclusion']);
  if (!hasDuties(run)) dropExclusion(run, exclusion);
  maintainerSays(run, exclusion, 'radio.exclusionEnded', hasDuties(run) ? ['closeExclusion'] : []);
}

/** Whether a train there is in FS or OS, or one outside holds an authority into it. */
function isInUse(world: Traffic, exclusion: Exclusion): boolean {
  return Object.values(world.field.trains).some((train) => {
    const unit = unitOf(world, train);
    if (!unit || !hasAuthority(unit)) return false;
    const endM = Math.max(unit.received.authority?.endM ?? -Infinity, unit.sent?.message.authority?.endM ?? -Infinity);
    const granted = trackAhead(world, train).stretches.filter(({ startM }) => startM < endM - 1);
    return [...sectionsOf(world.layout, train), ...granted.map(({ segment }) => segment.section)].some((section) =>
      covers(exclusion, section),
    );
  });
}
