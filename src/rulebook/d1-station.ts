import { GRADED, SIMULATED, type Clauses } from './clause';

/** Failures in the station, and the books. */
export const stationClauses = {
  'D1 46(6)': {
    also: ['D1 46(7)'],
    says: [
      'Přebírající odevzdávku zkontroluje a službu převezme až po opravě chyb.',
      'The newcomer checks the handover, and takes over only after its errors are corrected.',
    ],
    ...GRADED,
  },
  'D1 46(9)': {
    also: ['D1 46(10)', 'D1 46(17)'],
    says: [
      'Služba začíná a končí podepsaným zápisem; deník uvádí i příjmení sousedů.',
      'A shift begins and ends with a signed entry, and the log names the neighbours on duty.',
    ],
    ...GRADED,
  },
  'D1 60(3)': {
    also: ['D1 59(9)'],
    says: [
      'Výhybka bez dohledu se před jízdou přezkouší na místě a musí ležet správně.',
      'Points without supervision are proved on site before a movement, and must lie right.',
    ],
    ...GRADED,
  },
  'D1 60(4)': {
    says: [
      'Porucha výhybky, která zpozdí vlaky, se ohlásí dispečerovi.',
      'A points failure that will delay trains is reported to the control centre.',
    ],
    ...GRADED,
    tests: ['test/duties/reminders.js'],
  },
  'D1 60(5)': {
    says: [
      'Nejde-li výhybka přestavit, výpravčí nechá zjistit proč.',
      'If points will not move, the dispatcher has the cause found.',
    ],
    ...SIMULATED,
  },
  'D1 60(6)': {
    says: [
      'V neobsazené stanici lze o prohlídku výhybky požádat strojvedoucího.',
      'At an unstaffed station a driver may be asked to look at the points.',
    ],
    state: 'left out',
    lacks: 'Every station of ours has staff.',
  },
  'D1 140': {
    says: [
      'U každé přivolávací návěsti se zapíše důvod a stav počítadla.',
      "Each call-on is logged with its reason and the counter's reading.",
    ],
    ...GRADED,
  },
  'D1 294(1)': {
    says: [
      'Pobyt osobního vlaku delší o více než 5 minut se oznámí strojvedoucímu.',
      "A passenger train's driver is told of a stop that will be over 5 minutes longer.",
    ],
    ...GRADED,
  },
  'D1 346(11)': {
    also: ['D1 346(13)'],
    says: [
      'Výhybku lze na příkaz výpravčího přestavit ručně a uzamknout.',
      "On the dispatcher's order, points are cranked by hand and clamped.",
    ],
    ...SIMULATED,
  },
  'D1 353(3)': {
    says: ['Vlak nesmí vjet na kusou kolej.', 'No train is let into a dead-end track.'],
    ...GRADED,
    tests: ['test/duties/occupiedTracks.js'],
  },
  'D1 353(4)': {
    also: ['D1 353(12)'],
    says: [
      'O vjezdu na obsazenou kolej musí strojvedoucí vědět; přivolávací návěst mu to neřekne.',
      'A driver must be told of entering an occupied track; a call-on does not tell that.',
    ],
    ...GRADED,
    tests: ['test/duties/occupiedTracks.js'],
  },
  'D1 353(14)': {
    says: [
      'Na obsazenou kolej se nevjíždí, je-li na ní dovolen pohyb proti vlaku.',
      'No train enters an occupied track on which a movement towards it is allowed.',
    ],
    ...GRADED,
    tests: ['test/duties/occupiedTracks.js'],
  },
  'D1 412(14)': {
    also: ['D1 412(16)'],
    says: [
      'Přejezd, který by spustilo návěstidlo nebo souhlas, se před jízdou bez nich uzavře ručně, jinak se nařídí opatrnost.',
      'A crossing that the signal or the consent would start is closed by hand before a run without them, or else caution is ordered.',
    ],
    ...GRADED,
  },
  'D1 413(5)': {
    says: [
      'O poruše přejezdu výpravčí ihned zpraví souseda, jehož se týká.',
      'The dispatcher tells the neighbour concerned of a failed crossing at once.',
    ],
    ...GRADED,
    tests: ['test/duties/crossingReports.js'],
  },
  'D1 C.3': {
    also: ['D1 C.3(15)'],
    says: [
      'Deník má pro každý vlak dvouřádek; do poznámek patří počasí, příčiny zpoždění a důvody opatření.',
      'The log has a double row for each train; weather, causes of delay and reasons for measures go in its remarks.',
    ],
    ...GRADED,
  },
  'Z1 2.1.1.33': {
    says: [
      'Stav počítadla se se všemi číslicemi zapíše po každém použití a do odevzdávky.',
      "A counter's reading is logged with all its digits after each use, and in the handover.",
    ],
    ...SIMULATED,
  },
  'D1 470(8)': {
    also: ['D1 471(11)'],
    says: [
      'Po mimořádné události se s vozidly nehýbá, dokud ti, kdo ji šetří, nedají souhlas k odklizení. Záchrana životů nečeká.',
      'After an accident no vehicle is moved until those who investigate it consent to clearing. Saving lives does not wait.',
    ],
    state: 'partly',
    lacks:
      'Only the whole shift at Bílina has the consent; elsewhere a wreck may be cleared at once. No report is made.',
    tests: ['exercises/30-whole-shift.json'],
  },
  'Z1 2.1.2': {
    says: [
      'Mimo nebezpečí se vlaková cesta odvolá, jen když vlak ještě nevidí předvěst, nebo stojí a nerozjede se.',
      'Except in danger, a train route is withdrawn only before the train can see the distant signal, or while it stands and will stay.',
    ],
    ...GRADED,
    standing: 'reading',
    tests: ['test/duties/cancelling.js'],
  },
  'Z1 2.1.3': {
    says: [
      'Posunová cesta se zruší, jen když posunový díl stojí a nerozjede se.',
      'A shunt route is cancelled only while the movement stands and will stay.',
    ],
    ...GRADED,
    tests: ['test/duties/cancelling.js'],
  },
  'Z1 2.2.1': {
    also: ['Z1 2.2.2'],
    says: [
      'Závadu odstraní obsluha předepsaným úkonem; co takto odstranit nelze nebo se opakuje, je porucha.',
      'A defect is cleared by a prescribed action; what cannot be, or recurs, is a failure.',
    ],
    ...GRADED,
  },
  'Z1 2.2.7': {
    says: ['Každá porucha se ohlásí udržujícímu.', 'Every failure is reported to the maintainer.'],
    ...GRADED,
  },
  'Z1 2.2.8': {
    says: [
      'Každá porucha i závada se zapíše do záznamníku poruch.',
      'Every failure and every defect is entered in the fault book.',
    ],
    ...GRADED,
  },
} as const satisfies Clauses<'D1' | 'Z1'>;
