export const CLAUSE_STATES = ['simulated', 'partly', 'left out'] as const;

interface Entry {
  /** One line in our own words. */
  says: readonly [cs: string, en: string];
  /** Further articles that the same row stands for. Each is an id too. */
  also?: readonly string[];
  /** Where the source is unclear (a reading) or silent (a convention). By default the line follows the source. */
  standing?: 'reading' | 'convention';
  /** Tests that cannot list the clause themselves: conformance scenarios, which stay as they are, and test code. */
  tests?: readonly string[];
  /** The dispatcher must act, so a duty in `grading/` has to cite the row. */
  graded?: true;
  /** The clause that a finding cites in its place. */
  gradedAs?: string;
}

/** What is not wholly simulated says what it lacks, and why. */
export type Clause = Entry & ({ state: 'simulated' } | { state: 'partly' | 'left out'; lacks: string });

/** Keyed by the id, which reads as a citation: the source's prefix, a space, the clause's number. */
export type Clauses<Prefix extends string> = Record<`${Prefix} ${string}`, Clause>;

export type IdsOf<Table> = {
  [Id in keyof Table]: Id | (Table[Id] extends { also: readonly (infer More)[] } ? More : never);
}[keyof Table];

export const SIMULATED = { state: 'simulated' } as const;
export const GRADED = { ...SIMULATED, graded: true } as const;
