import type { Clauses } from './clause';

/** Failures of ETCS, and the dispatcher's further duties: chapters 4.9 and 5. */
export const failureClauses = {
  'Z8 IV 4.9.1.3': {
    also: ['Z8 IV 4.9.1'],
    says: [
      'Strojvedoucí ohlásí chybu čtení balíz, mód a místo.',
      'The driver reports a balise error, with the mode and the place.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.9.1.5': {
    says: [
      'Zkrátila-li chyba balíz oprávnění, dovolí výpravčí minout jeho konec.',
      'If a balise error has cut the authority, the dispatcher allows its end to be passed.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.1.6': {
    also: ['Z8 IV 4.9.1.8'],
    says: [
      'Opakují-li se chyby u jednoho vlaku, výpravčí přizpůsobí jeho další jízdu.',
      "If one train's errors recur, the dispatcher replans its run.",
    ],
    state: 'simulated',
  },
  'Z8 IV 4.9.1.9': {
    says: [
      'Selže-li táž balíza více vlakům, výpravčí ji ohlásí, zpravuje vlaky a vede je jinudy nebo na přivolávací návěst.',
      'If one balise fails several trains, the dispatcher reports it, warns trains, and diverts them or uses call-on.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.2.5': {
    says: [
      'Vlak zastavený při změně úrovně pokračuje na rozkaz 02.',
      'A train tripped at a change of level goes on by order 02.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.2.6.2': {
    also: ['Z8 IV 4.9.2.6.1', 'Z8 IV 4.9.2.6'],
    says: [
      'Nepřepne-li vlak v SR úroveň, výpravčí určí, kde má zastavit.',
      'If a train in SR has not changed level, the dispatcher says where it is to stop.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.2.6.4': {
    says: [
      'Při poruše traťové části nařídí rozkaz 01 zvolit úroveň NTC nebo 0.',
      'With the trackside failed, order 01 calls for level NTC or 0.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.2.7': {
    says: [
      'Vlak, který zůstal v původní úrovni, to ohlásí a jede podle ní dál.',
      "A train that has stayed in its old level reports it, and runs on by that level's rules.",
    ],
    state: 'simulated',
  },
  'Z8 IV 4.9.3': {
    also: ['Z8 IV 4.9.3.4'],
    says: [
      'Zastaví-li vlak pro chybu komunikace a nedostane nové oprávnění, výpravčí dovolí minout jeho konec.',
      'If a communication error stops a train and no new authority comes, the dispatcher allows its end to be passed.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.4.4': {
    says: ['Strojvedoucí ohlásí, že se nelze spojit s RBC.', 'The driver reports that the RBC cannot be reached.'],
    state: 'simulated',
  },
  'Z8 IV 4.9.4.5.4': {
    also: ['Z8 IV 4.9.4.6.5', 'Z8 IV 4.9.4.5', 'Z8 IV 4.9.4.6'],
    says: [
      'Trvá-li porucha spojení po posunu, výpravčí určí postup pro další jízdu.',
      'If the link is still down after shunting, the dispatcher says how the next move is made.',
    ],
    state: 'partly',
    lacks: 'Only after shunting: the trainer has no engine that does not lead (4.9.4.6).',
    graded: true,
  },
  'Z8 IV 4.9.4.7.1': {
    says: [
      'Vlak bez spojení s RBC jede dál na svolení minout konec oprávnění.',
      'A train with no link to the RBC goes on by permission to pass its end of authority.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.4.7.2': {
    also: ['Z8 IV 4.9.4.7.3', 'Z8 IV 4.9.4.7.4'],
    says: [
      'Výpadek základnové stanice výpravčí ohlásí; údržba může požádat o výluku.',
      'The dispatcher reports a failed base station; the maintainer may ask for an exclusion.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.5': {
    also: ['Z8 IV 4.9.7'],
    says: [
      'Po selhání testu nebo displeje výpravčí počítá s výměnou vozidla nebo s jízdou bez ETCS.',
      'After a failed self-test or screen, the dispatcher plans for a new engine or a run without ETCS.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.9.6': {
    says: [
      'Vozidlo s vadným terminálem GSM-R jede jako nekompatibilní.',
      'A unit with a failed GSM-R terminal runs as an incompatible one.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.9.8': {
    says: [
      'Strojvedoucí ohlásí selhání systému a jeho důsledky pro jízdu.',
      'The driver reports a system failure, and what it means for the run.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.9.9': {
    says: [
      'S vadným STM jede vlak mimo úroveň 2 nejvýše 100 km/h a před hranicí může zastavit.',
      'With a failed STM a train runs at 100 km/h at most outside level 2, and may stop before the boundary.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.10.2': {
    also: ['Z8 IV 4.9.10'],
    says: ['Strojvedoucí ohlásí poruchu traťové části.', 'The driver reports a trackside failure.'],
    state: 'simulated',
  },
  'Z8 IV 4.9.10.3': {
    says: [
      'Poruchu traťové části výpravčí ohlásí udržujícímu zaměstnanci.',
      'The dispatcher tells the maintainer of a trackside failure.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.9.10.4': {
    also: ['Z8 IV 4.9.10.5'],
    says: [
      'Po poruše může údržba požádat o nepředpokládanou výluku.',
      'After the failure, the maintainer may ask for an unplanned exclusion.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 5.1': {
    says: [
      'O poruše traťové části výpravčí ihned zpraví zadní stanici; může-li jít o vadu vlaku, ohlásí ji, až se opakuje.',
      "The station in rear is told of a trackside failure at once; one that may be the train's is reported when it recurs.",
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 5.2': {
    also: ['Z8 IV 5.3'],
    says: [
      'O místě poruchy nebo vypnutí se zpravuje každý vlak, dokud není odepsána.',
      'Every train is told where the trackside is failed or off, until that is signed off.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 5.4': {
    says: ['Pomalé jízdy se zadávají do RBC.', 'Speed restrictions are entered in the RBC.'],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 5.5': {
    also: ['Z8 IV C.5'],
    says: [
      'Nezná-li výpravčí polohu vlaku, vyžádá si ji a zapíše do rozkazu.',
      'A dispatcher who does not know where a train is asks, and writes it in the order.',
    ],
    state: 'simulated',
    graded: true,
  },
} as const satisfies Clauses<'Z8 IV'>;
