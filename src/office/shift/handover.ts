/** The written handover with which a shift begins and ends (D1 46). Its items are our own choice. */
import { say } from '../../driver/radio';
import type { Handover, HandoverItem } from '../../driver/shift-state';
import type { RunningTraffic, Traffic } from '../../driver/state';
import { pointsTruth, trackTruth } from '../../field/state';
import { findTrain } from '../../field/train';
import { isAutomatic } from '../../interlocking/access';
import { pointsState, sectionState } from '../../interlocking/interlocking';
import type { Element, Station } from '../../station/model';
import { ofKind } from '../../station/names';
import { timeValues } from '../../text/czech';
import { phrase, type Phrase } from '../../text/phrase';
import { COUNTED_CODES, countOf, reading } from './counters';
import { describeFault, equipmentOf, isOutOfOrder } from './fault-book';
import { note, remark } from './log';
import { partyAt, surnameAt, talkOver } from './parties';

interface Entry {
  topic: HandoverItem['topic'];
  element: Element;
  text: Phrase;
}

const OUTGOING = 'Urban';
const RELIEF = 'Bláha';
const TOPICS = ['vehicles', 'closures', 'labels', 'faults', 'lines', 'counters'] as const;

const ownStations = (world: Traffic): Station[] =>
  world.layout.stations.filter((station) => !isAutomatic(world, station));

export const isOnDuty = ({ traffic }: Traffic): boolean => traffic.shift.handover?.phase === 'onDuty';

const vehiclesOn = (element: Element): Entry => ({
  topic: 'vehicles',
  element,
  text: phrase('handover.vehiclesOn', { element: element.id }),
});

const counterEntry = (station: Station, code: string, count: number): Entry => ({
  topic: 'counters',
  element: station,
  text: phrase('handover.counter', { station: station.abbreviation, code, reading: reading(count) }),
});

function entriesOf(world: Traffic, station: Station): Entry[] {
  const { telephone, oneWay } = world.traffic.shift;
  const entries: Entry[] = [];
  const add = (topic: Entry['topic'], element: Element, text: Phrase) => entries.push({ topic, element, text });
  for (const element of ofKind(station.elements, 'section'))
    for (const occupant of trackTruth(world, element).occupants)
      if (findTrain(world, occupant)?.powered)
        add('vehicles', element, phrase('handover.trainOn', { train: occupant, element: element.id }));
      else entries.push(vehiclesOn(element));
  for (const element of station.elements) {
    const notes =
      element.kind === 'section'
        ? sectionState(world, element)
        : element.kind === 'points'
          ? pointsState(world, element)
          : undefined;
    for (const [topic, text] of [
      ['closures', notes?.closure],
      ['labels', notes?.label],
    ] as const)
      if (typeof text === 'string') add(topic, element, phrase('handover.note', { element: element.id, text }));
    if (isOutOfOrder(world, element) && equipmentOf(world, element) === element)
      add('faults', element, describeFault(world, element));
    if (element.kind === 'points' && pointsTruth(world, element).clamped)
      add('faults', element, phrase('handover.clamped', { element: element.id }));
    if (element.kind !== 'lineEnd') continue;
    if (element.line.id in telephone) add('lines', element, phrase('handover.telephone', { element: element.id }));
    if (element.line.id in oneWay) add('lines', element, phrase('handover.oneWay', { element: element.id }));
  }
  const used = COUNTED_CODES.filter((code) => code === 'PN' || countOf(world, station, code) > 0);
  return [...entries, ...used.map((code) => counterEntry(station, code, countOf(world, station, code)))];
}

const trueEntries = (world: Traffic) => ownStations(world).flatMap((station) => entriesOf(world, station));

const itemsOf = (entries: Entry[]): HandoverItem[] =>
  TOPICS.map((topic) => ({ topic, entries: entries.filter((entry) => entry.topic === topic).map(({ text }) => text) }));

/** What is true of the element is left out. Of a station, a counter is misread; of a free track, vehicles are made up. */
function falsify(world: Traffic, entries: Entry[], element: Element): Entry['topic'] {
  const at = entries.findIndex((entry) => entry.element === equipmentOf(world, element));
  const made =
    element.kind === 'station' ? counterEntry(element, 'PN', countOf(world, element, 'PN') + 1) : vehiclesOn(element);
  const [removed] = entries.splice(
    Math.max(0, at),
    at < 0 ? 0 : 1,
    ...(at < 0 || element.kind === 'station' ? [made] : []),
  );
  return (removed ?? made).topic;
}

function colleagueSays(
  run: RunningTraffic,
  { from: name }: Handover,
  key: 'handoverReady' | 'handoverMended' | 'handoverStands',
): void {
  say(run, phrase('party.colleague'), 'handover', phrase(`talk.${key}`, { name }));
}

export function offerHandover(run: RunningTraffic, wrongAt?: Element): void {
  const entries = trueEntries(run);
  const wrong = wrongAt ? TOPICS.indexOf(falsify(run, entries, wrongAt)) : null;
  const handover: Handover = {
    phase: 'offered',
    from: OUTGOING,
    to: '',
    atMs: run.nowMs,
    items: itemsOf(entries),
    wrong,
  };
  run.traffic.shift.handover = handover;
  colleagueSays(run, handover, 'handoverReady');
}

export function dispute(run: RunningTraffic, handover: Handover, index: number): void {
  const isWrong = index === handover.wrong;
  if (isWrong) Object.assign(handover, { items: itemsOf(trueEntries(run)), wrong: null });
  colleagueSays(run, handover, isWrong ? 'handoverMended' : 'handoverStands');
}

const signatures = ({ from, to, atMs }: Handover): Phrase => phrase('say.handover', { from, to, ...timeValues(atMs) });

/** Clauses 46(9), 46(16) and 46(17): the newcomer also learns who is on duty next door. */
export function takeOver(run: RunningTraffic, handover: Handover, surname: string): void {
  const { shift } = run.traffic;
  shift.surname = surname || shift.surname;
  for (const station of ownStations(run)) {
    Object.assign(handover, { phase: 'onDuty', to: surnameAt(run, station), atMs: run.nowMs });
    note(run, station, signatures(handover), false, 'weather');
    const parties = station.lineEnds
      .filter(({ line }) => talkOver(run, line))
      .map(({ line, departure }) => partyAt(run, line, departure));
    const names = [...new Set(parties.map(({ name, surname: theirs }) => `${name}: ${theirs}`))].join(', ');
    if (names) note(run, station, phrase('log.neighbours', { names }));
  }
}

export function handOver(run: RunningTraffic, { to: from }: Handover): void {
  const handover: Handover = {
    phase: 'ended',
    from,
    to: RELIEF,
    atMs: run.nowMs,
    items: itemsOf(trueEntries(run)),
    wrong: null,
  };
  run.traffic.shift.handover = handover;
  for (const station of ownStations(run))
    remark(run, note(run, station, signatures(handover)), phrase('log.endOfShift'));
}
