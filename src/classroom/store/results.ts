import type { ResultRow } from '../../connection/classroom-protocol';
import type { RunResult } from '../../training/results';
import type { Database } from './tables';

export type Details = Omit<RunResult, 'trainee' | 'outcome'> & Pick<ResultRow, 'absences'>;

export const outcomesOf = (db: Database, assignment: string) =>
  db
    .selectFrom('results')
    .innerJoin('runs', 'runs.id', 'results.run')
    .select(['run', 'trainee', 'passed', 'score'])
    .where('assignment', '=', assignment)
    .execute();

/** For each trainee and assignment, the last attempt that was finished. */
export async function resultsOf(db: Database, code: string): Promise<ResultRow[]> {
  const rows = await db
    .selectFrom('results')
    .innerJoin('trainees', 'trainees.id', 'results.trainee')
    .innerJoin('runs', 'runs.id', 'results.run')
    .innerJoin('assignments', 'assignments.id', 'runs.assignment')
    .select(['trainees.name', 'results.trainee', 'runs.assignment', 'run', 'attempt', 'passed', 'score', 'details'])
    .where('trainees.class', '=', code)
    .orderBy('assignments.created_ms')
    .orderBy('trainees.joined_ms')
    .orderBy('attempt')
    .execute();
  const latest = new Map(rows.map((row) => [`${row.assignment} ${row.trainee}`, row]));
  return [...latest.values()].map(({ name, trainee, assignment, passed, score, run, attempt, details }) => ({
    trainee: name,
    assignment,
    passed: passed === 1,
    score,
    traineeId: trainee,
    run,
    attempt,
    ...(JSON.parse(details) as Details),
  }));
}
