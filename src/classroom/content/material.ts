/** From what an instructor asks for to the moment at which a trainee takes over. */
import * as z from 'zod';
import type { AssignmentKind } from '../../connection/classroom-protocol';
import type { SourceFile } from '../../files/json-document';
import { failure, type Outcome } from '../../files/problem';
import { record } from '../../files/validate';
import { NOTICE_AHEAD_MS } from '../../driver/shift-state';
import { FIXED_CLOCK, stageOf, type Setup, type State } from '../../simulation/world';
import { loadLayout, type OpenStation } from '../../station/load';
import { phrase } from '../../text/phrase';
import { loadTimetable } from '../../timetable/load';
import { parseTime, timeSchema } from '../../timetable/schema';
import { exerciseOf } from '../../training/exercise';
import { kindOf, openerOf, type FileKind } from '../../training/file-set';
import { startingState } from '../../training/lesson';
import { loadExercise } from '../../training/load-exercise';
import type { Staged } from '../../training/load-scenario';
import { shiftStartMs } from '../../training/shift-start';
import { LIMITS } from '../limits';
import { addressCalls } from '../rules/posts';
import type { Library } from './library';

const FIRST_OFFER_MS = 15_000;
const id = z.string().min(1).max(200);

export const materialSchema = record({
  exercise: id.optional(),
  station: id.optional(),
  files: z
    .array(record({ name: id, content: z.string() }))
    .min(1)
    .max(LIMITS.filesInUpload)
    .optional(),
  exam: z.boolean().optional(),
  /** A shipped station's own timetable. */
  traffic: z.boolean().optional(),
  startsAt: timeSchema.optional(),
  duties: z.boolean().optional(),
  shared: z.boolean().optional(),
  stationsEach: z.int().min(1).max(200).optional(),
});

export type Material = z.infer<typeof materialSchema>;

export interface Prepared {
  kind: AssignmentKind;
  setup: Setup;
  start: State;
}

function stageShift(material: Material, station: SourceFile, trains: SourceFile | undefined, open: OpenStation) {
  const loaded = loadLayout(station, open);
  if (!loaded.ok) return loaded;
  const timetable = trains && loadTimetable(loaded.layout, trains);
  if (timetable?.ok === false) return timetable;
  const setup: Setup = {
    source: loaded.source,
    options: {},
    ...FIXED_CLOCK,
    timetable: timetable?.value,
    duties: material.duties,
  };
  const stage = stageOf(setup, loaded.layout);
  if (material.startsAt !== undefined) setup.startMs = parseTime(material.startsAt);
  setup.startMs = shiftStartMs(stage.schedule, setup.startMs, NOTICE_AHEAD_MS + FIRST_OFFER_MS) ?? setup.startMs;
  return { ok: true as const, value: { setup, stage } };
}

function stage(library: Library, material: Material, seed: number): Outcome<Staged> {
  const { exercise, station, traffic, files = [] } = material;
  const open = openerOf(files, (id) => library.open('station', id));
  const kinds = files.map(kindOf);
  const uploaded = (kind: FileKind) => files[kinds.indexOf(kind)];
  if (exercise !== undefined) {
    const file = library.open(library.ids('lineExercise').includes(exercise) ? 'lineExercise' : 'exercise', exercise);
    return file.ok ? loadExercise(file.value, open, seed) : file;
  }
  if (station !== undefined) {
    const file = library.open('station', station);
    const own = traffic ? library.open('timetable', station) : undefined;
    return file.ok
      ? stageShift(material, file.value, uploaded('timetable') ?? (own?.ok ? own.value : undefined), open)
      : file;
  }
  const [task, place] = [uploaded('exercise'), uploaded('area') ?? uploaded('station')];
  if (task) return loadExercise(task, open, seed);
  return place
    ? stageShift(material, place, uploaded('timetable'), open)
    : failure(files[0]?.name ?? 'JSON', phrase('class.noMaterial'));
}

export function prepare(library: Library, material: Material, seed: number): Outcome<Prepared & Staged> {
  const staged = stage(library, material, seed);
  if (!staged.ok) return staged;
  const { setup, stage: loaded } = staged.value;
  const exercise = exerciseOf(setup);
  const isShared = material.shared === true || library.ids('lineExercise').includes(material.exercise ?? '');
  const isExam = material.exam === true || exercise?.exam === true;
  if (isShared && loaded.layout.stations.length < 2) return failure(setup.source.name, phrase('class.needsArea'));
  const start = startingState(setup, loaded, isExam);
  start.training.lesson.exam = isExam;
  if (isShared) addressCalls({ ...loaded, ...start }, []);
  const kind = isShared ? 'line' : isExam ? 'exam' : exercise ? 'exercise' : 'shift';
  return { ok: true, value: { kind, setup, start, stage: loaded } };
}
