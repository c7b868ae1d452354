import type { Clauses } from './clause';

/** Starting, shunting and running: chapters 4.2 to 4.7. */
export const runningClauses = {
  'Z8 IV 4.2.6': {
    says: [
      'Nepřihlásí-li se vozidlo do rádiové sítě, postupuje se jako při nekompatibilitě.',
      'A unit that cannot register with the radio network is handled as an incompatible one.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.2.21': {
    says: [
      'Vlak, u něhož ETCS nesmí brzdit, jede nejvýše 100 km/h a RBC jej nezastaví.',
      'A train whose ETCS may not brake runs at 100 km/h at most, and the RBC cannot stop it.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.3.2.7 b': {
    also: ['Z8 IV 4.3.2.7', 'Z8 IV 4.6.3.2 a', 'Z8 IV 4.6.3.2'],
    says: [
      'Strojvedoucí, který potřebuje rozkaz, o něj požádá a ohlásí svou polohu.',
      'A driver who needs an order asks for it, and says where the train is.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.3.2.8': {
    says: [
      'Rozkaz 07 dostane vlak, který zahajuje jízdu a nemá před sebou viditelné obsluhované návěstidlo.',
      'Order 07 is for a train that starts with no worked signal in sight.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.3.2.9': {
    says: [
      'Před rozkazem 07 výpravčí doručí ostatní rozkazy, postaví cestu a ověří návěst.',
      'Before order 07 the dispatcher delivers other orders, sets the route and checks the signal.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.3.2.10': {
    says: ['Rozkaz 07 dovolí zahájit jízdu v módu SR.', 'Order 07 lets a train start in SR.'],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.3.2.11': {
    also: ['Z8 IV 4.6.3.6'],
    says: [
      'Jeden rozkaz smí platit pro více návěstidel, jsou-li u všech splněny podmínky; každé se vypíše.',
      'One order may cover several signals if the conditions are met at all of them; each is named.',
    ],
    state: 'simulated',
    gradedAs: 'Z8 IV 4.3.2.9',
  },
  'Z8 IV 4.3.2.12': {
    says: [
      'Je-li kolej zjištěna volná, rozkaz 07 zprostí jízdy podle rozhledu.',
      'Where the track is found clear, order 07 lifts running on sight.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.3.4.1': {
    says: [
      'Posun i posun mezi dopravnami potřebuje svolení výpravčího.',
      "Shunting, also between stations, needs the dispatcher's permission.",
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.4.3': {
    says: [
      'Navazuje-li posunová cesta na vlakovou, přejde vlak do SH za jízdy.',
      'Where a shunt route continues a train route, the train changes to SH on the move.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.4.5': {
    also: ['Z8 IV A.46'],
    says: [
      'Za hranici posunu se smí jen se svolením a s Potlačením; jinak ETCS díl zastaví.',
      'Passing the limit of shunting takes permission and Override; otherwise ETCS trips the movement.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.4.8.2': {
    also: ['Z8 IV 4.4.8.3', 'Z8 IV 4.4.8'],
    says: [
      'Odmítá-li RBC mód SH, ohlásí to výpravčí udržujícímu zaměstnanci.',
      'If the RBC keeps refusing SH, the dispatcher tells its maintainer.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.6.1.2 b': {
    says: [
      'Rychlost z písemného rozkazu platí i pod plným dohledem.',
      'A speed in a written order binds under full supervision too.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.6.1.2 d': {
    also: ['Z8 IV 4.6.1.2 e', 'Z8 IV 4.6.2.3 f', 'Z8 IV 4.6.2.3 g'],
    says: [
      'Spadne-li návěstidlo před vlakem na Stůj, strojvedoucí brzdí, i když má oprávnění.',
      'A driver brakes for a signal that drops in sight, whatever the authority says.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.6.3.3 d': {
    says: ['Rychlostní limit módu SR lze změnit rozkazem.', 'An order may change the speed limit of SR.'],
    state: 'simulated',
  },
  'Z8 IV 4.6.3.3 f': {
    says: ['Vlak v SR zastaví u Stop značky ETCS a ohlásí se.', 'A train in SR stops at a stop marker, and calls.'],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.6.9.3': {
    also: ['Z8 IV 4.6.9.3 a', 'Z8 IV 4.6.9.3 b'],
    says: [
      'Před rozkazem 01 výpravčí ověří podmínky pro jízdu a zapíše omezení.',
      'Before order 01 the dispatcher checks the conditions for the run, and writes in the restrictions.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.6.9.4': {
    says: [
      'Jízdy podle rozhledu lze zprostit, jen je-li kolej zjištěna volná až k dalšímu návěstidlu.',
      'Running on sight is lifted only if the track is found clear as far as the next signal.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.6.9.5': {
    says: ['Rozkaz 01 smí vyjmenovat několik návěstidel za sebou.', 'Order 01 may name several signals in a row.'],
    state: 'simulated',
    gradedAs: 'Z8 IV 4.6.9.3',
  },
  'Z8 IV 4.6.9.6': {
    also: ['Z8 IV 4.6.9.7', 'Z8 IV 4.6.9.8', 'Z8 IV A.20 b'],
    says: [
      'Na přivolávací návěst nebo rozkaz mine strojvedoucí konec oprávnění s Potlačením.',
      'On a call-on or an order the driver passes the end of authority with Override.',
    ],
    state: 'simulated',
    gradedAs: 'Z8 IV 4.6.9.3',
  },
  'Z8 IV 4.7.2.2': {
    says: [
      'Před jízdou na kolej s vlakem ETCS výpravčí zpraví jeho strojvedoucího a ověří, že se nerozjede proti ní.',
      'Before a move onto a track with a fitted train, the dispatcher tells its driver and verifies that it cannot move towards it.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.7.2.6': {
    also: ['Z8 IV 4.7.2.7', 'Z8 IV A.25'],
    says: [
      'Při vjezdu na obsazenou kolej přejde vlak z FS do OS.',
      'A train that enters an occupied track changes from FS to OS.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.7.3.5': {
    also: ['Z8 IV 4.7.3.2', 'Z8 IV 4.7.3.3', 'Z8 IV 4.7.3.4', 'Z8 IV 4.7.3'],
    says: [
      'Vlak jedoucí na trať a zpět smí dál jen na rozkaz 01, po zajištění přejezdů.',
      'A there-and-back train goes further only on order 01, once the crossings are seen to.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.7.4.3': {
    also: ['Z8 IV 4.7.4.8', 'Z8 IV 4.7.4'],
    says: [
      'Sunutý vlak jede v SH, takže jej nelze zastavit přes ETCS.',
      'A propelled train runs in SH, so ETCS cannot stop it.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.7.15.2': {
    also: ['Z8 IV 4.7.15'],
    says: [
      'Dopravna s provizorní úvazkou dává oprávnění jen pro vybrané cesty; jinde se jede v SR.',
      'A provisionally connected station gives authorities for some routes only; the rest are run in SR.',
    ],
    state: 'simulated',
  },
} as const satisfies Clauses<'Z8 IV'>;
