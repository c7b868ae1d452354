import { readJson, type JsonDocument, type SourceFile } from '../files/json-document';
import type { JsonPath, Outcome, Problem } from '../files/problem';
import { checkFormat, validate } from '../files/validate';
import { missedTrains } from '../simulation/world';
import type { OpenStation } from '../station/load';
import { findElement, whyNotFound } from '../station/names';
import type { Layout } from '../station/model';
import { phrase } from '../text/phrase';
import { EXERCISE_FORMAT, exerciseSchema, type Exercise } from './exercise-schema';
import { openSetting, type Staged } from './load-scenario';
import { chooseVariant } from './variants';

export function loadExercise(file: SourceFile, open: OpenStation, seed = 0): Outcome<Staged & { exercise: Exercise }> {
  const written = readJson(file);
  const read = written.ok ? chooseVariant(written.value, seed) : written;
  if (!read.ok) return read;
  const format = checkFormat(read.value, [EXERCISE_FORMAT]);
  const data = format.ok ? validate(read.value, exerciseSchema) : format;
  if (!data.ok) return data;
  const staged = openSetting(read.value, data.value, open);
  if (!staged.ok) return staged;
  const { setup, stage } = staged.value;
  const problems = checkExercise(read.value, data.value, stage.layout, []);
  problems.push(...awaitedInVain(read.value, data.value, staged.value));
  return problems.length > 0
    ? { ok: false, problems }
    : { ok: true, value: { exercise: data.value, stage, setup: { ...setup, exercise: data.value, seed } } };
}

/** A train that a goal waits for, but whose time is over when the exercise starts. */
function awaitedInVain(document: JsonDocument, { goals, trains = [] }: Exercise, { stage, setup }: Staged): Problem[] {
  const missed = stage.schedule.services.slice(0, missedTrains(stage.schedule, setup.startMs, true));
  const awaited = goals
    .flatMap(({ when = [] }) => when)
    .flatMap((step) => ('expectTrain' in step ? step.expectTrain : []));
  return trains.flatMap(({ number }, index) =>
    awaited.includes(number) && missed.some((service) => service.number === number)
      ? document.problemAt(['trains', index], phrase('timetable.beforeStart'))
      : [],
  );
}

const NAMING_KEYS = ['on', 'from', 'expect', 'toward', 'headOn', 'authorityTo', 'marks'];

/** Finds on loading what would otherwise show only when an event fires, half an hour into the lesson. */
export function checkExercise(document: JsonDocument, exercise: Exercise, layout: Layout, base: JsonPath): Problem[] {
  const problems: Problem[] = [];
  const visit = (value: unknown, path: JsonPath, isName: boolean): void => {
    if (typeof value === 'string' && isName && !findElement(layout, value))
      problems.push(document.problemAt(path, whyNotFound(layout, value)));
    if (typeof value !== 'object' || value === null) return;
    for (const [key, inner] of Object.entries(value)) {
      if (Array.isArray(value)) visit(inner, [...path, Number(key)], isName);
      else visit(inner, [...path, key], NAMING_KEYS.includes(key));
    }
  };
  for (const key of ['prepare', 'events', 'goals', 'rules', 'solution', 'mistake'] as const)
    visit(exercise[key], [...base, key], false);
  exercise.goals.forEach(({ when, choices, answer = Infinity }, index) => {
    if (choices ? answer > choices.length : !when?.length)
      problems.push(document.problemAt([...base, 'goals', index], phrase('exercise.badGoal')));
  });
  return problems;
}
