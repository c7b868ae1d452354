import type * as z from 'zod';
import { readJson, type JsonDocument, type SourceFile } from '../files/json-document';
import { withSuggestion, type JsonPath, type Outcome, type Problem } from '../files/problem';
import { checkFormat, isContainer, MAX_PROBLEMS, validate, valueAt } from '../files/validate';
import { FIXED_CLOCK, type Setup } from '../simulation/world';
import { buildLayout } from '../station/build-layout';
import { loadLayout, type OpenStation } from '../station/load';
import type { Layout } from '../station/model';
import type { LayoutOptions } from '../station/schema';
import { phrase } from '../text/phrase';
import { SCENARIO_FORMAT, scenarioSchema, stepSchemas, type Scenario, type Step } from './scenario-schema';

export interface LoadedScenario {
  scenario: Scenario;
  setup: Setup;
  layout: Layout;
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
  const station = openLayout(document, head.value.station, head.value.options ?? {}, open);
  return station.ok
    ? { ok: true, value: { scenario: { ...head.value, steps: steps.value }, ...station.value } }
    : station;
}

/** Loads the station that a document names in its `station` key, with the document's options. */
export function openLayout(
  document: JsonDocument,
  reference: string,
  options: LayoutOptions,
  open: OpenStation,
): Outcome<Omit<LoadedScenario, 'scenario'>> {
  const opened = open(reference, document.file);
  if (!opened.ok) {
    const problems = opened.problems.map(({ cause }) =>
      document.problemAt(['station'], phrase('file.inReference', { name: reference, cause })),
    );
    return { ok: false, problems };
  }
  const loaded = loadLayout(opened.value, open);
  if (!loaded.ok) return loaded;
  const { layout, flaws } = buildLayout(loaded.source, options);
  if (flaws.length > 0)
    return { ok: false, problems: flaws.map(({ cause }) => document.problemAt(['options'], cause)) };
  return { ok: true, value: { setup: { source: loaded.source, options, ...FIXED_CLOCK }, layout } };
}

export function readSteps(document: JsonDocument, path: JsonPath): Outcome<Step[]> {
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
