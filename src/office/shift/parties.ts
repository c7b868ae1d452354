/** Who stands at each end of a line track, and their telephone. */
import type { TrafficInput } from '../../driver/input';
import { say } from '../../driver/radio';
import type { Movement } from '../../driver/shift-state';
import type { RunningTraffic, Traffic } from '../../driver/state';
import { isAutomatic } from '../../interlocking/access';
import { opposite, type Direction, type LineEnd, type LineTrack, type Station } from '../../station/model';
import { phrase, type Phrase } from '../../text/phrase';

const SURNAMES = [
  'Dvořák',
  'Černá',
  'Procházka',
  'Kučerová',
  'Veselý',
  'Horáková',
  'Němec',
  'Marková',
  'Pokorný',
  'Králová',
  'Růžička',
  'Benešová',
  'Fiala',
];
const OWN_SURNAME = 'Novák';

export interface Party {
  /** The name of the station. */
  name: string;
  surname: string;
  /** Absent beyond the edge of the layout. */
  end?: LineEnd;
  isPerson: boolean;
}

/** The same post always has the same simulated person. */
function surnameFor(post: string): string {
  let hash = 0;
  for (let at = 0; at < post.length; at++) hash = (hash * 31 + post.charCodeAt(at)) % 9973;
  return SURNAMES[hash % SURNAMES.length] ?? OWN_SURNAME;
}

export function surnameAt(world: Traffic, station: Station): string {
  const { posts, surname } = world.traffic.shift;
  return isAutomatic(world, station) ? surnameFor(station.name) : (posts[station.id] ?? (surname || OWN_SURNAME));
}

export function partyAt(world: Traffic, line: LineTrack, side: Direction): Party {
  const end = line.ends[side];
  if (!end) return { name: line.neighbour, surname: surnameFor(line.neighbour), isPerson: false };
  const { station } = end;
  return { name: station.name, surname: surnameAt(world, station), end, isPerson: !isAutomatic(world, station) };
}

/** Messages pass only between two dispatchers, and are simulated only where a person hears them. */
export function talkOver(world: Traffic, { ends: { left, right } }: LineTrack): boolean {
  const postAt = (end: LineEnd | undefined) =>
    end && !isAutomatic(world, end.station) ? (world.traffic.shift.posts[end.station.id] ?? '') : null;
  return postAt(left) !== postAt(right);
}

export function lineOf({ layout }: Traffic, { line: id }: Pick<Movement, 'line'>): LineTrack {
  const line = layout.lines.find((candidate) => candidate.id === id);
  if (!line) throw new Error(`No line ${id}`);
  return line;
}

export const senderOf = (world: Traffic, movement: Pick<Movement, 'line' | 'direction'>): Party =>
  partyAt(world, lineOf(world, movement), opposite(movement.direction));

export const receiverOf = (world: Traffic, movement: Pick<Movement, 'line' | 'direction'>): Party =>
  partyAt(world, lineOf(world, movement), movement.direction);

/** The answers are the listener's, and are offered only to a person. */
export function speak(
  run: RunningTraffic,
  from: Party,
  to: Party,
  subject: string,
  text: Phrase,
  answers: TrafficInput[] = [],
): void {
  const [speaker, listener] = [from.end?.station.id, to.end?.station.id];
  const party = phrase(from.isPerson ? 'party.calling' : 'party.neighbour', { name: from.name, to: to.name });
  const own = answers.map((answer) => ({ ...answer, on: to.end?.id }));
  const call = say(run, party, subject, text, to.isPerson ? own : []);
  call.station = to.isPerson ? listener : speaker;
  if (from.isPerson) call.from = speaker;
}

/** To a driver or to the staff, who answer in a call of their own. */
export function speakAt(run: RunningTraffic, station: Station, to: Phrase, text: Phrase): void {
  const call = say(run, phrase('party.calling', { name: station.name, to }), `own ${station.id}`, text);
  Object.assign(call, { station: station.id, from: station.id });
}
