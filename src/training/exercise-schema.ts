import * as z from 'zod';
import { record } from '../files/validate';
import { clauseSchema, clausesSchema } from './clause-schema';
import { commandStep, fieldStep, settingShape, stepSchemas, waitStep } from './scenario-schema';
import { variantsSchema } from './variants';

export const EXERCISE_FORMAT = 'jop-exercise/1';

const MAX_DURATION_S = 24 * 3600;
const words = z.string().min(1).max(4000);

const text = z.union([words, record({ cs: words, en: words })]).describe('One text, or a Czech and an English one.');
const seconds = z.number().min(0).max(MAX_DURATION_S);
const list = <Item extends z.ZodType>(item: Item) => z.array(item).max(2000);

const { expect, expectMessage, expectTrain, expectRadio, expectLog, expectIncidents } = stepSchemas;
const conditions = list(
  z.union([expect, expectMessage, expectTrain, expectRadio, expectLog, expectIncidents]),
).describe('Expectations of a scenario, all of which must hold.');
const input = z.union([commandStep, fieldStep]);
const play = list(z.union([commandStep, waitStep, record({ until: conditions }), record({ answer: z.int().min(1) })]));

const event = record({
  atS: seconds.optional().describe('Not before this time from the start.'),
  when: conditions.optional(),
  afterS: seconds.optional().describe('A delay from when the time and the conditions are met.'),
  do: list(input).optional(),
  say: text.optional().describe('Said to the trainee by radio.'),
  by: z
    .enum(['control', 'maintainer', 'staff', 'works', 'shunter'])
    .optional()
    .describe('Who says it. Default: control.'),
});

const goal = record({
  text,
  hint: text.optional(),
  clause: clauseSchema.optional().describe('Cited if it is missed.'),
  when: conditions.optional(),
  marks: z.array(z.string().min(1)).max(20).optional().describe('What the coach frames. Default: what "when" names.'),
  slips: list(record({ when: conditions, say: text }))
    .optional()
    .describe('What the coach says while a wrong turn lasts. It costs nothing.'),
  lostWhen: conditions.optional().describe('The goal can no longer be met.'),
  fromS: seconds.optional().describe('It cannot be reached before this time from the start.'),
  choices: z.array(text).min(2).max(8).optional().describe('Makes the goal a question.'),
  answer: z.int().min(1).optional().describe('The right choice, from 1.'),
});

const rule = record({
  forbid: z.array(z.string()).min(1).describe('Commands.'),
  while: conditions.optional(),
  severity: z.enum(['safety', 'procedure']),
  text,
  clause: clauseSchema.optional(),
  advice: text.optional().describe('What would have been right.'),
});

export const exerciseSchema = record({
  format: z.literal(EXERCISE_FORMAT),
  $schema: z.string().optional(),
  title: text,
  briefing: text,
  clauses: clausesSchema.optional().describe('What it teaches. A finding against one of these fails the run.'),
  variants: variantsSchema.optional(),
  ...settingShape,
  durationS: seconds.min(1),
  exam: z.boolean().optional().describe('No hints and no "Why?".'),
  anyOrder: z.boolean().optional().describe('By default a goal counts only after the one before it.'),
  allowedDelayS: seconds.optional().describe('For each train of the timetable. Default: 180.'),
  prepare: list(input).optional().describe('Done before the trainee starts.'),
  events: list(event).optional(),
  randomFaults: record({ seed: z.int(), perHour: z.number().min(0).max(120) }).optional(),
  goals: list(goal).min(1),
  rules: list(rule).optional(),
  solution: play.optional(),
  mistake: play.optional().describe('A typical wrong play, which must fail.'),
});

export type Exercise = z.infer<typeof exerciseSchema>;
export type ExerciseText = z.infer<typeof text>;
export type Goal = z.infer<typeof goal>;
export type Rule = z.infer<typeof rule>;
export type Conditions = z.infer<typeof conditions>;
