/** Picks the one window that hosts a run, and the next one when that is gone. */
import { randomId } from './transport';

/** How long a host or a rival has to answer a claim. */
const CLAIM_MS = 400;
/** A host that is only busy must not lose its place, so one that left without a word is asked this many times. */
const UNANSWERED_CLAIMS = 5;
const ASK_EVERY_MS = 1000;

/** Browsers offer locks only on HTTPS and on loopback. */
const locks = navigator.locks as LockManager | undefined;
const lockName = (id: string) => `jop-run-${id}`;

/** Each new host has a higher term than any that it has heard of. */
type Ballot = { type: 'claim' | 'hosting' | 'leaving'; from: string; term: number };

export interface Candidate {
  /** This window has made the run, so nobody else can have it yet. */
  first: boolean;
  signal: AbortSignal;
  /** Called with false when a window that was taken for dead finds its successor. */
  onHosting(hosting: boolean): void;
}

export function stand(id: string, candidate: Candidate): void {
  if (!locks) return standByBallot(id, candidate);
  const { first, signal } = candidate;
  const holdUntilClosed = () => {
    if (signal.aborted) return undefined;
    if (!first) candidate.onHosting(true);
    return new Promise((release) => signal.addEventListener('abort', release));
  };
  if (first) candidate.onHosting(true);
  // The request is rejected only when the run is closed before its turn has come.
  locks.request(lockName(id), { signal }, holdUntilClosed).catch(() => undefined);
}

/** Whether it is worth asking again for a run that no window has offered yet. */
export async function mayBeHosted(id: string, attempt: number): Promise<boolean> {
  if (!locks) return attempt < 3;
  const { held = [], pending = [] } = await locks.query();
  return [...held, ...pending].some(({ name }) => name === lockName(id));
}

/** A host answers claims from its message handler, which a browser does not slow down as it does a hidden tab's timers. */
function standByBallot(id: string, candidate: Candidate): void {
  const channel = new BroadcastChannel(`jop-ballot-${id}`);
  const from = randomId();
  let [hosting, term, claimsLeft] = [false, 0, 2];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const say = (type: Ballot['type']) => channel.postMessage({ type, from, term } satisfies Ballot);
  const claimIn = (ms: number, claims: number) => {
    claimsLeft = claims;
    clearTimeout(timer);
    timer = setTimeout(claim, ms);
  };
  const claim = () => {
    if (claimsLeft === 0) return host();
    say('claim');
    claimIn(CLAIM_MS, claimsLeft - 1);
  };
  const host = () => {
    [hosting, term] = [true, term + 1];
    say('hosting');
    candidate.onHosting(true);
  };
  const follow = () => {
    if (hosting) candidate.onHosting((hosting = false));
    claimIn(ASK_EVERY_MS, UNANSWERED_CLAIMS);
  };
  channel.onmessage = ({ data }: MessageEvent<Ballot>) => {
    const outranks = data.term > term || (data.term === term && data.from < from);
    term = Math.max(term, hosting && data.type !== 'hosting' ? 0 : data.term);
    if (data.type === 'hosting' && (!hosting || outranks)) follow();
    else if (hosting) say('hosting');
    else if (data.type === 'leaving') claimIn(0, 1);
    // Of two rivals, one waits long enough to hear the other win.
    else if (data.from < from) claimIn(2 * CLAIM_MS, Math.max(1, claimsLeft));
  };
  const { signal } = candidate;
  const leave = () => hosting && say('leaving');
  addEventListener('pagehide', leave, { signal });
  signal.addEventListener('abort', () => {
    leave();
    clearTimeout(timer);
    channel.close();
  });
  if (candidate.first) host();
  else claim();
}
