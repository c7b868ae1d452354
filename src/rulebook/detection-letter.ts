import type { Clauses } from './clause';

export const detectionClauses = {
  'KO/PCN 2.1': {
    also: ['KO/PCN 4.1'],
    says: [
      'Stavědlo i symbol koleje se řídí hlavním prvkem, zpravidla počítačem náprav.',
      "The primary detector, as a rule the axle counter, works the interlocking and the track's symbol.",
    ],
    state: 'simulated',
    tests: ['test/station.test.js'],
  },
  'KO/PCN 2.2': {
    says: [
      'Kolejový obvod před vysíláním kódu ověří, že se kód nešíří mimo úsek.',
      'A track circuit proves that code cannot leak before it sends any.',
    ],
    state: 'simulated',
  },
  'KO/PCN 2.4.1': {
    says: [
      'Počítač náprav, který slouží jen přejezdu, má vlastní symbol s povely ZSKU a STAV.',
      'A counter that serves only a crossing has its own symbol, with ZSKU and STAV.',
    ],
    state: 'simulated',
  },
  'KO/PCN 2.4.2': {
    says: ['Jeden počítač náprav může hlídat celý mezistaniční úsek.', 'One axle counter may watch a whole open line.'],
    state: 'simulated',
  },
  'KO/PCN 2.5.1': {
    also: ['KO/PCN 2.5.2', 'KO/PCN 2.6'],
    says: [
      'Kódovaný obvod musí být volný. Jinak se cesta uzavře, ale návěstidlo zůstane na Stůj.',
      'A coded circuit must be free. Otherwise the route locks, but its signal stays at stop.',
    ],
    state: 'simulated',
  },
  'KO/PCN 2.5.3': {
    says: [
      'Nekódovaná cesta čeká, až se vypne kód předchozí cesty.',
      'An uncoded route waits until the code of the route before it is off.',
    ],
    state: 'simulated',
  },
  'KO/PCN 2.7': {
    says: ['Posunové cesty se řídí jen počítači náprav.', 'Shunt routes mind only the axle counters.'],
    state: 'simulated',
  },
  'KO/PCN 2.8': {
    says: [
      'Kde kolej hlídá počítač náprav, ztráta šuntu se nevyhodnocuje.',
      'No loss of shunt is recorded where an axle counter watches the track.',
    ],
    state: 'simulated',
  },
  'KO/PCN 3.1': {
    says: [
      'ZSKU vyžaduje, aby poslední náprava vyjela ven, a smí se potvrdit až po zjištění volnosti úseku.',
      'ZSKU needs the last axle counted outward, and may be confirmed only once the section is found clear.',
    ],
    state: 'simulated',
  },
  'KO/PCN 3.2': {
    says: [
      'Při obsazeném kolejovém obvodu se ZSKU nenabízí.',
      'ZSKU is not offered while the track circuit is occupied.',
    ],
    state: 'simulated',
  },
  'KO/PCN 4.2': {
    also: ['KO/PCN 4.3', 'KO/PCN 4.4'],
    says: [
      'Doplňkový prvek má vlastní název na reliéfu a barvu jen podle svého stavu.',
      'A supplementary detector has its own name on the relief, coloured by its own state alone.',
    ],
    state: 'simulated',
    tests: ['e2e/figures.spec.js'],
  },
  'KO/PCN 4.5': {
    says: [
      'Jeho menu má STAV a u počítače ZSKU, které platí pro všechny jeho části.',
      'Its menu has STAV and, for a counter, a ZSKU that resets every part.',
    ],
    state: 'simulated',
  },
  'KO/PCN 4.6': {
    says: [
      'Nesoulad PCN a KO se ohlásí po 20 s nebo 300 s a potvrzuje se klávesou Enter.',
      'A mismatch of counter and circuit is reported after 20 s or 300 s, and acknowledged with Enter.',
    ],
    state: 'simulated',
  },
  'KO/PCN 5.1': {
    also: ['KO/PCN 5.2', 'KO/PCN 5.3'],
    says: [
      'Závěrová tabulka má sloupce pro kódované obvody a pro obvody s vypnutým kódem.',
      'The locking table has columns for coded circuits, and for circuits whose code must be off.',
    ],
    state: 'simulated',
    tests: ['test/station.test.js'],
  },
  'KO/PCN 1': {
    also: ['KO/PCN 2.3', 'KO/PCN 5.4', 'KO/PCN 6'],
    says: [
      'Jak se taková řešení projektují, přezkušují a schvalují.',
      'How such layouts are designed, examined and approved.',
    ],
    state: 'left out',
    lacks: 'Design and approval: nothing to simulate.',
  },
} as const satisfies Clauses<'KO/PCN'>;
