import * as z from 'zod';
import { SELECTION_CODES } from '../display/menu';
import { FIELD_EVENT_NAMES } from '../field/events';
import { record } from '../files/validate';
import { COMMAND_CODES } from '../interlocking/commands/table';
import { optionsSchema } from '../station/schema';

export const SCENARIO_FORMAT = 'jop-scenario/1';

const MAX_STEPS = 20_000;
const MAX_WAIT_S = 7 * 86_400;

const name = z.string().min(1).max(200);
const names = z.array(name).min(1).max(500);
const note = z.string().optional();

const commandStep = record({
  cmd: z.enum([...COMMAND_CODES, ...SELECTION_CODES]),
  on: z.union([name, names]).optional(),
  from: name.optional(),
  to: name.optional(),
  via: z.array(name).max(20).optional(),
  text: z.string().max(200).optional(),
  entry: z.int().optional(),
  permission: z.enum(['B', 'view']).optional(),
  refused: z.boolean().optional(),
  note,
});

const fieldStep = record({ field: z.enum(FIELD_EVENT_NAMES), on: name, note });

const waitStep = record({ wait: z.number().min(0).max(MAX_WAIT_S), note });

const elementExpectation = record({
  expect: name.nullable(),
  bar: z.string().optional(),
  timeColor: z.enum(['yellow', 'white']).optional(),
  aspect: z.enum(['stop', 'proceed', 'shunt', 'callOn']).optional(),
  locked: z.boolean().optional(),
  occupied: z.boolean().optional(),
  menuHas: z.array(z.string()).optional(),
  menuLacks: z.array(z.string()).optional(),
  menuOpen: z.boolean().optional(),
  position: z.enum(['+', '-', 'none']).optional(),
  crossing: z.enum(['open', 'warning', 'closed']).optional(),
  direction: z.enum(['left', 'right']).optional(),
  trainNumber: z.string().nullable().optional(),
  note,
});

const messageExpectation = record({ expectMessage: z.string(), present: z.boolean().optional(), note });

/** A step is of the kind whose key it carries. */
export const stepSchemas = {
  cmd: commandStep,
  field: fieldStep,
  wait: waitStep,
  expect: elementExpectation,
  expectMessage: messageExpectation,
};

export const scenarioSchema = record({
  format: z.literal(SCENARIO_FORMAT),
  $schema: z.string().optional(),
  title: z.string().optional(),
  note,
  station: z.string().min(1),
  options: optionsSchema.optional(),
  figure: z.int().optional(),
  steps: z.array(z.unknown()).max(MAX_STEPS),
});

export type CommandStep = z.infer<typeof commandStep>;
export type ElementExpectation = z.infer<typeof elementExpectation>;
export type Step = z.infer<(typeof stepSchemas)[keyof typeof stepSchemas]>;
export type Scenario = Omit<z.infer<typeof scenarioSchema>, 'steps'> & { steps: Step[] };
