/** What an instructor needs in order to trust a result, for one run and for a class. */
import { timeOfDay } from '../display/top-bar';
import { toCsv } from '../files/export';
import type { Aid, TrainingState } from '../simulation/training-state';
import type { Setup, State } from '../simulation/world';
import { citation } from '../text/citation';
import { phrase, type Phrase } from '../text/phrase';
import type { Translate } from '../text/translator';
import { modeOf, titleOf, type Mode } from './exercise';

export interface RunResult extends Pick<TrainingState['lesson'], 'trainee' | 'aids' | 'findings' | 'refused'> {
  title: Phrase;
  mode: Mode;
  seed: number;
  /** Null for a run that has not ended, and for a demonstration. */
  outcome: { passed: boolean; score: number } | null;
  tookS: number;
}

export function resultOf(setup: Setup, { nowMs, training: { lesson } }: State): RunResult {
  const { trainee, aids, refused, outcome, findings, startedMs } = lesson;
  const mode = modeOf(setup, lesson);
  return {
    trainee,
    title: titleOf(setup),
    mode,
    seed: setup.seed ?? 0,
    outcome: mode === 'demonstration' ? null : outcome,
    tookS: Math.round(((outcome?.atMs ?? nowMs) - startedMs) / 1000),
    aids,
    refused,
    findings: lesson.exam && !outcome ? [] : findings,
  };
}

export function verdictOf({ mode, outcome }: Pick<RunResult, 'mode' | 'outcome'>): Phrase {
  if (mode === 'demonstration') return phrase('result.demonstration');
  return outcome
    ? phrase(outcome.passed ? 'exercise.passed' : 'exercise.failed', { score: outcome.score })
    : phrase('exercise.ungraded');
}

export const aidPhrase = ({ kind, atMs, toMs = atMs, goal = 0 }: Aid): Phrase =>
  phrase(`aid.${kind}`, { time: timeOfDay(atMs), to: timeOfDay(toMs), goal: goal + 1 });

const COUNTED = ['hint', 'pause', 'rewind'] as const;
const countOf = ({ aids }: RunResult, wanted: Aid['kind']) => aids.filter(({ kind }) => kind === wanted).length;

/** Such as "Exam, variant 3, hints: 0, pauses: 1, rewinds: 0". */
export const termsOf = (result: RunResult): Phrase =>
  phrase('result.terms', {
    mode: phrase(`mode.${result.mode}`),
    seed: result.seed,
    ...Object.fromEntries(COUNTED.map((kind) => [kind, countOf(result, kind)])),
  });

const COLUMNS = ['trainee', 'exercise', 'mode', 'seed', 'verdict', 'score', 'minutes', ...COUNTED, 'clauses'] as const;

export const resultsHead = (t: Translate): string[] => COLUMNS.map((column) => t(`results.${column}`));

export function resultRow(result: RunResult, t: Translate): string[] {
  const { trainee, title, mode, seed, outcome, tookS, findings } = result;
  return [
    trainee,
    t(title),
    t(`mode.${mode}`),
    seed,
    t(outcome ? (outcome.passed ? 'results.passed' : 'results.failed') : 'exercise.ungraded'),
    outcome?.score ?? '',
    Math.ceil(tookS / 60),
    ...COUNTED.map((kind) => countOf(result, kind)),
    [...new Set(findings.flatMap(({ clause }) => clause ?? []))].map((clause) => t(citation(clause))).join(', '),
  ].map(String);
}

export const resultsCsv = (results: RunResult[], t: Translate): string =>
  toCsv([resultsHead(t), ...results.map((result) => resultRow(result, t))]);
