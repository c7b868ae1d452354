/** The prescribed sentences of D1, from plain facts. The messages and the drill both speak them. */
import { ordinal, pastEnding, timeValues } from '../../text/czech';
import { phrase, type Phrase } from '../../text/phrase';

/** A train's departure, as its messages name it. */
export interface Run {
  train: string;
  station: string;
  timeMs: number;
  passes: boolean;
  /** Set only off the right track. */
  track?: number;
  /** That track has no equipment for this direction. */
  wrongTrack?: boolean;
}

/** Two stations, the speaker's first, and the track where there are several. */
export interface Between {
  a: string;
  b: string;
  track?: number;
}

type Case = Parameters<typeof ordinal>[1];
export const trackValues = (track: string | number, inCase: Case) => ({ track, ordinal: ordinal(track, inCase) });

const via = ({ track, wrongTrack }: Pick<Run, 'track' | 'wrongTrack'>) =>
  wrongTrack ? phrase('say.viaWrong') : track === undefined ? '' : phrase('say.via', trackValues(track, 'locative'));

const runOf = ({ train, station, timeMs, passes }: Run) =>
  phrase(passes ? 'say.passing' : 'say.leaving', { train, station, ...timeValues(timeMs) });

export const both = (first: Phrase, second: Phrase): Phrase => phrase('talk.both', { first, second });
export const plain = (text: string): Phrase => phrase('talk.text', { text });
export const agreed = (name: string): Phrase => phrase('talk.agreed', { name, ending: pastEnding(name) });

export function announcement({ train, station, timeMs, passes, track }: Run): Phrase {
  const onto = track === undefined ? '' : phrase('say.onto', trackValues(track, 'accusative'));
  return phrase(passes ? 'say.passes' : 'say.leaves', { train, station, onto, ...timeValues(timeMs) });
}

export const confirmation = (run: Run, post: string): Phrase =>
  phrase('say.understood', { sentence: announcement(run), post });

/** `before` is the opposing train, after which this is the first against the consent. */
export const offer = (run: Run, name: string, before?: string): Phrase =>
  phrase(before ? 'say.offerAfter' : 'say.offer', { via: via(run), run: runOf(run), name, before: before ?? '' });

export const acceptance = (run: Run, name: string): Phrase =>
  phrase('say.accept', { via: via(run), run: runOf(run), name });

export const clearingBack = (train: string, station: string, name: string): Phrase =>
  phrase('say.clearBack', { train, station, name });

export const clearedBack = (train: string, station: string, name: string): Phrase =>
  phrase('say.clearedBack', { train, station, name, ending: pastEnding(name) });

interface Start {
  atMs: number;
  /** The first of the trains on the line. */
  train?: string;
  /** Only these trains are cleared back by telephone. */
  only?: [from: string, to: string];
  oneWay?: boolean;
}

export function telephoneStart({ a, b, track }: Between, { atMs, train, only, oneWay }: Start, name: string): Phrase {
  const byTime = phrase(oneWay ? 'say.fromTime' : 'say.atTime', timeValues(atMs));
  return phrase(oneWay ? 'say.startClearing' : 'say.startTelephone', {
    when: train ? phrase('say.fromTrain', { train }) : byTime,
    a,
    b,
    via: via({ track }),
    only: only ? phrase('say.onlyFrom', { a: only[0], b: only[1] }) : '',
    name,
  });
}

export const telephoneEnd = ({ a, b, track }: Between, atMs: number, name: string): Phrase =>
  phrase('say.endTelephone', { a, b, via: via({ track }), name, ...timeValues(atMs) });

export const wayOfUse = (
  key: 'say.oneWay' | 'say.bothWays',
  { a, b, track = 1 }: Between,
  atMs: number,
  name: string,
) => phrase(key, { a, b, name, ...trackValues(track, 'nominative'), ...timeValues(atMs) });
