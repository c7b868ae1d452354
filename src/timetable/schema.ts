import * as z from 'zod';
import { explainedBy, record } from '../files/validate';
import { TRAIN_NUMBER } from '../interlocking/train-numbers';
import { DAYS } from './calendar';
import { TRAIN_KINDS } from './categories';

export const TIMETABLE_FORMAT = 'jop-timetable/1';

export const MAX_TRAINS = 5000;
const TIME = /^([0-3]?\d|4[0-7])[:.,]([0-5]\d)(?:[:.]([0-5]\d))?$/;

const name = z.string().trim().min(1).max(130);
export const timeSchema = z
  .string()
  .trim()
  .regex(TIME, explainedBy('timetable.badTime'))
  .describe('Such as "7:05", "07.05" or "7:05:30".');
const trainNumber = z.string().trim().regex(TRAIN_NUMBER, explainedBy('timetable.badNumber'));

const days = z.string().trim().max(2000).regex(DAYS, explainedBy('timetable.badDays'));

const call = record({
  station: name.optional().describe('A station or a halt. May be left out on a layout of one station.'),
  track: name.optional().describe("A track's number or a section's name."),
  arrive: timeSchema.optional().describe('With it, the train stops.'),
  depart: timeSchema.optional().describe('Default: worked out from the times around it.'),
  stops: z.boolean().optional().describe('It stops although no arrival is given.'),
});

export const timetableTrainSchema = record({
  number: trainNumber,
  category: z.string().trim().min(1).max(20).optional().describe('Such as "Os", "R", "EC" or "Pn".'),
  kind: z.enum(TRAIN_KINDS).optional().describe('How it runs. Default: by its category.'),
  name: name.optional(),
  from: name.optional().describe('A neighbouring station or a line track. Without it, it starts at its first call.'),
  to: name
    .optional()
    .describe('The same. Without it, it ends at its last call; on the side that it came from, it turns back there.'),
  enters: timeSchema.optional().describe('When it comes onto the layout. Default: in time for its first call.'),
  leaves: timeSchema.optional().describe('When it runs off the layout.'),
  calls: z.array(call).max(200).optional().describe('In running order. Stations that it passes may be left out.'),
  runs: days
    .optional()
    .describe('Days 1 to 7, X (working days), + (Sundays and holidays), dates, ranges: "1-5 24.12.". Default: daily.'),
  except: days.optional().describe('Days on which it does not run, such as "6 1.7.-31.8.".'),
  etcs: z.boolean().optional().describe('Default: true.'),
  electric: z.boolean().optional().describe('It draws its power from the catenary. Default: false.'),
  lengthM: z.number().min(10).max(1000).optional(),
  speedKmh: z.number().min(10).max(400).optional(),
  accelerationMs2: z.number().min(0.05).max(1.5).optional(),
  becomes: trainNumber
    .optional()
    .describe('Its number after it has turned back; or, if it ends, the train that is formed of its vehicles.'),
  note: z.string().max(500).optional(),
});

export const trainsSchema = z.array(timetableTrainSchema).max(MAX_TRAINS);

export const timetableSchema = record({
  format: z.literal(TIMETABLE_FORMAT),
  $schema: z.string().optional(),
  station: z.string().optional().describe('The layout that it is for: a shipped id or a path.'),
  trains: trainsSchema,
});

export type TimetableTrain = z.infer<typeof timetableTrainSchema>;
export type TimetableCall = z.infer<typeof call>;

export function parseTime(text: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = TIME.exec(text) ?? [];
  return ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
}

/** As `H:MM:SS`, with hours above 23 for the next day. */
export function spellTime(ms: number): string {
  const seconds = Math.round(ms / 1000);
  const two = (value: number) => String(Math.floor(value) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60)}:${two(seconds)}`;
}

/** Without seconds where they are 0. */
export const shortTime = (ms: number): string => spellTime(ms).replace(/:00$/, '');
