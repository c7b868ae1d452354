/** What the checker watches for. The texts are what `jop verify` prints. */
export const RULES = {
  oneRoutePerSection: 'no section is in two routes',
  pointsUnderLock: 'no points move under a lock',
  pointsUnderVehicle: 'no points move in an occupied section without NS',
  clearSignal: 'no signal is clear without every condition',
  blockSignal: 'no block signal is clear into an occupied section or against the line',
  lineDirection: 'no line turns under a train or a departure',
  fullLockTime: 'no fully locked route is released early',
  guardTime: 'no route whose area reaches the line is released within the 22 s',
  emergencyTime: 'no NUZ releases early',
  releaseHasCause: 'no section is released without RC, NUZ, RNZ or a movement',
  barTime: "the bar's time is the time really taken",
  authority: 'no train enters a released route',
  authorityWithoutRadio: 'no train enters a released route with its radio down',
  noAccident: 'no train collides or derails in ordinary working',
  neverStuck: 'no train stands without a reason that the dispatcher can read',
  noCrash: 'the simulation raises no error',
};

/** Unsafe, yet what clauses A.2 and A.3.2 give. It is counted apart from violations. */
export const GAP = 'a train with its radio down ran past a signal at stop and on into the next route, already released';

export type Rule = keyof typeof RULES;

export interface Violation {
  rule: Rule;
  detail: string;
}

/** Counts how often each rule was really put to the test, and keeps the first violation. */
export class Ledger {
  violation?: Violation;
  /** Cases of `GAP`. */
  gaps = 0;

  constructor(
    readonly tested = Object.fromEntries(Object.keys(RULES).map((rule) => [rule, 0])) as Record<Rule, number>,
  ) {}

  expect(rule: Rule, holds: boolean, detail: () => string): void {
    this.tested[rule]++;
    if (!holds) this.violation ??= { rule, detail: detail() };
  }
}
