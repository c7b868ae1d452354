/** Which run is a trainee's, and the making of new ones. */
import { randomInt } from 'node:crypto';
import type { Pace } from '../simulation/protocol';
import { newRecording } from '../training/recording';
import { rewound } from '../training/rewind';
import type { Material } from './content/material';
import type { Hall } from './hall';
import { LIMITS } from './limits';
import { Refusal } from './refusal';
import { callRoom, listingOf } from './rooms/placement';
import { isPractice } from './rules/permissions';
import { lineOwner, seat } from './rules/seating';
import { changeSeating, contentOf, type Assignment } from './store/assignments';
import { traineesOf } from './store/classes';
import { addRun, latestRuns, recordingOf, type StoredRun } from './store/runs';
import type { TraineeRow } from './store/tables';

/** What an assignment keeps of the request that made it. */
export interface Source {
  material: Material;
  /** An exam's variants follow on from this one, in the order of joining, so that neighbours differ. */
  firstSeed: number;
}

export const newSource = (material: Material): Source => ({ material, firstSeed: randomInt(1, 1e6) });

/** Undefined on a shared line at which the trainee has not sat down yet. */
export function ownerOf({ seating }: Assignment, trainee: string): string | undefined {
  const place = seating?.places[trainee];
  return seating ? place && lineOwner(place.line) : trainee;
}

const latestRun = async ({ db }: Hall, { id }: Assignment, owner: string) =>
  (await latestRuns(db, id, owner)).get(owner);

async function addFirstRun(hall: Hall, assignment: Assignment, owner: string, trainee: TraineeRow): Promise<void> {
  const { db, loaders } = hall;
  const { kind, id } = assignment;
  const { source, ...common } = await contentOf<Source>(db, id);
  const position = (await traineesOf(db, trainee.class)).findIndex((other) => other.id === trainee.id);
  const isVaried = kind === 'exam' && common.setup.exercise !== undefined;
  const seed = source.firstSeed + position;
  // Only the first variant was tried when it was assigned, and a flaw in another must not keep its trainee out.
  const fallBack = () => {
    console.error(`Variant ${seed} of assignment ${id} cannot be loaded, so its trainee gets the first.`);
    return common;
  };
  const { setup, start } = isVaried ? await loaders.variants.load(source.material, seed).catch(fallBack) : common;
  if (kind !== 'line') setup.trainee = start.training.lesson.trainee = trainee.name;
  // An exercise waits behind its briefing.
  const pace: Pace = { paused: kind !== 'line' && setup.exercise !== undefined, speed: 1 };
  await addRun(db, { assignment: id, owner, attempt: 1 }, newRecording(setup, start), pace);
}

/** The trainee's latest run of that assignment, which is made if there is none. */
export async function runOf(hall: Hall, assignment: Assignment, trainee: TraineeRow): Promise<StoredRun> {
  const owner = ownerOf(assignment, trainee.id);
  if (owner === undefined) {
    const seating = await changeSeating(hall.db, assignment.id, (dealt) => seat(dealt, trainee.id));
    await hall.rosters.changed(assignment.class);
    return runOf(hall, { ...assignment, seating }, trainee);
  }
  const run = await latestRun(hall, assignment, owner);
  if (run) return run;
  await addFirstRun(hall, assignment, owner, trainee);
  return runOf(hall, assignment, trainee);
}

/** A new attempt that goes on from an earlier moment, or from the start. The old one stays as it was. */
export async function rewind(
  hall: Hall,
  assignment: Assignment,
  trainee: TraineeRow,
  { toMs, retry }: { toMs?: number; retry?: boolean },
): Promise<void> {
  if (!isPractice(assignment.kind)) throw new Refusal(403, 'obstacle.classRole');
  const run = await runOf(hall, assignment, trainee);
  if (run.attempt >= LIMITS.attempts) throw new Refusal(409, 'class.tooManyAttempts', { limit: LIMITS.attempts });
  const past = await recordingOf(hall.db, run);
  const { setup, start, endMs } = past;
  const recording =
    toMs === undefined
      ? newRecording(setup, start)
      : rewound(past, Math.max(start.nowMs, Math.min(endMs, Math.round(toMs))), retry);
  const place = { assignment: assignment.id, owner: run.owner, attempt: run.attempt + 1 };
  await addRun(hall.db, place, recording, { paused: true, speed: 1 });
  const listing = await listingOf(run);
  if (listing) await callRoom(listing, 'end').catch(() => undefined);
}
