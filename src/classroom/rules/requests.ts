/** All that a room takes from a desk. */
import * as z from 'zod';
import { record } from '../../files/validate';
import type { Request } from '../../simulation/protocol';
import { commandStep, fieldStep } from '../../training/scenario-schema';
import { LIMITS } from '../limits';

const MAX_SPEED = 60;

const name = z.string().min(1).max(200);
const index = z.int().min(0).max(1e6);
const training = <Name extends string, Shape extends z.ZodRawShape>(kind: Name, shape: Shape) =>
  record({ training: z.literal(kind), ...shape });

const inputs = {
  cmd: commandStep,
  field: fieldStep,
  training: z.discriminatedUnion('training', [
    training('answer', { goal: index, choice: index }),
    training('hint', { goal: index }),
    training('finish', {}),
    training('exam', { on: z.boolean() }),
    training('plan', { atMs: z.int().min(0), input: fieldStep }),
    training('unplan', { id: index }),
    training('random', { seed: z.int(), perHour: z.number().min(0).max(120) }),
  ]),
};

const requestSchema = z.discriminatedUnion('type', [
  record({ type: z.literal('input'), input: z.union(Object.values(inputs)) }),
  record({
    type: z.literal('advance'),
    ms: z
      .number()
      .min(0)
      .max(LIMITS.runHours * 3_600_000),
  }),
  record({ type: z.literal('skip') }),
  record({
    type: z.literal('pace'),
    pace: record({ paused: z.boolean().optional(), speed: z.number().min(0.1).max(MAX_SPEED).optional() }),
  }),
  record({
    type: z.literal('say'),
    text: z.string().trim().min(1).max(500),
    to: name.optional(),
    as: z.union([record({ driver: name }), record({ neighbour: name })]).optional(),
  }),
]);

export const readRequest = (given: unknown) => requestSchema.safeParse(given).data as Request | undefined;

const envelope = z.looseObject({ id: z.string().min(1).max(64) });

/** Without an id there is nobody to answer. */
export function readMessage(text: unknown): { id: string; body: Record<string, unknown> } | undefined {
  try {
    const { id, ...body } = envelope.parse(JSON.parse(z.string().parse(text)));
    return { id, body };
  } catch {
    return undefined;
  }
}
