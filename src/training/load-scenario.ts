import type * as z from 'zod';
import { readJson, type JsonDocument, type SourceFile } from '../files/json-document';
import { withSuggestion, type JsonPath, type Outcome, type Problem } from '../files/problem';
import { checkFormat, isContainer, MAX_PROBLEMS, validate, valueAt } from '../files/validate';
import { FIXED_CLOCK, stageOf, type Setup, type Stage } from '../simulation/world';
import { buildLayout } from '../station/build-layout';
import { loadLayout, type OpenStation } from '../station/load';
import type { Layout } from '../station/model';
import type { LayoutSource } from '../station/schema';
import { phrase } from '../text/phrase';
import { fitTimetable } from '../timetable/fit';
import { runOnFrom } from '../timetable/midnight';
import { parseTime } from '../timetable/schema';
import {
  SCENARIO_FORMAT,
  scenarioSchema,
  stepSchemas,
  type Scenario,
  type Setting,
  type Step,
} from './scenario-schema';

export interface Staged {
  setup: Setup;
  stage: Stage;
}

export interface LoadedScenario extends Staged {
  scenario: Scenario;
}

export function loadScenario(file: SourceFile, open: OpenStation): Outcome<LoadedScenario> {
  const read = readJson(file);
  if (!read.ok) return read;
  const document = read.value;
  const format = checkFormat(document, [SCENARIO_FORMAT]);
  if (!format.ok) return format;
  const head = validate(document, scenarioSchema);
  const steps = readSteps(document, ['steps']);
  if (!head.ok || !steps.ok)
    return { ok: false, problems: [head, steps].flatMap((part) => (part.ok ? [] : part.problems)) };
  const station = openSetting(document, head.value, open);
  return station.ok
    ? { ok: true, value: { scenario: { ...head.value, steps: steps.value }, ...station.value } }
    : station;
}

/** Loads the station and the timetable that a document names. */
export function openSetting(document: JsonDocument, setting: Setting, open: OpenStation): Outcome<Staged> {
  const { station } = setting;
  const opened: Outcome<SourceFile> =
    typeof station === 'string'
      ? open(station, document.file)
      : { ok: true, value: { name: document.file, content: JSON.stringify(station) } };
  if (!opened.ok) {
    const causes = opened.problems.map(({ cause }) => phrase('file.inReference', { name: station as string, cause }));
    return { ok: false, problems: causes.map((cause) => document.problemAt(['station'], cause)) };
  }
  const loaded = loadLayout(opened.value, open);
  if (loaded.ok) return stageSetting(document, setting, loaded);
  // The lines of a station that stands inside the document were counted in a copy, and would mislead.
  return typeof station === 'string'
    ? loaded
    : { ok: false, problems: loaded.problems.map((problem) => ({ ...problem, line: undefined })) };
}

function stageSetting(
  document: JsonDocument,
  { options = {}, startsAt, trains, duties }: Omit<Setting, 'station'>,
  { source, layout: asDrawn }: { source: LayoutSource; layout: Layout },
): Outcome<Staged> {
  const { layout, flaws } =
    Object.keys(options).length > 0 ? buildLayout(source, options) : { layout: asDrawn, flaws: [] };
  if (flaws.length > 0)
    return { ok: false, problems: flaws.map(({ cause }) => document.problemAt(['options'], cause)) };
  const startMs = startsAt === undefined ? FIXED_CLOCK.startMs : parseTime(startsAt);
  const timetable = fitTimetable(layout, { document, trains: runOnFrom(trains ?? [], startMs) });
  if (!timetable.ok) return timetable;
  const setup = { source, options, date: FIXED_CLOCK.date, startMs, timetable: trains && timetable.value, duties };
  return { ok: true, value: { setup, stage: stageOf(setup, layout) } };
}

function readSteps(document: JsonDocument, path: JsonPath): Outcome<Step[]> {
  const entries = valueAt(document.value, path);
  const steps: Step[] = [];
  const problems: Problem[] = [];
  for (const index of Array.isArray(entries) ? entries.keys() : []) {
    const step = readStep(document, [...path, index]);
    if (step.ok) steps.push(step.value);
    else if (problems.push(...step.problems) >= MAX_PROBLEMS) break;
  }
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: steps };
}

function readStep(document: JsonDocument, path: JsonPath): Outcome<Step> {
  const entry = valueAt(document.value, path);
  const keys = isContainer(entry) ? Object.keys(entry) : [];
  const schema: z.ZodType<Step> | undefined = Object.entries(stepSchemas).find(([kind]) => keys.includes(kind))?.[1];
  if (schema) return validate(document, schema, path);
  const kinds = Object.keys(stepSchemas);
  const cause = withSuggestion(phrase('scenario.unknownStep', { keys: kinds.join(', ') }), keys[0] ?? '', kinds);
  return { ok: false, problems: [document.problemAt(path, cause)] };
}
