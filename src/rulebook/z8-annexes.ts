import type { Clauses } from './clause';

/** How the trackside behaves, the order forms and the national values: annexes A, C and D. */
export const annexClauses = {
  'Z8 IV A.22': {
    also: ['Z8 IV A.40'],
    says: [
      'ETCS zastaví vlak, který mine konec oprávnění, ztratí cestu před sebou nebo v SR překročí meze.',
      'ETCS trips a train that passes its end of authority, loses the route ahead, or breaks the limits of SR.',
    ],
    state: 'simulated',
  },
  'Z8 IV A.23': {
    also: ['Z8 IV A.24'],
    says: [
      'Protisměrná cesta na tutéž kolej zkrátí oprávnění stojícího vlaku k jeho čelu.',
      "An opposing route onto the same track cuts a standing train's authority back to its head.",
    ],
    state: 'simulated',
  },
  'Z8 IV A.36': {
    also: ['Z8 IV A.50', 'Z8 IV A.51'],
    says: [
      'Na hranici dvou RBC a u cizího národního systému výpravčí jen přihlíží.',
      'At a border between RBCs, and with a foreign national system, the dispatcher only looks on.',
    ],
    state: 'left out',
    lacks: 'The trainer has one RBC and no state border, and the dispatcher has nothing to do.',
  },
  'Z8 IV A.44': {
    says: ['Některé cesty omezuje RBC na 120 km/h.', 'The RBC limits some routes to 120 km/h.'],
    state: 'left out',
    lacks: 'No layout has such routes, and the dispatcher has nothing to do.',
  },
  'Z8 IV A.48': {
    also: ['Z8 IV A.49'],
    says: [
      'Na vstupní hranici přejde vybavený vlak do úrovně 2.',
      'At the entry boundary a fitted train changes to level 2.',
    ],
    state: 'simulated',
  },
  'Z8 IV A.52': {
    says: [
      'Za oddílové návěstidlo na Stůj jede vlak po zastavení v módu OS.',
      'After stopping at a block signal at stop, a train passes it in OS.',
    ],
    state: 'simulated',
  },
  'Z8 IV C.1': {
    also: ['Z8 IV C.6', 'Z8 IV C.7'],
    says: [
      'Rozkazů ETCS je šest; uvádějí pracoviště a návěstidla, která smí vlak minout.',
      'There are six ETCS orders; they name the desk, and the signals that may be passed.',
    ],
    state: 'simulated',
  },
  'Z8 IV C.2': {
    also: ['Z8 IV C.3', 'Z8 IV C.4'],
    says: [
      'Rozkaz se píše na tiskopis s číslovanými položkami a předá se nebo nadiktuje.',
      'An order is written on a form with numbered items, and handed over or dictated.',
    ],
    state: 'simulated',
    gradedAs: 'D1/1 12(7)',
  },
  'Z8 IV C.8': {
    says: [
      'Neleží-li konec oprávnění u návěstidla, uvede se v rozkazu kilometr.',
      'Where the end of authority is not at a signal, the order gives its kilometre.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV C.9': {
    says: [
      'Není-li zjištěna volnost před návěstidlem, zprošťuje se jízdy podle rozhledu až od něj.',
      'If the track up to the signal is not proved clear, running on sight is lifted only from that signal.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV D.1': {
    says: [
      'Národní hodnoty určují rychlosti módů a dobu, po kterou platí oprávnění bez spojení.',
      'National values set the speeds of the modes, and how long an authority lasts without the link.',
    ],
    state: 'simulated',
  },
} as const satisfies Clauses<'Z8 IV'>;
