import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { timeOfDay } from '../display/top-bar';
import { withSuggestion } from '../files/problem';
import type { TrainingState } from '../simulation/training-state';
import { phrase, type Phrase } from '../text/phrase';
import { titleOf } from '../training/exercise';
import { playExercise } from '../training/lesson';
import { loadExercise } from '../training/load-exercise';
import { byWeight } from '../training/report';
import { verdictOf } from '../training/results';
import { readSeed } from '../training/variants';
import { openStation, packageRoot, readFile } from './files';
import { EXIT, reportProblems, t, type ExitCode } from './report';

export const PLAYS = ['solution', 'idle', 'mistake'] as const;

const folder = join(packageRoot, 'exercises');
export const exerciseIds = (): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => name.slice(0, -'.json'.length))
    .sort();

function asJson({ findings, outcome, refused }: TrainingState['lesson']): string {
  const rows = byWeight(findings).map(({ severity, points, clause, text, advice }) => ({
    severity,
    points,
    clause,
    text: t(text),
    advice: advice && t(advice),
  }));
  return JSON.stringify({ passed: outcome?.passed, score: outcome?.score, refused, findings: rows }, null, 2);
}

function asText({ findings, outcome }: TrainingState['lesson'], title: Phrase): string {
  const lines = byWeight(findings).flatMap(({ atMs, severity, text, clause, advice }) => [
    `${timeOfDay(atMs)}  ${t(`severity.${severity}`)}: ${t(text)} [${clause ?? ''}]`,
    ...(advice ? [`          ${t(advice)}`] : []),
  ]);
  return [...lines, `${t(title)}: ${t(verdictOf({ mode: 'practice', outcome }))}`].join('\n');
}

export function exercise(
  name: string | undefined,
  { list, play, json, seed }: { seed?: string; list?: boolean; json?: boolean; play: (typeof PLAYS)[number] },
): ExitCode {
  if (list) {
    console.log(JSON.stringify(exerciseIds(), null, 2));
    return EXIT.success;
  }
  const file =
    name === undefined ? undefined : readFile(exerciseIds().includes(name) ? join(folder, `${name}.json`) : name);
  if (!file?.ok)
    return reportProblems([
      { file: name ?? 'jop exercise', cause: withSuggestion(phrase('exercise.unknown'), name ?? '', exerciseIds()) },
    ]);
  const variant = readSeed(seed, '--seed');
  const loaded = variant.ok ? loadExercise(file.value, openStation, variant.value) : variant;
  if (!loaded.ok) return reportProblems(loaded.problems);
  const { setup, stage } = loaded.value;
  if (play !== 'idle' && !loaded.value.exercise[play])
    return reportProblems([{ file: file.value.name, cause: phrase('file.missingKey', { key: play }) }]);

  const played = playExercise({ ...setup, play: play === 'idle' ? undefined : play }, stage);
  const { lesson } = played.simulation.training;
  const { outcome } = lesson;
  console.log(json ? asJson(lesson) : asText(lesson, titleOf(setup)));
  return outcome?.passed ? EXIT.success : EXIT.checkFailed;
}
