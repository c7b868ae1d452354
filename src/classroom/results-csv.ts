import type { AssignmentInfo, ResultRow } from '../connection/classroom-protocol';
import { toCsv } from '../files/export';
import type { Translate } from '../text/translator';
import { resultRow, resultsHead } from '../training/results';

/** The columns of a group's recordings, and three that only a server knows. */
export function resultsCsv(results: ResultRow[], assignments: AssignmentInfo[], t: Translate): string {
  const rows = results.map((result) => [
    ...resultRow({ ...result, outcome: result }, t),
    ...[assignments.findIndex(({ id }) => id === result.assignment) + 1, result.attempt, result.absences].map(String),
  ]);
  return toCsv([[...resultsHead(t), t('class.assignment'), t('class.attempt'), t('class.absences')], ...rows]);
}
