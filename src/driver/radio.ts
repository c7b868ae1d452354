import { phrase, type Phrase } from '../text/phrase';
import type { TrafficInput } from './input';
import type { RadioCall, RunningTraffic } from './state';

const MAX_CALLS = 60;

export function say(
  run: RunningTraffic,
  party: Phrase,
  subject: string,
  text: Phrase,
  answers: TrafficInput[] = [],
): RadioCall {
  const { radio, office } = run.traffic;
  const id = ++office.calls;
  Reflect.deleteProperty(radio, id - MAX_CALLS);
  return (radio[id] = { id, atMs: run.nowMs, party, subject, text, answers });
}

/** A driver whose voice radio has failed is not heard. */
export function driverSays(run: RunningTraffic, train: string, text: Phrase, answers?: TrafficInput[]): void {
  if (!run.traffic.drivers[train]?.unreachable)
    say(run, phrase('party.driver', { train }), `driver ${train}`, text, answers);
}

/** It leaves the answers to the driver's last call standing. */
export const driverConfirms = (run: RunningTraffic, train: string, text: Phrase): void =>
  void say(run, phrase('party.driver', { train }), `confirmation ${train}`, text);
