/** The people whom the dispatcher asks for things that take time: a look at the track, or work on the RBC. */
import { covers } from '../etcs/exclusions';
import { hasAuthority, type Exclusion } from '../etcs/state';
import { trackTruth } from '../field/state';
import { trackAhead } from '../field/track-ahead';
import { sectionsOf } from '../field/train';
import { routeLocking, type Interlocking } from '../interlocking/interlocking';
import type { Element, ElementId, Section } from '../station/model';
import { elementOf } from '../station/names';
import { phrase, type Phrase } from '../text/phrase';
import type { TrafficInput } from '../driver/input';
import { answerOffer } from './neighbours';
import { say } from '../driver/radio';
import { alertAll, unitOf, type RunningTraffic, type Traffic } from '../driver/state';

export const TRACK_CHECK_MS = 45_000;
export const MAINTAINER_MS = 20_000;

/** The track that is walked when that element is to be checked. For a locked section it is all that its route holds. */
export function sectionsToCheck(il: Interlocking, element: Element): Section[] {
  if (element.kind === 'points') return [element.section];
  if (element.kind !== 'section')
    return element.kind === 'detector' ? element.over : element.kind === 'lineEnd' ? element.line.sections : [];
  return routeLocking(il, element)?.held.map((id) => elementOf(il.layout, 'section', id)) ?? [element];
}

export const scopeName = (scope: ElementId | null): Phrase =>
  scope === null ? phrase('rbc.whole') : phrase('status.part', { name: scope });

export function maintainerSays(
  run: RunningTraffic,
  { scope }: Exclusion,
  key: Phrase['key'],
  answers: TrafficInput['cmd'][] = [],
): void {
  const on = scope ?? undefined;
  say(
    run,
    phrase('party.maintainer'),
    `exclusion ${scope}`,
    phrase(key, { scope: scopeName(scope) }),
    answers.map((cmd) => (on ? { cmd, on } : { cmd })),
  );
}

/** Does what is due, and returns the next time at which something is. */
export function workStaff(run: RunningTraffic): number {
  const { office } = run.traffic;
  const { rbc } = run.etcs;
  if (office.errands.length === 0 && rbc.exclusions.length === 0) return Infinity;
  const due = office.errands.filter(({ dueMs }) => dueMs <= run.nowMs);
  office.errands = office.errands.filter((errand) => !due.includes(errand));
  for (const errand of due) {
    if (errand.kind === 'offer') answerOffer(run, errand.train);
    else reportTrack(run, errand.sections);
  }
  for (const exclusion of rbc.exclusions.filter(({ dueMs }) => dueMs !== null && dueMs <= run.nowMs))
    advanceExclusion(run, exclusion);
  return Math.min(...[...office.errands, ...rbc.exclusions].map(({ dueMs }) => dueMs ?? Infinity));
}

function reportTrack(run: RunningTraffic, ids: ElementId[]): void {
  const occupied: ElementId[] = [];
  for (const section of ids.map((id) => elementOf(run.layout, 'section', id))) {
    const truth = trackTruth(run, section);
    truth.checked = truth.occupants.length > 0 ? 'occupied' : 'clear';
    if (truth.checked === 'occupied') occupied.push(section.id);
    run.touched(section.station);
  }
  const text = phrase(occupied.length > 0 ? 'radio.trackOccupied' : 'radio.trackClear', {
    element: (occupied.length > 0 ? occupied : ids).join(', '),
  });
  say(run, phrase('party.staff'), `check ${ids.join()}`, text);
}

/** Clauses 4.8.11.8 and 4.8.11.15. */
function advanceExclusion(run: RunningTraffic, exclusion: Exclusion): void {
  exclusion.dueMs = run.nowMs + MAINTAINER_MS;
  if (exclusion.phase === 'consented') {
    exclusion.phase = 'preliminary';
    maintainerSays(run, exclusion, 'radio.exclusionPreliminary');
  } else if (exclusion.phase === 'ending') {
    run.etcs.rbc.exclusions = run.etcs.rbc.exclusions.filter((other) => other !== exclusion);
    maintainerSays(run, exclusion, 'radio.exclusionEnded');
  } else if (!isInUse(run, exclusion)) {
    Object.assign(exclusion, { phase: 'definitive', dueMs: null });
    maintainerSays(run, exclusion, 'radio.exclusionDefinitive', ['endExclusion']);
  }
  alertAll(run);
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
