import type { Finding } from '../simulation/training-state';

export const PASS_MARK = 70;

export function outcomeOf(findings: Finding[]): { passed: boolean; score: number } {
  const score = Math.max(
    0,
    findings.reduce((left, { points }) => left - points, 100),
  );
  return {
    score,
    passed: score >= PASS_MARK && !findings.some(({ severity }) => severity === 'safety' || severity === 'goal'),
  };
}
