import type { Clauses } from './clause';

/** The operating rules on written orders and on the call-on. */
export const orderClauses = {
  'D1/1 12(2)': {
    says: ['Rozkaz se diktuje, až když vlak stojí.', 'An order is dictated only once the train stands.'],
    state: 'simulated',
    graded: true,
  },
  'D1/1 12(7)': {
    says: [
      'Strojvedoucí rozkaz celý přečte; výpravčí jej potvrdí, nebo nařídí opravu.',
      'The driver reads the whole order back; the dispatcher confirms it, or has it put right.',
    ],
    state: 'simulated',
    graded: true,
  },
  'D1/1 14(1)': {
    says: [
      'Vydaný rozkaz se odvolává celý, a jen rozkazem 4.',
      'An order that has been given is revoked whole, and only by order 4.',
    ],
    state: 'simulated',
  },
  'D1 139(3)': {
    says: [
      'Přivolávací návěst se nesmí použít, lze-li návěstidlo obsloužit normálně.',
      'A call-on is not to be used where the signal can be cleared normally.',
    ],
    state: 'simulated',
    tests: ['test/duties/needlessCallOn.js'],
    graded: true,
  },
  'D1 413(7)': {
    also: ['D1 413(9)', 'D1 413(10)'],
    says: [
      'Před přejezdem v poruše dostane každý vlak rozkaz k opatrné jízdě; kdo se o poruše dozví jen z displeje, zastaví a ohlásí se.',
      'Every train gets the order for caution at a failed crossing; a driver who learns of it from the display alone stops and calls.',
    ],
    state: 'simulated',
    graded: true,
  },
} as const satisfies Clauses<'D1' | 'D1/1'>;
