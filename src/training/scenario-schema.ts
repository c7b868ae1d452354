import * as z from 'zod';
import { SELECTION_CODES } from '../display/selection-codes';
import { MODES } from '../etcs/state';
import { FIELD_EVENT_NAMES } from '../field/events';
import { record } from '../files/validate';
import { COMMAND_CODES } from '../interlocking/commands/table';
import { optionsSchema } from '../station/schema';
import { PARTIES } from '../driver/fact';
import { LEVELS, ORDER_NUMBERS } from '../driver/order';
import { CALL_TOPICS, REPORT_TOPICS, TRAFFIC_CODES, TRAIN_EVENT_NAMES } from '../driver/input';
import { clausesSchema } from './clause-schema';
import { timeSchema, trainsSchema } from '../timetable/schema';

export const SCENARIO_FORMAT = 'jop-scenario/1';

const MAX_STEPS = 20_000;
const MAX_WAIT_S = 7 * 86_400;

const name = z.string().min(1).max(200);
const names = z.array(name).min(1).max(500);
const note = z.string().optional();

const trainNumber = z.union([z.string(), z.int().transform(String)]);
const speedKmh = z.number().min(0).max(200);
const lengthM = z.number().min(5).max(2000);
/** `2`, `"2"` and `"02"` are the same order. */
const orderNumber = z.union([z.int(), z.string()]).transform(Number).pipe(z.literal(ORDER_NUMBERS));

const km = z.number().min(-10_000).max(10_000);

/** See `driver/order.ts`. */
const orderItems = {
  km: km.optional(),
  exemptFrom: name.optional(),
  backTo: name.optional(),
  srKmh: z.number().min(5).max(100).optional(),
  fromKm: km.optional(),
  toKm: km.optional(),
  within: name.optional(),
  crossings: z.array(name).max(5).optional(),
  level: z.enum(LEVELS).optional(),
  overrideAt: name.optional(),
  etcsOff: name.optional(),
  endsAt: timeSchema.optional(),
  blockFailed: name.optional(),
  wrongTrack: name.optional(),
  occupied: name.optional(),
  noRadio: name.optional(),
  catenary: name.optional(),
  marker: name.optional(),
  pastLimit: z.boolean().optional(),
  revokes: z.int().min(1).optional(),
  handedOver: z.boolean().optional(),
  awaitReadBack: z.boolean().optional(),
  except: z.array(trainNumber).max(500).optional(),
};

export const commandStep = record({
  cmd: z.enum([...COMMAND_CODES, ...SELECTION_CODES, ...TRAFFIC_CODES]),
  on: z.union([name, names]).optional(),
  from: name.optional(),
  to: name.optional(),
  via: z.array(name).max(20).optional(),
  text: z.string().max(200).optional(),
  entry: z.int().optional(),
  position: z.enum(['+', '-']).optional(),
  permission: z.enum(['B', 'view']).optional(),
  train: trainNumber.optional(),
  after: trainNumber.optional(),
  number: orderNumber.optional(),
  signals: z.array(name).max(20).optional(),
  speedKmh: speedKmh.optional(),
  onSight: z.boolean().optional(),
  shunting: z.boolean().optional(),
  ...orderItems,
  topic: z.enum([...new Set([...CALL_TOPICS, ...REPORT_TOPICS])]).optional(),
  whom: z.enum(PARTIES).optional(),
  lengthM: lengthM.optional(),
  refused: z.boolean().optional(),
  warns: z.string().nullable().optional().describe('A part of a notice or unmet condition shown first; null for none.'),
  because: z.string().optional().describe('With `refused`: a part of one of the causes, in Czech or English.'),
  note,
});

export const fieldStep = record({
  field: z.enum([...FIELD_EVENT_NAMES, ...TRAIN_EVENT_NAMES]),
  on: name.optional(),
  train: trainNumber.optional(),
  toward: name.optional(),
  direction: z.enum(['left', 'right']).optional(),
  speedKmh: speedKmh.optional(),
  topSpeedKmh: z.number().min(5).max(200).optional(),
  lengthM: lengthM.optional(),
  accelerationMs2: z.number().min(0.05).max(3).optional(),
  brakingMs2: z.number().min(0.1).max(3).optional(),
  etcs: z.boolean().optional(),
  nationalSystem: z.boolean().optional(),
  standby: z.boolean().optional(),
  powered: z.boolean().optional(),
  text: z.string().max(200).optional(),
  electric: z.boolean().optional(),
  km: km.optional(),
  inS: z.number().min(0).max(MAX_WAIT_S).optional(),
  forS: z.number().min(1).max(MAX_WAIT_S).optional(),
  note,
});

