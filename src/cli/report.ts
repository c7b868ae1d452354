import { describeProblem, type Problem } from '../files/problem';
import { translators } from '../text/translate';

export const EXIT = { success: 0, checkFailed: 1, unusableInput: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export const t = translators.en;

export function reportProblems(problems: Problem[]): ExitCode {
  for (const problem of problems) console.error(describeProblem(problem, t));
  return EXIT.unusableInput;
}

export function reportWarnings(warnings: Problem[]): void {
  for (const warning of warnings) console.error(`${t('warning.label')}: ${describeProblem(warning, t)}`);
}

export const worst = (codes: ExitCode[]): ExitCode => Math.max(EXIT.success, ...codes) as ExitCode;
