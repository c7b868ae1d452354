/** The people whom the dispatcher asks for things that take time: a look at the track. */
import { trackTruth } from '../field/state';
import { routeLocking, type Interlocking } from '../interlocking/interlocking';
import type { Element, ElementId, Section } from '../station/model';
import { elementOf } from '../station/names';
import { phrase } from '../text/phrase';
import { answerOffer } from './neighbours';
import { spokenPlaces } from '../driver/places';
import { say } from '../driver/radio';
import type { RunningTraffic } from '../driver/state';
import { inspectPoints } from './shift/site-work';

export const TRACK_CHECK_MS = 45_000;

/** The track that is walked when that element is to be checked. For a locked section it is all that its route holds. */
export function sectionsToCheck(il: Interlocking, element: Element): Section[] {
  if (element.kind === 'points') return [element.section];
  if (element.kind !== 'section')
    return element.kind === 'detector' ? element.over : element.kind === 'lineEnd' ? element.line.sections : [];
  return routeLocking(il, element)?.held.map((id) => elementOf(il.layout, 'section', id)) ?? [element];
}

/** Does what is due, and returns the next time at which something is. */
export function workStaff(run: RunningTraffic): number {
  const { office } = run.traffic;
  if (office.errands.length === 0) return Infinity;
  const due = office.errands.filter(({ dueMs }) => dueMs <= run.nowMs);
  office.errands = office.errands.filter((errand) => !due.includes(errand));
  for (const errand of due) {
    if (errand.kind === 'offer') answerOffer(run, errand.train);
    else reportTrack(run, errand.sections);
  }
  return Math.min(...office.errands.map(({ dueMs }) => dueMs));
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
    element: spokenPlaces(run.layout, occupied.length > 0 ? occupied : ids),
  });
  say(run, phrase('party.staff'), `check ${ids.join()}`, text);
  for (const id of ids) for (const points of elementOf(run.layout, 'section', id).points) inspectPoints(run, points);
}
