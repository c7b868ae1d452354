import * as z from 'zod';
import { marksOf } from '../display/symbols';
import { decodeText } from '../files/decode';
import { readJson, type JsonDocument, type SourceFile } from '../files/json-document';
import { failure, type Outcome } from '../files/problem';
import { checkFormat, isContainer, record, validate } from '../files/validate';
import { isKnownTable, type Patch } from '../simulation/patch';
import { Simulation } from '../simulation/simulation';
import { upgradeRun } from '../simulation/upgrade';
import { copyOf, initialState, type Setup, type State } from '../simulation/world';
import type { OpenStation } from '../station/load';
import { optionsSchema } from '../station/schema';
import { phrase } from '../text/phrase';
import { trainsSchema } from '../timetable/schema';
import { exerciseSchema } from './exercise-schema';
import { checkExercise } from './load-exercise';
import { openSetting } from './load-scenario';
import { finalState, type Recording } from './recording';
import { RECORDING_FORMAT } from './recording-format';

export const MAX_RECORDING_BYTES = 300_000_000;

const isChange = (change: unknown) =>
  Array.isArray(change) && typeof change[2] === 'string' && isKnownTable(String(change[0]), String(change[1]));

const isAct = (act: unknown) => isContainer(act) && isContainer(act.input) && isContainer(act.result);

/** Checked by hand, since a schema would copy some hundred thousand patches to do it. */
const isPatch = (patch: unknown) =>
  isContainer(patch) &&
  Number.isFinite(patch.nowMs) &&
  Array.isArray(patch.stations) &&
  Array.isArray(patch.changes) &&
  patch.changes.every(isChange) &&
  (patch.acts === undefined || (Array.isArray(patch.acts) && patch.acts.every(isAct)));

const recordingSchema = record({
  format: z.literal(RECORDING_FORMAT),
  station: z.record(z.string(), z.unknown()),
  options: optionsSchema,
  date: z.iso.date(),
  startMs: z.number(),
  endMs: z.number().max(2 ** 40),
  trains: trainsSchema.optional(),
  automatic: z.boolean().optional(),
  duties: z.boolean().optional(),
  delays: z.int().min(0).optional(),
  exercise: exerciseSchema.optional(),
  /** Some releases wrote it, and nothing reads it. */
  exerciseId: z.string().optional(),
  seed: z.int().optional(),
  trainee: z.string().optional(),
  play: z.enum(['solution', 'mistake']).optional(),
  start: z.custom<State>(isContainer),
  patches: z.custom<Patch[]>((patches) => Array.isArray(patches) && patches.every(isPatch)),
});

/** The program writes these, and they are large: the engine's own parser goes first, and the reader only explains a failure. */
function readLarge(file: SourceFile): Outcome<JsonDocument> {
  if (file.content.length > MAX_RECORDING_BYTES)
    return failure(file.name, phrase('file.tooLarge', { mb: MAX_RECORDING_BYTES / 1e6 }));
  try {
    const value: unknown = JSON.parse(decodeText(file.content));
    return {
      ok: true,
      value: {
        file: file.name,
        value,
        problemAt: (path, cause) => ({ file: file.name, element: path.join('.'), cause }),
      },
    };
  } catch {
    const read = readJson(file);
    return read.ok || read.problems[0]?.cause.key !== 'file.tooLarge'
      ? read
      : failure(file.name, phrase('recording.damaged'));
  }
}

export function loadRecording(file: SourceFile, open: OpenStation): Outcome<Recording> {
  const read = readLarge(file);
  if (!read.ok) return read;
  const format = checkFormat(read.value, [RECORDING_FORMAT]);
  const data = format.ok ? validate(read.value, recordingSchema) : format;
  if (!data.ok) return data;
  const staged = openSetting(read.value, data.value, open);
  if (!staged.ok) return staged;
  const { date, startMs, automatic, duties, delays, exercise, seed, trainee, play, start, patches, endMs } = data.value;
  const { stage } = staged.value;
  const problems = exercise ? checkExercise(read.value, exercise, stage.layout, ['exercise']) : [];
  if (problems.length > 0) return { ok: false, problems };

  const setup: Setup = {
    ...staged.value.setup,
    date,
    startMs,
    delays,
    automatic,
    duties,
    exercise,
    seed,
    trainee,
    play,
  };
  const recording = { setup, start, patches, endMs };
  try {
    upgradeRun(recording, initialState(stage, setup));
    // Whatever is wrong with the states shows when they are drawn and taken over, so both are tried here.
    for (const state of [start, finalState(recording)]) {
      if (!hasShapeOf(initialState(stage, setup), state) || !(state.nowMs <= endMs))
        throw new Error('Not a state of this layout');
      for (const element of stage.layout.elements.values()) marksOf({ ...state, ...stage }, element);
      new Simulation(stage, copyOf(state)).nextEventMs();
    }
  } catch {
    return failure(file.name, phrase('recording.damaged'));
  }
  return { ok: true, value: recording };
}

/** Whether the value has every key that the model has, each of the same type. A null in the model may be anything. */
function hasShapeOf(model: unknown, value: unknown): boolean {
  if (model === null || (value === null && isContainer(model) && 'permission' in model)) return value !== undefined;
  if (Array.isArray(model)) return Array.isArray(value);
  if (!isContainer(model)) return typeof value === typeof model || value === null;
  return isContainer(value) && Object.entries(model).every(([key, inner]) => hasShapeOf(inner, value[key]));
}
