import type { Clauses } from './clause';

/** Exclusions and failed signalling: articles 4.8.11 to 4.8.15. */
export const exclusionClauses = {
  'Z8 IV 4.8.11.3': {
    says: [
      'Předpokládaná výluka ETCS se zavádí podle výlukového rozkazu.',
      'A planned exclusion of ETCS follows an exclusion order.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.11.4': {
    also: ['Z8 IV 4.8.11'],
    says: [
      'O nepředpokládanou výluku žádá výpravčího udržující zaměstnanec.',
      'A maintainer asks the dispatcher for an unplanned exclusion.',
    ],
    state: 'simulated',
    gradedAs: 'Z8 IV 4.8.11.5',
  },
  'Z8 IV 4.8.11.5': {
    says: [
      'Výluku zahajuje, přerušuje a ukončuje výpravčí.',
      'The dispatcher starts, interrupts and ends an exclusion.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.11.6': {
    says: [
      'Strojvedoucí dostanou písemný rozkaz s oblastí výluky a jejím očekávaným koncem.',
      'Drivers get a written order with the excluded area and the expected end.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.11.7': {
    says: [
      'Svolení zavést výluku do RBC se dává až po zpravení strojvedoucích.',
      'Consent to enter the exclusion in the RBC comes only after the drivers are told.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.11.8': {
    also: ['Z8 IV A.26', 'Z8 IV A.27', 'Z8 IV A.28', 'Z8 IV A.29', 'Z8 IV A.32'],
    says: [
      'Výluka je nejdřív předběžná; definitivní, až v oblasti není vlak v FS ani OS. Zásuvka ji zavede ihned.',
      'An exclusion is preliminary until no train there is in FS or OS. The plug makes it definitive at once.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.11.10': {
    also: ['Z8 IV A.30 b', 'Z8 IV A.30 c', 'Z8 IV A.30 d', 'Z8 IV A.33', 'Z8 IV A.34', 'Z8 IV A.35'],
    says: [
      'Před oblastí výluky zvolí strojvedoucí Potlačení a opustí úroveň 2.',
      'Before an excluded area the driver takes Override and leaves level 2.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.11.11': {
    also: ['Z8 IV A.30 a', 'Z8 IV A.31'],
    says: [
      'Vlak uvnitř oblasti výluky dojede na své oprávnění a úroveň změní po zastavení.',
      'A train inside the area runs on with its authority, and changes level when it stands.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.11.12': {
    says: [
      'Okamžik konce výluky dohodne výpravčí s udržujícím zaměstnancem.',
      'The dispatcher and the maintainer agree when the exclusion ends.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.11.13': {
    also: ['Z8 IV 4.8.11.14', 'Z8 IV 4.8.11.15', 'Z8 IV 4.8.11.16', 'Z8 IV 4.8.11.17'],
    says: [
      'Výpravčí oznámí konec výluky strojvedoucím, pak údržbě, a ukončí ji až po jejím hlášení.',
      "The dispatcher warns the drivers, then tells the maintainer, and closes the exclusion only on the maintainer's word.",
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.11.18': {
    also: ['Z8 IV A.37', 'Z8 IV A.38', 'Z8 IV A.39'],
    says: ['Po výluce se vlaky vracejí do úrovně 2.', 'After an exclusion, trains return to level 2.'],
    state: 'simulated',
  },
  'Z8 IV 4.8.12.2': {
    also: ['Z8 IV 4.8.12.3', 'Z8 IV 4.8.12.4', 'Z8 IV 4.8.12'],
    says: [
      'O jízdě v mezistaničním oddílu se zpravují i vlaky s ETCS; za výluky jedou nejvýše 100 km/h.',
      'Fitted trains too are told of station-to-station working; under an exclusion they run at 100 km/h at most.',
    ],
    state: 'simulated',
    gradedAs: 'D1 333(17)',
  },
  'Z8 IV 4.8.12.5': {
    also: ['Z8 IV 4.8.12.6'],
    says: [
      'Při poruše traťového zařízení výpravčí požádá o výluku ETCS, případně o vyjmutí zásuvky.',
      'When the block fails, the dispatcher asks for an exclusion of ETCS, and if need be for the plug.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.12.7': {
    says: [
      'Leží-li na takové trati vstup do úrovně 2, rozkaz nařídí 40 km/h a Potlačení před hranicí.',
      'If level 2 begins on such a line, an order calls for 40 km/h and Override before the boundary.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.13.4': {
    also: ['Z8 IV A.43'],
    says: [
      'Ztrátu šuntu oznámí RBC strojvedoucímu a ten výpravčímu.',
      'The RBC tells the driver of a loss of shunt, and the driver tells the dispatcher.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.13.5': {
    also: ['Z8 IV 4.8.13'],
    says: [
      'Dalšímu vlaku v témže mezistaničním úseku výpravčí nařídí jízdu podle rozhledu.',
      'Any other train between the same stations is ordered to run on sight.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV A.19': {
    says: [
      'Před přejezdem v poruše zpomalí RBC vlak v FS a OS sama.',
      'The RBC by itself slows a train in FS or OS at a failed crossing.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.14.2': {
    also: ['Z8 IV 4.8.14'],
    says: [
      'O poruše přejezdu se zpravují i vlaky s ETCS, přestože je RBC zpomalí (poznámka 60).',
      'Fitted trains too are told of a failed crossing, although the RBC slows them (note 60).',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.15.2': {
    also: ['Z8 IV 4.8.15.3', 'Z8 IV A.20 a', 'Z8 IV A.20', 'Z8 IV A.21'],
    says: [
      'Při některých poruchách svícení vydá RBC oprávnění jako obvykle a vlak jede dál.',
      'Through some lamp failures the RBC gives its authority as usual, and the train runs on.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.15.6': {
    also: ['Z8 IV 4.8.15.4'],
    says: [
      'Zničenou Stop značku nahradí přenosná a strojvedoucí o tom dostanou písemný rozkaz.',
      'A destroyed stop marker is replaced by a portable one, and drivers are told in writing.',
    ],
    state: 'simulated',
    graded: true,
  },
} as const satisfies Clauses<'Z8 IV'>;
