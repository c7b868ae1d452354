import { distance } from 'fastest-levenshtein';
import { phrase, type Phrase } from '../text/phrase';
import type { Translate } from '../text/translate';

export type JsonPath = (string | number)[];

/** One reason why a file cannot be used. */
export interface Problem {
  file: string;
  line?: number;
  element?: string;
  cause: Phrase;
  /** Where to mark it on the relief. */
  at?: { x: number; y: number };
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; problems: Problem[] };

export const failure = (file: string, cause: Phrase, line?: number) =>
  ({ ok: false, problems: [{ file, cause, line }] }) satisfies Outcome<never>;

export function describeProblem({ file, line, element, cause }: Problem, t: Translate): string {
  return [line ? `${file}:${line}` : file, element, t(cause)].filter(Boolean).join(': ');
}

/** Adds "Did you mean…?" when one of the candidates is close to what was typed. */
export function withSuggestion(cause: Phrase, typed: string, candidates: Iterable<string>): Phrase {
  let best: string | undefined;
  let bestDistance = Math.min(4, Math.floor(typed.length / 3) + 1) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= bestDistance) continue;
    const edits = distance(typed.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best === undefined ? cause : phrase('file.suggestion', { cause, suggestion: best });
}
