/** What the checker watches for. The texts are what `jop verify` prints. */
export const RULES = {
  oneRoutePerSection: 'no section is in two routes',
  pointsUnderLock: 'no points move under a lock',
  pointsUnderVehicle: 'no points move under a detected vehicle without NS',
  clearWay: 'no signal is clear unless the points lead to its target, over locked and empty track',
  flank: 'no signal is clear with its flank open',
  lossOfShunt: 'no signal is clear towards a vehicle that has lost its shunt',
  cabCode: 'no signal is clear while the cab code could mislead',
  barredSignal: 'no signal is clear while it, its line or its crossing is barred',
  localWorking: 'no signal is clear over points that somebody on the ground can move',
  vnpn: 'no vehicle passes a signal at stop unnoticed by a working VNPN',
  blockPost: 'no train passes a block post at stop',
  deadWire: 'no electric train gathers speed under a dead wire',
  blockSignal: 'no block signal is clear into an occupied section or against the line',
  lineDirection: 'no line turns under a train or a departure',
  fullLockTime: 'no fully locked route is released early',
  guardTime: 'no route that a train may have been promised is released within the 22 s',
  emergencyTime: 'no NUZ releases early',
  releaseHasCause: 'no section is released without RC, NUZ, RNZ or a movement that has left it',
  barTime: "the bar's time is the time really taken",
  roadClosed: 'no train runs over a road that is not closed',
  roadOpens: 'no road stays closed with nothing to close it for',
  authorityKept: 'no train keeps an authority that it should have lost',
  confirmation: 'the RBC confirms no stop that it cannot vouch for',
  authority: 'no train enters a released route',
  authorityWithoutRadio: 'no train enters a released route with its radio down',
  opposingRoute: 'no route is set against a train that is still running in',
  pointsSpeed: 'no train takes points too fast',
  noAccident: 'no train collides or derails in ordinary working',
  neverStuck: 'no train stands without a reason that the dispatcher can read',
  noCrash: 'the simulation raises no error',
};

/** Unsafe, yet what clauses A.2 and A.3.2 give. It is counted apart from violations. */
export const GAP =
  'a train with its radio down overran a locked route, into the next one, which it had been promised and RC had released';

export type Rule = keyof typeof RULES;

export interface Violation {
  rule: Rule;
  detail: string;
}

/** Counts how often each rule could have failed, and keeps the first violation. */
export class Ledger {
  violation?: Violation;
  /** Cases of `GAP`. */
  gaps = 0;
  readonly tested = Object.fromEntries(Object.keys(RULES).map((rule) => [rule, 0])) as Record<Rule, number>;

  /** The product has met a situation in which a fault would break the rule. */
  count(rule: Rule): void {
    this.tested[rule]++;
  }

  fail(rule: Rule, detail: string): void {
    this.violation ??= { rule, detail };
  }

  expect(rule: Rule, holds: boolean, detail: () => string): void {
    this.count(rule);
    if (!holds) this.fail(rule, detail());
  }
}
