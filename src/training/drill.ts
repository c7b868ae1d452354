/** The drill of prescribed wordings: situations drawn from a seed, and the marking of what was typed. */
import * as words from '../office/shift/wordings';
import type { ClauseId } from '../rulebook/ids';
import { Random } from '../simulation/random';
import { clockTime, timeValues } from '../text/czech';
import { phrase, type Phrase } from '../text/phrase';

const LINES = [
  ['Bílina', 'Světec'],
  ['Tatce', 'Poříčany'],
  ['Hulín', 'Třebětice'],
  ['Pečky', 'Tatce'],
] as const;
const SURNAMES = ['Novák', 'Černá', 'Fiala', 'Králová', 'Veselý'];

function situation(random: Random) {
  const [a, b] = random.pick(LINES) ?? LINES[0];
  const timeMs = random.between(300, 1400) * 60_000;
  const run = { train: String(random.between(601, 9899)), station: a, timeMs, passes: false };
  return {
    ...run,
    run,
    a,
    b,
    name: random.pick(SURNAMES) ?? '',
    track: random.between(1, 2),
    other: String(random.between(101, 599)),
  };
}

type Situation = ReturnType<typeof situation>;
export type FactName = 'train' | 'own' | 'neighbour' | 'time' | 'track' | 'name' | 'other' | 'points';

interface Kind {
  clause: ClauseId;
  /** `receiver`: the speaker is at the second station. */
  facts: (FactName | 'receiver')[];
  wording(given: Situation): Phrase;
}

const KINDS = {
  leaves: { clause: 'D1 295(2)', facts: ['train', 'time'], wording: ({ run }) => words.announcement(run) },
  passes: {
    clause: 'D1 295(2)',
    facts: ['train', 'time'],
    wording: ({ run }) => words.announcement({ ...run, passes: true }),
  },
  otherTrack: {
    clause: 'D1 334(5)',
    facts: ['train', 'time', 'track'],
    wording: ({ run, track }) => words.announcement({ ...run, track }),
  },
  confirm: {
    clause: 'D1 297(9)',
    facts: ['receiver', 'neighbour', 'train', 'time'],
    wording: ({ run, b }) => words.confirmation(run, b),
  },
  cancelAnnouncement: {
    clause: 'D1 304(1)',
    facts: ['train', 'name'],
    wording: ({ train, a, name }) => phrase('say.cancelAnnouncement', { train, station: a, name }),
  },
  offer: { clause: 'D1 311(7)', facts: ['train', 'time', 'name'], wording: ({ run, name }) => words.offer(run, name) },
  offerWrongTrack: {
    clause: 'D1 320(2)',
    facts: ['train', 'time', 'name'],
    wording: ({ run, name }) => words.offer({ ...run, wrongTrack: true }, name),
  },
  offerAfter: {
    clause: 'D1 333(6)',
    facts: ['other', 'train', 'time', 'name'],
    wording: ({ run, name, other }) => words.offer(run, name, other),
  },
  accept: {
    clause: 'D1 312(29)',
    facts: ['receiver', 'neighbour', 'train', 'time', 'name'],
    wording: ({ run, name }) => words.acceptance(run, name),
  },
  refuse: { clause: 'D1 312(19)', facts: ['name'], wording: ({ name }) => phrase('say.refuse', { name }) },
  cancelAcceptance: {
    clause: 'D1 314(1)',
    facts: ['train', 'name'],
    wording: ({ train, a, name }) => phrase('say.cancelAcceptance', { train, station: a, name }),
  },
  clearBack: {
    clause: 'D1 316(4)',
    facts: ['receiver', 'train', 'name'],
    wording: ({ train, b, name }) => words.clearingBack(train, b, name),
  },
  clearedBack: {
    clause: 'D1 316(2)',
    facts: ['neighbour', 'train', 'name'],
    wording: ({ train, b, name }) => words.clearedBack(train, b, name),
  },
  overdue: {
    clause: 'D1 316(8)',
    facts: ['neighbour', 'train'],
    wording: ({ train, b }) => phrase('say.overdue', { train, station: b }),
  },
  occupied: { clause: 'D1 316(8)', facts: ['name'], wording: ({ name }) => phrase('say.occupied', { name }) },
  start: {
    clause: 'D1 320(4)',
    facts: ['neighbour', 'time', 'name'],
    wording: ({ a, b, timeMs, name }) => words.telephoneStart({ a, b }, { atMs: timeMs }, name),
  },
  startWithTrain: {
    clause: 'D1 320(12)',
    facts: ['neighbour', 'train', 'track', 'name'],
    wording: ({ a, b, track, train, name }) => words.telephoneStart({ a, b, track }, { atMs: 0, train }, name),
  },
  end: {
    clause: 'D1 321(2)',
    facts: ['neighbour', 'time', 'name'],
    wording: ({ a, b, timeMs, name }) => words.telephoneEnd({ a, b }, timeMs, name),
  },
  oneWay: {
    clause: 'D1 337(4)',
    facts: ['neighbour', 'time', 'track', 'name'],
    wording: ({ a, b, track, timeMs, name }) => words.wayOfUse('say.oneWay', { a, b, track }, timeMs, name),
  },
  askWhole: {
    clause: 'D1 307(1)',
    facts: ['train', 'track'],
    wording: ({ train, a, track }) =>
      phrase('say.askWhole', { train, station: a, ...words.trackValues(track, 'accusative') }),
  },
  crank: {
    clause: 'D1 346(13)',
    facts: ['points', 'track'],
    wording: ({ a, track }) =>
      phrase('say.crank', {
        station: a,
        points: track + 4,
        way: phrase('say.forTrack', words.trackValues(track, 'accusative')),
      }),
  },
  hold: { clause: 'D1 315(4)', facts: ['name'], wording: ({ name }) => phrase('say.holdTrains', { name }) },
  handover: {
    clause: 'D1 46(9)',
    facts: ['time', 'name'],
    wording: ({ timeMs, name }) => phrase('say.handover', { from: 'Němec', to: name, ...timeValues(timeMs) }),
  },
} satisfies Record<string, Kind>;

