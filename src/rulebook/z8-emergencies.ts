import type { Clauses } from './clause';

/** Stopping and recovering: articles 4.8.1 to 4.8.9. */
export const emergencyClauses = {
  'Z8 IV 4.8.1.2': {
    also: ['Z8 IV A.47'],
    says: [
      'Při rušení cesty rozhoduje oblast úplného závěru, ne dohlednost předvěsti.',
      'In cancelling a route, the approach area counts, and not the sighting of the distant signal.',
    ],
    state: 'simulated',
    gradedAs: 'Z1 2.1.2',
  },
  'Z8 IV 4.8.1.3': {
    says: [
      'RBC zkrátí oprávnění k návěstidlu rušené cesty.',
      'The RBC cuts the authority back to the signal of a cancelled route.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.1.5': {
    also: ['Z8 IV 4.8.1.6'],
    says: [
      'Rozkaz 03 nařídí vlaku zůstat stát až do odvolání.',
      'Order 03 keeps a train standing until it is revoked.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.1.9': {
    says: [
      'Rozkaz 04 odvolá rozkaz 03, jsou-li splněny podmínky pro další jízdu.',
      'Order 04 revokes order 03, once the conditions for going on are met.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.1.2': {
    also: ['Z8 IV 4.8.2.1.1'],
    says: [
      'Na hlášené nebezpečí výpravčí ihned zastaví ohrožené vlaky i ty, které se k místu blíží.',
      'On a reported danger the dispatcher at once stops the trains at risk, and those nearing the place.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.1.3': {
    says: [
      'K zastavení ohrožených vlaků se použijí všechny dostupné prostředky.',
      'Every means at hand is used to stop a train at risk.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.1.4': {
    says: [
      'Vlak, který nepřešel do TR ani PT, je nutné zastavit jinak.',
      'A train that has gone to neither TR nor PT must be stopped by other means.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.1.5': {
    says: [
      'Nouzově lze zastavit jeden vlak nebo všechny; pak se ověří, že jsou v TR nebo PT.',
      'An emergency stop goes to one train or to all; the dispatcher then checks for TR or PT.',
    ],
    state: 'simulated',
    gradedAs: 'Z8 IV 4.8.2.1.4',
  },
  'Z8 IV 4.8.2.1.6': {
    says: [
      'Které povely nouzového zastavení pracoviště má, stanoví místní dokumentace.',
      'Local rules say which emergency stop commands a desk has.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.2.1.7': {
    says: [
      'Po nouzovém zastavení výpravčí sdělí všem strojvedoucím důvod a další postup.',
      'After an emergency stop the dispatcher tells all drivers why, and what comes next.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.2.1': {
    says: [
      'Výpravčí rozhodne o další jízdě a zastavení odvolá, nebo o to požádá dispečera.',
      'The dispatcher decides on going on, and revokes the stop or asks control to.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.2.2': {
    says: [
      'Nouzové zastavení se nesmí odvolat, dokud další jízda není bezpečná.',
      'An emergency stop is not revoked until it is safe to go on.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.2.3': {
    says: [
      'Před odvoláním obecného zastavení dostanou stále ohrožené vlaky zastavení adresné.',
      'Before a general stop is revoked, trains still at risk get a stop of their own.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.2.4': {
    says: [
      'Obecné i adresné zastavení se odvolává každé svým povelem.',
      'A general stop and an addressed one are each revoked by their own command.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.2.2.5': {
    says: ['Odvolání se uplatní, až když je vlak v módu PT.', 'A revocation acts only once the train is in PT.'],
    state: 'simulated',
  },
  'Z8 IV 4.8.2.3': {
    says: [
      'Posunový díl v SH příkaz RBC nedostane; zastavuje se návěstidly a rádiem.',
      'A movement in SH gets no stop from the RBC; signals and the radio must stop it.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.2.4.3': {
    also: ['Z8 IV 4.8.2.4'],
    says: [
      'Vlak, který musí couvnout z nebezpečného místa, couvá podle pokynů výpravčího.',
      'A train that must back out of danger does so as the dispatcher directs.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.3.4 c': {
    also: ['Z8 IV 4.8.3.4', 'Z8 IV 4.8.3'],
    says: ['Strojvedoucí ohlásí přechod do módů TR a PT.', 'The driver reports a trip, and the change to PT.'],
    state: 'simulated',
  },
  'Z8 IV 4.8.3.5.1': {
    also: ['Z8 IV 4.8.3.5.1 a', 'Z8 IV 4.8.3.5.1 b', 'Z8 IV 4.8.3.5.1 c', 'Z8 IV 4.8.3.5.1 d', 'Z8 IV 4.8.3.5.1 g'],
    says: [
      'Před rozkazem 02 výpravčí ověří podmínky pro další jízdu a zapíše omezení.',
      'Before order 02 the dispatcher checks the conditions for going on, and writes in the restrictions.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.3.5.1 e': {
    also: ['Z8 IV 4.8.3.5.1 f'],
    says: [
      'Couvání vlaku nebo návrat posunu nařídí rozkaz 02 s módem SH a s místem, kam až.',
      'Setting back, or the return of a shunt movement, takes order 02 with SH and how far to go.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.3.5.2': {
    also: ['Z8 IV 4.8.3.5.4'],
    says: [
      'Po nedovoleném projetí se vlak bez rozkazu 02 nerozjede.',
      'After a trip no train starts without order 02.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.3.5.3': {
    says: [
      'Po obecném zastavení lze rozkaz 02 nadiktovat všem najednou; každý jej potvrdí zvlášť.',
      'After a general stop one order 02 may be dictated to all; each driver confirms it in turn.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.3.5.5': {
    says: [
      'Jedou-li proti vlaku ujetá vozidla, výpravčí to oznámí a dovolí couvat bez rozkazu.',
      'If vehicles run away towards a train, the dispatcher says so and lets it back, with no order.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.3.5.6': {
    says: [
      'Nemá-li vlak po projetí spojení s RBC, dostane rozkaz 01 místo 02.',
      'A tripped train with no link to the RBC gets order 01 in place of 02.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.3.5.7': {
    says: [
      'Strojvedoucí, který se nedovolá, smí dojet podle rozhledu k nejbližšímu hlavnímu návěstidlu.',
      'A driver who cannot reach the dispatcher may go on sight to the next main signal.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.3.6.1': {
    also: ['Z8 IV 4.8.3.6'],
    says: [
      'Nemá-li vlak po projetí jet dál, výpravčí ověří a oznámí, že důvod zastavení pominul.',
      'If a tripped train goes no further, the dispatcher checks that the cause is gone, and says so.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.6.3': {
    also: ['Z8 IV 4.8.6.6', 'Z8 IV 4.8.6.7', 'Z8 IV 4.8.6'],
    says: [
      'V oblasti nouzového couvání couvá vlak v módu RV podle pokynů výpravčího a ohlásí konec.',
      'In a reversing area a train backs in RV as the dispatcher directs, and reports the end.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.8.3': {
    also: ['Z8 IV 4.8.9.3', 'Z8 IV 4.8.8'],
    says: [
      'Strojvedoucí nekompatibilního vozidla ohlásí závadu a úroveň, kterou zvolil.',
      'The driver of an incompatible unit reports it, and the level that was chosen.',
    ],
    state: 'simulated',
  },
  'Z8 IV 4.8.8.5': {
    also: ['Z8 IV 4.8.8.7'],
    says: [
      'Vlak v úrovni 0 nebo NTC jezdí podle hlavních návěstidel a Stop značek.',
      'A train in level 0 or NTC is spaced by main signals and stop markers.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.9.1': {
    says: [
      'Je-li vlaku nabídnut mód SH, výpravčí zruší mylnou posunovou cestu a nechá SH potvrdit a ukončit.',
      'If a train is offered SH, the dispatcher cancels any mistaken shunt route, and has SH confirmed and ended.',
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.9.2': {
    says: [
      'Vlak, který RBC odmítá, smí se svolením výpravčího jet v úrovni NTC nebo 0.',
      "A train that the RBC rejects may run in level NTC or 0, with the dispatcher's permission.",
    ],
    state: 'simulated',
    graded: true,
  },
  'Z8 IV 4.8.9.4': {
    also: ['Z8 IV A.53'],
    says: [
      'Vozidlo, které zahájí misi za obecného zastavení, přejde do TR a potřebuje rozkaz 02.',
      'A unit that starts a mission under a general stop trips, and needs order 02.',
    ],
    state: 'simulated',
  },
} as const satisfies Clauses<'Z8 IV'>;
