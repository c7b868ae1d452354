/** Work out on the track: the maintainer who mends, and the staff who look at points, crank them and clamp them. */
import { spokenName } from '../../driver/places';
import { say } from '../../driver/radio';
import type { Task } from '../../driver/shift-state';
import type { RunningTraffic } from '../../driver/state';
import { reportPoints } from '../../field/points-motors';
import { needsRepair, repair } from '../../field/repairs';
import { pointsTruth, trackTruth } from '../../field/state';
import { lacksSupervision } from '../../interlocking/points';
import type { Element, Points, Position, Segment } from '../../station/model';
import { MINUTE_MS } from '../../text/durations';
import { phrase, type Phrase } from '../../text/phrase';
import { closeEntry, isOutOfOrder, openEntryFor, remedyOf } from './fault-book';
import { note } from './log';
import { speakAt } from './parties';
import { both, trackValues } from './wordings';

/** Far shorter than in life, so that a lesson can include the repair. */
const TRAVEL_MS = 4 * MINUTE_MS;
const MEND_MS = 2 * MINUTE_MS;
const CRANK_MS = 90_000;
const UNCLAMP_MS = 45_000;

const MAINTAINER = 'Sedláček';
const POINTSMAN = 'Kolář';

function says(run: RunningTraffic, who: 'party.maintainer' | 'party.staff', element: Element, text: Phrase): void {
  say(run, phrase(who), `site ${element.id}`, text).station = element.station.id;
}

const maintainerSays = (
  run: RunningTraffic,
  element: Element,
  key: 'maintainerComing' | 'maintainerHere' | 'mended' | 'noFault',
) =>
  says(
    run,
    'party.maintainer',
    element,
    phrase(`talk.${key}`, {
      element: spokenName(run.layout, element.id),
      name: MAINTAINER,
      minutes: TRAVEL_MS / MINUTE_MS,
    }),
  );

export function callMaintainer(run: RunningTraffic, element: Element): void {
  const { shift } = run.traffic;
  shift.tasks.push({ kind: 'travel', element: element.id, dueMs: run.nowMs + TRAVEL_MS });
  const entry = openEntryFor(run, element);
  if (entry) Object.assign(entry, { reportedMs: run.nowMs });
  shift.written++;
  maintainerSays(run, element, 'maintainerComing');
}

/** The word that D1 321(2) waits for. */
export function reportMended(run: RunningTraffic, element: Element, wasFaulty = true): void {
  maintainerSays(run, element, wasFaulty ? 'mended' : 'noFault');
  closeEntry(run, openEntryFor(run, element), wasFaulty ? remedyOf(element) : phrase('faultBook.noFault'), MAINTAINER);
}

/** A failure that is entered only after its repair is still the maintainer's to sign off. */
export function signOffLateEntry(run: RunningTraffic, element: Element): void {
  const last = Object.values(run.traffic.radio).findLast(
    ({ subject, party }) => subject === `site ${element.id}` && party.key === 'party.maintainer',
  );
  if (last?.text.key === 'talk.mended' && !isOutOfOrder(run, element))
    closeEntry(run, openEntryFor(run, element), remedyOf(element), MAINTAINER);
}

/** The track that the leg leads to if all further points lie straight. */
function wayOf({ legs, side }: Points, position: Position): Phrase {
  const seen = new Set<Segment>();
  for (let segment: Segment | undefined = legs[position]; segment && !seen.has(segment) && !segment.section.line;) {
    const { trackNumber } = segment.section;
    if (trackNumber !== undefined) return phrase('say.forTrack', trackValues(trackNumber, 'accusative'));
    seen.add(segment);
    const links: Segment['next']['left'] = segment.next[side];
    segment = (links.find(({ speedKmh }) => speedKmh === undefined) ?? links[0])?.segment;
  }
  return phrase('talk.forPosition', { position });
}

const crankValues = (points: Points, position: Position) => ({
  station: points.station.name,
  points: points.name,
  way: wayOf(points, position),
});

export function orderCranking(run: RunningTraffic, points: Points, position: Position): void {
  run.traffic.shift.tasks.push({ kind: 'crank', element: points.id, position, dueMs: run.nowMs + CRANK_MS });
  speakAt(run, points.station, phrase('party.staff'), phrase('say.crank', crankValues(points, position)));
}

export function orderUnclamping({ traffic, nowMs }: RunningTraffic, points: Points): void {
  traffic.shift.tasks.push({ kind: 'unclamp', element: points.id, dueMs: nowMs + UNCLAMP_MS });
}

function crank(run: RunningTraffic, points: Points, position: Position): void {
  const truth = pointsTruth(run, points);
  const track = trackTruth(run, points.section);
  if (track.occupants.length > 0 && truth.position !== position)
    return says(run, 'party.staff', points, phrase('talk.cannotCrank', { points: points.name }));
  Object.assign(truth, { position, clamped: true, proved: position, jam: truth.jam === 'stone' ? null : truth.jam });
  track.checked = track.occupants.length > 0 ? 'occupied' : 'clear';
  reportPoints(run, points);
  run.changed(points);
  const report = phrase('say.cranked', {
    ...crankValues(points, position),
    name: POINTSMAN,
  });
  says(run, 'party.staff', points, report);
  note(run, points.station, report);
}

function unclamp(run: RunningTraffic, points: Points): void {
  Object.assign(pointsTruth(run, points), { clamped: false, proved: null });
  run.touched(points.station);
  const report = phrase('talk.unclamped', { points: points.name, name: POINTSMAN });
  says(run, 'party.staff', points, report);
  note(run, points.station, report);
}

/** Whoever walks a section also looks at its points that are in trouble (D1 60(3), 60(5)). */
export function inspectPoints(run: RunningTraffic, points: Points): void {
  const truth = pointsTruth(run, points);
  if (!lacksSupervision(run, points) && !truth.jam) return;
  const values = { points: points.name, position: truth.position };
  const lie = phrase('talk.pointsLie', values);
  says(
    run,
    'party.staff',
    points,
    truth.jam ? both(phrase(truth.jam === 'stone' ? 'talk.stoneRemoved' : 'talk.motorDead', values), lie) : lie,
  );
  Object.assign(truth, { proved: truth.position, jam: truth.jam === 'stone' ? null : truth.jam });
}

function finish(run: RunningTraffic, task: Task, element: Element): void {
  if (task.kind === 'travel') {
    run.traffic.shift.tasks.push({ kind: 'mend', element: element.id, dueMs: run.nowMs + MEND_MS });
    maintainerSays(run, element, 'maintainerHere');
  } else if (task.kind === 'mend') {
    const wasFaulty = needsRepair(run, element);
    if (wasFaulty) repair(run, element);
    run.touched(element.station);
    reportMended(run, element, wasFaulty);
  } else if (element.kind === 'points') {
    if (task.kind === 'crank') crank(run, element, task.position);
    else unclamp(run, element);
  }
}

/** Returns when the next task is done. */
export function workSite(run: RunningTraffic): number {
  const { shift } = run.traffic;
  if (shift.tasks.length === 0) return Infinity;
  for (const task of shift.tasks.filter(({ dueMs }) => dueMs <= run.nowMs)) {
    shift.tasks = shift.tasks.filter((other) => other !== task);
    const element = run.layout.elements.get(task.element);
    if (element) finish(run, task, element);
  }
  return Math.min(...shift.tasks.map(({ dueMs }) => dueMs));
}
