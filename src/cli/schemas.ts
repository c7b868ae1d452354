import * as z from 'zod';
import { areaSchema, stationSchema } from '../station/schema';
import { timetableSchema } from '../timetable/schema';
import { exerciseSchema } from '../training/exercise-schema';
import { scenarioSchema, stepSchemas } from '../training/scenario-schema';
import { EXIT, type ExitCode } from './report';

const SCHEMAS = {
  station: stationSchema,
  area: areaSchema,
  exercise: exerciseSchema,
  timetable: timetableSchema,
  scenario: scenarioSchema.extend({ steps: z.array(z.union(Object.values(stepSchemas))) }),
};

export type SchemaName = keyof typeof SCHEMAS;
export const SCHEMA_NAMES = Object.keys(SCHEMAS) as SchemaName[];

/** Draft 7 is the newest that editors support in full. */
export const jsonSchema = (name: SchemaName): string =>
  `${JSON.stringify(z.toJSONSchema(SCHEMAS[name], { target: 'draft-7', io: 'input' }), null, 2)}\n`;

export function schema(name: SchemaName): ExitCode {
  process.stdout.write(jsonSchema(name));
  return EXIT.success;
}
