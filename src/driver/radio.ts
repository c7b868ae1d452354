import { phrase, type Phrase } from '../text/phrase';
import type { TrafficInput } from './input';
import type { RunningTraffic } from './state';

const MAX_CALLS = 60;

export function say(
  run: RunningTraffic,
  party: Phrase,
  subject: string,
  text: Phrase,
  answers: TrafficInput[] = [],
): void {
  const { radio, office } = run.traffic;
  const id = ++office.calls;
  radio[id] = { id, atMs: run.nowMs, party, subject, text, answers };
  Reflect.deleteProperty(radio, id - MAX_CALLS);
}

export const driverSays = (run: RunningTraffic, train: string, text: Phrase, answers?: TrafficInput[]): void =>
  say(run, phrase('party.driver', { train }), `driver ${train}`, text, answers);