export const waitStep = record({ wait: z.number().min(0).max(MAX_WAIT_S), note });

const elementExpectation = record({
  expect: name.nullable(),
  bar: z.string().optional(),
  timeColor: z.enum(['yellow', 'white']).optional(),
  aspect: z.enum(['stop', 'proceed', 'shunt', 'callOn']).optional(),
  indication: z.string().optional().describe('The lineside aspect, such as "50/stop", "line/line" or "stop".'),
  device: z.enum(['held', 'offered', 'taken', 'failed', 'in', 'out', 'alarm']).optional(),
  locked: z.boolean().optional(),
  occupied: z.boolean().optional(),
  menuHas: z.array(z.string()).optional(),
  menuLacks: z.array(z.string()).optional(),
  menuOpen: z.boolean().optional(),
  position: z.enum(['+', '-', 'none']).optional(),
  crossing: z.enum(['open', 'warning', 'closed']).optional(),
  direction: z.enum(['left', 'right']).optional(),
  trainNumber: z.string().nullable().optional(),
  label: z.boolean().optional(),
  closure: z.boolean().optional(),
  control: z.enum(['here', 'handingOver', 'elsewhere']).optional().describe('Of a station: who works it.'),
  stacked: z.int().optional().describe('Of a station: how many routes wait in the stack.'),
  stackedTo: name.optional().describe('Of a station: the target of the first of them.'),
  why: z.string().optional().describe('A part of the answer to "Why?", in Czech or English.'),
  note,
});

const messageExpectation = record({ expectMessage: z.string(), present: z.boolean().optional(), note });

const trainExpectation = record({
  expectTrain: trainNumber,
  mode: z.enum(MODES).nullable().optional(),
  standing: z.boolean().optional(),
  headOn: name.optional(),
  present: z.boolean().optional(),
  departed: z.boolean().optional(),
  waitsFor: z.string().optional(),
  maxSpeedKmh: z.number().optional(),
  minSpeedKmh: z.number().optional(),
  authorityTo: name.optional(),
  text: z.string().optional(),
  note,
});

const radioExpectation = record({ expectRadio: z.string(), present: z.boolean().optional(), note });
const logExpectation = record({
  expectLog: z.string().describe('A part of a remark or note in the traffic log, or of an entry in the fault book.'),
  present: z.boolean().optional(),
  note,
});
const incidentExpectation = record({ expectIncidents: z.array(z.string()), note });

/** A step is of the kind whose key it carries. */
export const stepSchemas = {
  cmd: commandStep,
  field: fieldStep,
  wait: waitStep,
  expect: elementExpectation,
  expectMessage: messageExpectation,
  expectTrain: trainExpectation,
  expectRadio: radioExpectation,
  expectLog: logExpectation,
  expectIncidents: incidentExpectation,
};

/** The keys that say where and when a scenario or an exercise takes place. */
export const settingShape = {
  station: z
    .union([z.string().min(1), z.record(z.string(), z.unknown())])
    .describe('A shipped id, a path from this file, or a whole station or area.'),
  options: optionsSchema.optional(),
  startsAt: timeSchema.optional().describe('Default: 8:00.'),
  trains: trainsSchema.optional().describe('A timetable.'),
  duties: z.boolean().optional().describe('Turns on the messages, logs and handover of D1.'),
};

export const scenarioSchema = record({
  format: z.literal(SCENARIO_FORMAT),
  $schema: z.string().optional(),
  title: z.string().optional(),
  note,
  clauses: clausesSchema.optional(),
  ...settingShape,
  figure: z.int().optional(),
  safety: z.enum(['interlocking', 'traffic']).optional().describe('Also run under the checker of jop verify.'),
  steps: z.array(z.unknown()).max(MAX_STEPS),
});

export type CommandStep = z.infer<typeof commandStep>;
export type FieldStep = z.infer<typeof fieldStep>;
export type ElementExpectation = z.infer<typeof elementExpectation>;
export type TrainExpectation = z.infer<typeof trainExpectation>;
export type Setting = Pick<Scenario, keyof typeof settingShape>;
export type Step = z.infer<(typeof stepSchemas)[keyof typeof stepSchemas]>;
export type Scenario = Omit<z.infer<typeof scenarioSchema>, 'steps'> & { steps: Step[] };
