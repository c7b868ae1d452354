/** Runs as recordings: for a debrief, for the class to watch, and for an export. */
import type { Showing } from '../connection/classroom-protocol';
import { finalState } from '../training/recording';
import { writeRecording } from '../training/recording-format';
import { ownerOf } from './attempts';
import { Refusal } from './refusal';
import { withNames } from './rules/aliases';
import { roleIn } from './rules/permissions';
import { View } from './rules/view';
import { assignmentsOf, findAssignment, type Assignment } from './store/assignments';
import { traineesOf } from './store/classes';
import { resultsOf } from './store/results';
import { findRun, latestRuns, recordingOf, runsOf, type StoredRun } from './store/runs';
import type { ClassRow, Database, TraineeRow } from './store/tables';

const EXPORT_FORMAT = 'jop-class/1';

async function runInClass(db: Database, code: string, id: string): Promise<[StoredRun, Assignment]> {
  const run = await findRun(db, id);
  const assignment = run && (await findAssignment(db, run.assignment));
  if (!run || assignment?.class !== code) throw new Refusal(404, 'class.noRun');
  return [run, assignment];
}

/**
 * As JSON. With a trainee, it is only what that trainee's desk was sent. An instructor's debrief is whole, except on a
 * shared line, where each has their own findings.
 */
export async function replayOf(
  db: Database,
  code: string,
  id: string,
  trainee: string | null,
  isDebrief = false,
): Promise<string> {
  const [run, assignment] = await runInClass(db, code, id);
  const whole = await recordingOf(db, run);
  const view = new View(
    roleIn(assignment, isDebrief && !assignment.seating ? null : trainee),
    run.progress.ended ? finalState(whole).training.lesson : null,
  );
  return withNames(JSON.stringify(view.recording(whole)), await traineesOf(db, code));
}

/** One trainee's way through an exam would give it away to those who still sit it. */
export async function checkShowing(db: Database, code: string, { run: id }: Pick<Showing, 'run'>): Promise<void> {
  const [, assignment] = await runInClass(db, code, id);
  const runs = [...(await latestRuns(db, assignment.id)).values()];
  if (roleIn(assignment, null).isExam && runs.some(({ progress }) => !progress.ended))
    throw new Refusal(409, 'class.examUnderWay');
}

/** All that is held about a class, or about one of its trainees, a run at a time. Each recording opens in the app. */
export async function* exportOf(db: Database, { code, name }: ClassRow, only?: TraineeRow): AsyncGenerator<string> {
  const trainees = only ? [only] : await traineesOf(db, code);
  const assignments = await assignmentsOf(db, code);
  const head = {
    format: EXPORT_FORMAT,
    code,
    name,
    trainees: trainees.map((trainee) => ({ id: trainee.id, name: trainee.name, joined: new Date(trainee.joined_ms) })),
    assignments: assignments.map(({ id, kind, title }) => ({ id, kind, title })),
    results: (await resultsOf(db, code)).filter(({ traineeId }) => !only || traineeId === only.id),
  };
  yield `${JSON.stringify(head).slice(0, -1)},"runs":[`;
  let comma = '';
  for (const assignment of assignments)
    for (const run of await runsOf(db, assignment.id)) {
      if (only && ownerOf(assignment, only.id) !== run.owner) continue;
      const { id, owner, attempt } = run;
      const recording = await recordingOf(db, run);
      const about = JSON.stringify({ id, assignment: assignment.id, owner, attempt }).slice(0, -1);
      yield `${comma}${about},"recording":${withNames(writeRecording(recording), trainees)}}`;
      comma = ',';
    }
  yield ']}';
}
