/** The part of the state that `training/` keeps. Its shape is here because patches and recordings carry it too. */
import type { ClauseId } from '../rulebook/ids';
import type { Phrase } from '../text/phrase';
import type { FieldInput } from './input';
import type { TrainEventInput } from '../driver/input';

/** In the order of their weight. */
export const SEVERITIES = ['safety', 'goal', 'procedure', 'delay'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Finding {
  atMs: number;
  severity: Severity;
  text: Phrase;
  points: number;
  /** Findings in the recordings of the first release have neither a clause nor advice. */
  clause?: ClauseId;
  advice?: Phrase;
  element?: string;
}

/** Whatever made a run easier than an exam. */
export interface Aid {
  kind: 'hint' | 'pause' | 'rewind' | 'solution' | 'examSwitched';
  atMs: number;
  toMs?: number;
  goal?: number;
}

export interface PlannedEvent {
  id: number;
  atMs: number;
  input: FieldInput | TrainEventInput;
}

export interface RandomFaults {
  seed: number;
  perHour: number;
  drawn: number;
  nextMs: number;
}

export interface TrainingState {
  lesson: {
    startedMs: number;
    /** When each goal was reached. */
    goals: (number | null)[];
    /** When each event's condition first held, and whether it has happened. */
    events: { armedMs: number | null; done: boolean }[];
    hints: number[];
    aids: Aid[];
    trainee: string;
    findings: Finding[];
    outcome: { atMs: number; passed: boolean; score: number } | null;
    exam: boolean;
    /** How far a model play has got. */
    play: { step: number; dueMs: number | null };
    /** What the examiner has already judged. */
    seen: { incidents: number; messages: number; trains: string[] };
    /** What each duty remembers, by its key in the table of duties. */
    memory: Record<string, unknown>;
    /** How many of the trainee's inputs were not accepted. */
    refused: number;
  };
  instructor: { planned: PlannedEvent[]; plannedCount: number; random: RandomFaults | null };
}

export type TrainingInput =
  | { training: 'answer'; goal: number; choice: number }
  | { training: 'hint'; goal: number }
  | { training: 'finish' }
  | { training: 'name'; name: string }
  | { training: 'exam'; on: boolean }
  | { training: 'plan'; atMs: number; input: PlannedEvent['input'] }
  | { training: 'unplan'; id: number }
  | { training: 'random'; seed: number; perHour: number };

export const initialTraining = (startedMs: number): TrainingState => ({
  lesson: {
    startedMs,
    goals: [],
    events: [],
    hints: [],
    aids: [],
    trainee: '',
    findings: [],
    outcome: null,
    exam: false,
    play: { step: 0, dueMs: null },
    seen: { incidents: 0, messages: 0, trains: [] },
    memory: {},
    refused: 0,
  },
  instructor: { planned: [], plannedCount: 0, random: null },
});
