import * as z from 'zod';
import { explainedBy, record } from '../files/validate';
import { TRAIN_NUMBER } from '../interlocking/train-numbers';

export const TIMETABLE_FORMAT = 'jop-timetable/1';
const TRAIN_KINDS = ['express', 'stopping', 'freight'] as const;

const MAX_TRAINS = 5000;
const TIME = /^([0-3]?\d|4[0-7])[:.,]([0-5]\d)(?:[:.]([0-5]\d))?$/;

const name = z.string().trim().min(1).max(130);
export const timeSchema = z
  .string()
  .trim()
  .regex(TIME, explainedBy('timetable.badTime'))
  .describe('Such as "7:05", "07.05" or "7:05:30".');
const trainNumber = z.string().trim().regex(TRAIN_NUMBER, explainedBy('timetable.badNumber'));

const call = record({
  station: name.optional().describe('May be left out on a layout of one station.'),
  track: name.optional().describe("A track's number or a section's name."),
  arrive: timeSchema.optional().describe('With it, the train stops.'),
  depart: timeSchema,
});

const train = record({
  number: trainNumber,
  kind: z.enum(TRAIN_KINDS),
  from: name.describe('A neighbouring station or a line track.'),
  to: name.describe('The same; on the side that it came from, the train turns back at its last call.'),
  calls: z.array(call).min(1).max(200),
  etcs: z.boolean().optional().describe('Default: true.'),
  lengthM: z.number().min(10).max(1000).optional(),
  speedKmh: z.number().min(10).max(200).optional(),
  becomes: trainNumber.optional().describe('Its number after it has turned back.'),
});

export const trainsSchema = z.array(train).max(MAX_TRAINS);

export const timetableSchema = record({
  format: z.literal(TIMETABLE_FORMAT),
  $schema: z.string().optional(),
  station: z.string().optional().describe('The layout that it is for: a shipped id or a path.'),
  trains: trainsSchema,
});

export type TimetableTrain = z.infer<typeof train>;
export type TrainKind = TimetableTrain['kind'];

export function parseTime(text: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = TIME.exec(text) ?? [];
  return ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
}
