/** An exercise names its trains, tracks and times as `{name}`, and a seed chooses their values. */
import * as z from 'zod';
import type { JsonDocument } from '../files/json-document';
import { failure, type Outcome } from '../files/problem';
import { isContainer, validate } from '../files/validate';
import { phrase } from '../text/phrase';

export const MAX_SEED = 1e9;

export function readSeed(given: string | null | undefined, file: string): Outcome<number> {
  const text = given ?? '0';
  return /^\d+$/.test(text) && Number(text) <= MAX_SEED
    ? { ok: true, value: Number(text) }
    : failure(file, phrase('exercise.badSeed', { found: text.slice(0, 40), max: MAX_SEED }));
}

const choices = z
  .array(z.union([z.string().max(400), z.number(), z.boolean()]))
  .min(1)
  .max(100);

export const variantsSchema = z
  .array(z.record(z.string(), choices))
  .max(20)
  .describe('Groups of names, each with its values. "{name}" stands for one. A group is drawn together.');

type Variants = z.infer<typeof variantsSchema>;
type Values = Map<string, string | number | boolean | undefined>;

const sizeOf = (group: Variants[number]) => Object.values(group)[0]?.length ?? 1;

export const countVariants = (variants: Variants = []): number =>
  variants.reduce((count, group) => count * sizeOf(group), 1);

/** Seed 0 takes every first value. Consecutive seeds differ in most groups, and go through every combination. */
function draw(variants: Variants, seed: number): Values {
  let [left, turn] = [seed, 0];
  return new Map(
    variants.flatMap((group) => {
      const size = sizeOf(group);
      turn += left % size;
      left = Math.floor(left / size);
      return Object.entries(group).map(([name, values]) => [name, values[turn % size]] as const);
    }),
  );
}

/** A placeholder that stands alone keeps the type of its value, so that a time can be one. */
function fill(value: unknown, values: Values): unknown {
  if (typeof value === 'string')
    return (
      values.get(/^\{(\w+)\}$/.exec(value)?.[1] ?? '') ??
      value.replace(/\{(\w+)\}/g, (whole, name: string) => String(values.get(name) ?? whole))
    );
  if (Array.isArray(value)) return value.map((inner) => fill(inner, values));
  if (!isContainer(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fill(inner, values)]));
}

export function chooseVariant(document: JsonDocument, seed: number): Outcome<JsonDocument> {
  const read = validate(document, variantsSchema.optional(), ['variants']);
  if (!read.ok) return read;
  const variants = read.value;
  if (!variants) return { ok: true, value: document };
  const uneven = variants.findIndex((group) => Object.values(group).some(({ length }) => length !== sizeOf(group)));
  if (uneven >= 0)
    return { ok: false, problems: [document.problemAt(['variants', uneven], phrase('exercise.unevenVariants'))] };
  return { ok: true, value: { ...document, value: fill(document.value, draw(variants, seed)) } };
}
