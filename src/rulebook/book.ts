import type { Clause } from './clause';
import { detectionClauses } from './detection-letter';
import { fullLockClauses } from './full-lock-letter';
import type { ClauseId } from './ids';
import { operatingClauses } from './operating-rules';
import { practiceClauses } from './practice';
import { z8Clauses } from './z8';

export interface Source {
  name: readonly [cs: string, en: string];
  clauses: Record<string, Clause>;
}

export const SOURCES: Source[] = [
  {
    name: ['Dopis SŽ z 8. 3. 2024 o úplném závěru', 'SŽ letter of 8 March 2024 on the full lock'],
    clauses: fullLockClauses,
  },
  {
    name: ['Dopis SŽ o kombinaci KO a PCN', 'SŽ letter on track circuits and axle counters'],
    clauses: detectionClauses,
  },
  { name: ['Předpis SŽ Z8 díl IV, ETCS', 'SŽ Z8 part IV, ETCS'], clauses: z8Clauses },
  { name: ['Provozní předpisy SŽ', 'SŽ operating rules'], clauses: operatingClauses },
  { name: ['Obvyklá praxe a pravidla kurzu', 'Common practice and the rules of the course'], clauses: practiceClauses },
];

export type Row = Clause & { id: ClauseId; ids: ClauseId[]; source: Source };

export const ROWS: Row[] = SOURCES.flatMap((source) =>
  Object.entries(source.clauses).map(([id, clause]) => ({
    ...clause,
    id: id as ClauseId,
    ids: [id, ...(clause.also ?? [])] as ClauseId[],
    source,
  })),
);

/** An article that heads one row and is also part of another belongs to the row that it heads. */
const rowsById = new Map<string, Row>([
  ...ROWS.flatMap((row) => row.ids.map((id) => [id, row] as const)),
  ...ROWS.map((row) => [row.id, row] as const),
]);

export const rowOf = (id: string): Row | undefined => rowsById.get(id);