export type CardKind = keyof typeof KINDS;

export const DECKS = {
  everyday: ['leaves', 'passes', 'otherTrack', 'confirm', 'cancelAnnouncement', 'handover'],
  telephone: ['offer', 'accept', 'refuse', 'clearBack', 'clearedBack', 'overdue', 'occupied', 'cancelAcceptance'],
  failures: ['start', 'startWithTrain', 'end', 'offerWrongTrack', 'offerAfter', 'oneWay', 'askWhole', 'crank', 'hold'],
} as const satisfies Record<string, CardKind[]>;

export interface Card {
  kind: CardKind;
  clause: ClauseId;
  facts: [FactName, string][];
  wording: Phrase;
}

export function drawCard(kind: CardKind, seed: number): Card {
  const { clause, facts, wording }: Kind = KINDS[kind];
  const given = situation(new Random(seed));
  const [own, neighbour] = facts.includes('receiver') ? [given.b, given.a] : [given.a, given.b];
  const { train, timeMs, track, name, other } = given;
  const values = {
    own,
    neighbour,
    train,
    time: clockTime(timeMs),
    track: String(track),
    name,
    other,
    points: String(track + 4),
  };
  const named = ['own' as const, ...facts.filter((fact) => fact !== 'receiver')];
  return { kind, clause, facts: named.map((fact) => [fact, values[fact]]), wording: wording(given) };
}

export interface Word {
  text: string;
  matches: boolean;
}

/** A wording is spoken, so capitals, accents, punctuation and the space in a train's number are not marked. */
const wordsOf = (text: string) =>
  text
    .replace(/(?<![:.]\d*)(\d) (?=\d+(?![:.]?\d))/g, '$1')
    .replace(/(?<=\p{L})[-–](?=\p{L})/gu, ' – ')
    .split(/\s+/)
    .filter(Boolean);

const soundOf = (word: string) =>
  word
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace(/^0(?=\d{3}$)/, '');

/** Marks the longest run of words that the two have in the same order. */
export function markAnswer(typed: string, prescribed: string): { isRight: boolean; typed: Word[]; prescribed: Word[] } {
  const [given = [], wanted = []] = [typed, prescribed].map((text) =>
    wordsOf(text).map((word) => ({ text: word, matches: soundOf(word) === '' })),
  );
  const [left, right] = [given.filter(({ matches }) => !matches), wanted.filter(({ matches }) => !matches)];
  let best: [Word, Word][][] = [[], ...right.map(() => [])];
  for (const word of left) {
    const before = best;
    best = [[]];
    for (const [at, other] of right.entries()) {
      const [above = [], beside = []] = [before[at + 1], best[at]];
      const isSame = soundOf(word.text) === soundOf(other.text);
      best.push(isSame ? [...(before[at] ?? []), [word, other]] : above.length > beside.length ? above : beside);
    }
  }
  for (const word of best.at(-1)?.flat() ?? []) word.matches = true;
  return { isRight: [...given, ...wanted].every(({ matches }) => matches), typed: given, prescribed: wanted };
}
