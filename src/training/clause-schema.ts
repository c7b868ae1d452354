import * as z from 'zod';
import type { ClauseId } from '../rulebook/ids';

/** Any citation will do: an instructor may cite local rules, which the book cannot know. */
export const clauseSchema = z.string().min(1).max(80) as z.ZodType<ClauseId>;

export const clausesSchema = z.array(clauseSchema).max(100).describe('The clauses that it shows, such as "D1 139(3)".');
