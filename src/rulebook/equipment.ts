import type { Clauses } from './clause';

export const equipmentClauses = {
  'D1 113': {
    also: ['D1 112', 'D1 115'],
    says: [
      'Dolní světlo říká, jak rychle přes přilehlé výhybky, horní předvěstí následující návěstidlo.',
      'The lower light says how fast over the points behind the signal, and the upper what the next signal shows.',
    ],
    state: 'simulated',
  },
  'D1 329(8)': {
    also: ['D1 327(4)'],
    says: [
      'Přivolávací návěst na hradle dává jen přední stanice, a až když ví, že předchozí vlak dojel celý.',
      'Only the station ahead gives call-on at a block post, and only once the previous train is known to have arrived complete.',
    ],
    state: 'simulated',
    graded: true,
  },
  'D1 431(9)': {
    also: ['D1 431(10)', 'D1 431(12)'],
    says: [
      'Před vypnutím trakčního vedení se stáhnou sběrače; výluka se zahajuje i končí se souhlasem elektrodispečera.',
      "Pantographs come down before the current goes off, and a closure opens and closes on the power dispatcher's consent.",
    ],
    state: 'simulated',
    graded: true,
  },
  'D1 433(4)': {
    also: ['D1 434(11)'],
    says: [
      'Pod vypnuté vedení smí elektrický vlak jen zpraven; projede setrvačností, a zastaví-li, musí být odtažen.',
      'An electric train goes under a dead wire only when warned. It coasts through, and must be hauled out if it stops.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z1 4.13': {
    says: [
      'Pomocné stavědlo přebírá posunovač se souhlasem výpravčího; nouzově se odebírá, jen když je vrátit nelze.',
      "A shunter takes a local panel with the dispatcher's consent. It is taken back in emergency only if it will not come back.",
    ],
    state: 'simulated',
    graded: true,
  },
  'Z1 4.4': {
    says: [
      'Dokud je klíč elektromagnetického zámku uvolněn, nelze přes jeho výhybky postavit vlakovou cestu.',
      'While the key of a key lock is released, no train route can be set over its points.',
    ],
    state: 'simulated',
    standing: 'convention',
  },
  'Z1 4.15.2.3': {
    also: ['Z1 4.15.2.2'],
    says: [
      'VNPN zastaví vozidlo, které projede návěstidlo. Před jízdou kolem neobsluhovaného návěstidla se proto zavádí její výluka.',
      'VNPN stops a vehicle that passes a signal, so it is switched out before a movement is let past one that is not worked.',
    ],
    state: 'simulated',
    graded: true,
  },
} as const satisfies Clauses<'D1' | 'Z1'>;
