/** From what an instructor asks for to the moment at which a trainee takes over. */
import * as z from 'zod';
import type { AssignmentKind } from '../../connection/classroom-protocol';
import { readJson, type SourceFile } from '../../files/json-document';
import { failure, type Outcome } from '../../files/problem';
import { record, valueAt } from '../../files/validate';
import { NOTICE_AHEAD_MS } from '../../driver/shift-state';
import { FIXED_CLOCK, stageOf, type Setup, type State } from '../../simulation/world';
import { loadLayout, type OpenStation } from '../../station/load';
import { isShippedId } from '../../station/shipped';
import { phrase } from '../../text/phrase';
import { loadTimetable, looksLikeJson } from '../../timetable/load';
import { parseTime, timeSchema } from '../../timetable/schema';
import { exerciseOf } from '../../training/exercise';
import { startingState } from '../../training/lesson';
import { loadExercise } from '../../training/load-exercise';
import type { Staged } from '../../training/load-scenario';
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

const baseName = (path: string) => path.replace(/^.*[\\/]/, '').normalize('NFC');

function formatOf(file: SourceFile): string {
  if (!looksLikeJson(file)) return 'jop-timetable';
  const read = readJson(file);
  const written = read.ok ? valueAt(read.value.value, ['format']) : file.content.slice(0, 2000);
  return /jop-[a-z]+/.exec(String(written))?.[0] ?? 'jop-station';
}

/** An uploaded file may refer to shipped stations and to the files that came with it, and to nothing on the server. */
const openerOf =
  (library: Library, files: SourceFile[]): OpenStation =>
  (reference) => {
    const file = files.find(({ name }) => baseName(name) === baseName(reference));
    if (isShippedId(reference)) return library.open('station', reference);
    return file ? { ok: true, value: file } : failure(reference, phrase('file.notAmongOpened'));
  };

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
  const { services } = stage.schedule;
  const first = services.find(({ enterMs }) => enterMs >= setup.startMs) ?? services[0];
  if (first) setup.startMs = Math.max(0, Math.floor((first.enterMs - NOTICE_AHEAD_MS - FIRST_OFFER_MS) / 1000) * 1000);
  return { ok: true as const, value: { setup, stage } };
}

function stage(library: Library, material: Material, seed: number): Outcome<Staged> {
  const { exercise, station, traffic, files = [] } = material;
  const open = openerOf(library, files);
  const formats = files.map(formatOf);
  const uploaded = (format: string) => files[formats.indexOf(format)];
  if (exercise !== undefined) {
    const file = library.open(library.ids('lineExercise').includes(exercise) ? 'lineExercise' : 'exercise', exercise);
    return file.ok ? loadExercise(file.value, open, seed) : file;
  }
  if (station !== undefined) {
    const file = library.open('station', station);
    const own = traffic ? library.open('timetable', station) : undefined;
    return file.ok
      ? stageShift(material, file.value, uploaded('jop-timetable') ?? (own?.ok ? own.value : undefined), open)
      : file;
  }
  const [task, place] = [uploaded('jop-exercise'), uploaded('jop-area') ?? uploaded('jop-station')];
  if (task) return loadExercise(task, open, seed);
  return place
    ? stageShift(material, place, uploaded('jop-timetable'), open)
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
