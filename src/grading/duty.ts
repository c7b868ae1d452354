/** The shape of a duty. Duties look at what was done and what came of it, never at a model solution. */
import type { ClauseId } from '../rulebook/ids';
import type { Input } from '../simulation/input';
import type { Finding, Severity } from '../simulation/training-state';
import type { World } from '../simulation/world';
import type { Phrase } from '../text/phrase';

export type Command = Extract<Input, { cmd: unknown }>;

export interface Fault {
  severity: Severity;
  clause: ClauseId;
  /** What was wrong. */
  text: Phrase;
  /** What would have been right. */
  advice: Phrase;
  /** The element to mark on the relief. */
  element?: string;
  /** By default, what the severity costs. */
  points?: number;
  /** By default, now. */
  atMs?: number;
  /** It counts although the command is refused. */
  attempt?: true;
}

/** Every hook is optional. A duty changes nothing but its memory. */
export interface Duty<Memory = undefined> {
  /** Judged only in a run with `duties`. An unsafe act is judged in every run, and so lacks this. */
  needsDuties?: true;
  /** What it remembers at first: a JSON object, which is kept in the state and so is rewound and resumed with it. */
  remembers?: () => Memory;
  /** A command of the trainee, by the state before it. The faults count only if it is accepted, unless they are attempts. Remember nothing here. */
  command?(world: World, input: Command, memory: Memory): Fault[];
  /** Any accepted input, by the state after it: the trainee's commands, and also faults and an exercise's preparation. */
  after?(world: World, input: Input, memory: Memory): void;
  /** Called after everything that happens, so it must be cheap, and must remember what it has reported. */
  watch?(world: World, memory: Memory): Fault[];
  /** When time alone will next give `watch` something to report. */
  dueMs?(world: World, memory: Memory): number | undefined;
  /** What is still owed when the run is closed. */
  end?(world: World, memory: Memory): Fault[];
}

const POINTS: Record<Severity, number> = { safety: 50, goal: 30, procedure: 8, delay: 2 };

export const findingOf = ({ nowMs }: World, fault: Fault): Finding => ({
  ...fault,
  atMs: fault.atMs ?? nowMs,
  points: fault.points ?? POINTS[fault.severity],
});
