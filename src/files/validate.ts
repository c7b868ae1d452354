import * as z from 'zod';
import type { TextKey } from '../text/catalogue';
import { phrase, type Phrase } from '../text/phrase';
import type { JsonDocument } from './json-document';
import { withSuggestion, type JsonPath, type Outcome, type Problem } from './problem';

// A strict content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

export const MAX_PROBLEMS = 200;

/** A strict object whose complaint about an unknown key carries the known ones, for a suggestion. */
export function record<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape).join(' ');
  return z.strictObject(shape, { error: (issue) => (issue.code === 'unrecognized_keys' ? known : undefined) });
}

/** Names the catalogue text that explains a failed pattern or refinement. */
export const explainedBy = (key: TextKey) => ({ error: key });

export const valueAt = (value: unknown, path: JsonPath): unknown =>
  path.reduce<unknown>((inner, step) => (isContainer(inner) ? inner[step] : undefined), value);

export const isContainer = (value: unknown): value is Record<string | number, unknown> =>
  typeof value === 'object' && value !== null;

/** Checks the `format` key first, so that a file of another kind gets one message and not fifty. */
export function checkFormat<Format extends string>(document: JsonDocument, formats: Format[]): Outcome<Format> {
  const found = valueAt(document.value, ['format']);
  const format = formats.find((candidate) => candidate === found);
  if (format) return { ok: true, value: format };
  const expected = formats.join(' / ');
  const cause =
    typeof found === 'string'
      ? phrase('file.wrongFormat', { found: found.slice(0, 80), expected })
      : phrase('file.noFormat', { expected });
  return { ok: false, problems: [document.problemAt(['format'], cause)] };
}

export function validate<T>(document: JsonDocument, schema: z.ZodType<T>, base: JsonPath = []): Outcome<T> {
  const result = schema.safeParse(valueAt(document.value, base));
  if (result.success) return { ok: true, value: result.data };
  const issues = result.error.issues.slice(0, MAX_PROBLEMS);
  return { ok: false, problems: issues.flatMap((issue) => problemsOf(document, issue, base)) };
}

export const pathOf = (issue: z.core.$ZodIssue): JsonPath => issue.path.filter((step) => typeof step !== 'symbol');

function problemsOf(document: JsonDocument, issue: z.core.$ZodIssue, base: JsonPath): Problem[] {
  const path = [...base, ...pathOf(issue)];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.slice(0, MAX_PROBLEMS).map((key) => {
      const cause = withSuggestion(phrase('file.unknownKey', { key: key.slice(0, 80) }), key, issue.message.split(' '));
      return document.problemAt([...path, key], cause);
    });
  }
  const value = valueAt(document.value, path);
  if (issue.code === 'invalid_union' && value !== undefined) {
    // The alternative whose type and keys fit best is the one that the author meant.
    const fitting = issue.errors.filter((errors) => errors.some((e) => e.code !== 'invalid_type' || e.path.length > 0));
    const [meant] = fitting.sort((a, b) => misfit(a) - misfit(b));
    const inner = meant ?? issue.errors[0];
    if (inner) return inner.flatMap((innerIssue) => problemsOf(document, innerIssue, path));
  }
  return [document.problemAt(path, causeOf(issue, String(path.findLast((step) => typeof step === 'string')), value))];
}

const misfit = (issues: z.core.$ZodIssue[]) =>
  issues.reduce((sum, issue) => sum + (issue.code === 'unrecognized_keys' ? 2 * issue.keys.length : 1), 0);

const TYPE_NAMES: Partial<Record<string, TextKey>> = {
  string: 'file.type.string',
  number: 'file.type.number',
  int: 'file.type.int',
  boolean: 'file.type.boolean',
  array: 'file.type.array',
  tuple: 'file.type.array',
};

function causeOf(issue: z.core.$ZodIssue, key: string, value: unknown): Phrase {
  if (value === undefined) return phrase('file.missingKey', { key });
  const found = isContainer(value) ? (Array.isArray(value) ? '[…]' : '{…}') : JSON.stringify(value).slice(0, 60);
  switch (issue.code) {
    case 'invalid_type':
      return phrase('file.wrongType', { key, found, type: phrase(TYPE_NAMES[issue.expected] ?? 'file.type.object') });
    case 'invalid_value': {
      const allowed = issue.values.map(String);
      const cause = phrase('file.wrongValue', { key, found, allowed: allowed.join(', ') });
      return typeof value === 'string' ? withSuggestion(cause, value, allowed) : cause;
    }
    case 'too_small':
      return phrase(issue.origin === 'number' ? 'file.tooSmall' : 'file.tooShort', { key, min: Number(issue.minimum) });
    case 'too_big':
      return phrase(issue.origin === 'number' ? 'file.tooBig' : 'file.tooLong', { key, max: Number(issue.maximum) });
    default:
      return phrase(issue.message.includes(' ') ? 'file.invalid' : (issue.message as TextKey), { key, found });
  }
}
