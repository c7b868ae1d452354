/** Values are checked by the file's own schemas before they enter a project, so that it can always be drawn and saved. */
import type * as z from 'zod';
import { readJson } from '../files/json-document';
import type { Outcome } from '../files/problem';
import { validate } from '../files/validate';
import { stationSchema } from '../station/schema';
import type { List } from './plan';

export function parsed<T>(text: string, schema: z.ZodType<T>): Outcome<T> {
  const document = readJson({ name: '', content: text });
  return document.ok ? validate(document.value, schema) : document;
}

export function entrySchema(list: List): z.ZodType<object> {
  const schema = stationSchema.shape[list];
  return list === 'sections'
    ? stationSchema.shape.sections.element
    : (schema as z.ZodOptional<z.ZodArray<z.ZodType<object>>>).unwrap().element;
}

/** The station's own keys. */
export const headSchema = stationSchema.omit({ format: true, sections: true }).loose();
