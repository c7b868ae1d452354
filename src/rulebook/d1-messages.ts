import { GRADED, SIMULATED, type Clauses } from './clause';

/** The messages between neighbours, and telephone block. */
export const messageClauses = {
  'D1 295(2)': {
    says: [
      'Před každým odjezdem ohlásí výpravčí sousední stanici předvídaný odjezd.',
      'Before every departure the dispatcher gives the next station the predicted departure.',
    ],
    ...GRADED,
  },
  'D1 296(8)': {
    also: ['D1 312(7)'],
    says: [
      'Na vyloučenou kolej a do stanice bez volného vjezdu se vlak nehlásí, nenabízí ani nepřijímá.',
      'No train is announced, offered or accepted onto a closed track, or into a station with every way in closed.',
    ],
    ...GRADED,
  },
  'D1 297(1)': {
    also: ['D1 312(9)'],
    says: [
      'Vlak se hlásí nebo nabízí 1 až 10 minut před odjezdem.',
      'A train is announced or offered 1 to 10 minutes before it leaves.',
    ],
    ...GRADED,
  },
  'D1 297(9)': {
    says: [
      'Předvídaný odjezd příjemce zopakuje a potvrdí.',
      'Whoever receives a predicted departure repeats and confirms it.',
    ],
    ...GRADED,
  },
  'D1 297(11)': {
    says: [
      'Kdo dohlíží na přejezd, ohlásí jeho poruchu dřív, než potvrdí předvídaný odjezd.',
      'Whoever supervises a crossing reports its failure before confirming a predicted departure.',
    ],
    ...GRADED,
    tests: ['test/duties/crossingReports.js'],
  },
  'D1 302(1)': {
    says: [
      'Než výpravčí dovolí vjezd neohlášeného vlaku, zjistí dotazem, o který jde.',
      'Before admitting an unannounced train, the dispatcher asks which it is.',
    ],
    ...GRADED,
  },
  'D1 304(1)': {
    says: [
      'Má-li jet dřív jiný vlak, ohlášený odjezd se nejprve zruší s uvedením důvodu.',
      'If another train is to go first, the predicted departure is cancelled beforehand, with a reason.',
    ],
    ...GRADED,
  },
  'D1 305(2)': {
    says: [
      'Skutečný odjezd se hlásí, liší-li se od předvídaného, nebyl-li potvrzen, a za telefonického dorozumívání; zde to dělá deník sám.',
      'The actual departure is reported if it differs or was unconfirmed, and under telephone block; here the log does so by itself.',
    ],
    ...SIMULATED,
  },
  'D1 307(1)': {
    says: [
      'Že vlak vjel celý, ukáže volná trať; jinak se výpravčí zeptá strojvedoucího.',
      'A line that reads clear shows that a train is complete; otherwise the dispatcher asks its driver.',
    ],
    ...SIMULATED,
    standing: 'convention',
  },
  'D1 311(6)': {
    says: [
      'Mezi stanicemi jednoho výpravčího se telefonické dorozumívání nezavádí.',
      'Telephone block is never introduced between the stations of one dispatcher.',
    ],
    ...SIMULATED,
  },
  'D1 311(7)': {
    says: [
      'Na obousměrné koleji se za telefonického dorozumívání každý vlak nabízí, přijímá a odhlašuje.',
      'Under telephone block on a track used both ways, every train is offered, accepted and cleared back.',
    ],
    ...SIMULATED,
  },
  'D1 311(8)': {
    also: ['D1 316(7)'],
    says: [
      'Na jednosměrné koleji smí vlak odjet až po odhlášce za předchozím.',
      'On a track used one way, a train leaves only after the one before it has been cleared back.',
    ],
    ...GRADED,
  },
  'D1 312(6)': {
    says: [
      'Vlak se nabízí a přijímá, až když je za posledním vlakem dána odhláška a trať je volná.',
      'A train is offered and accepted only when the last one has been cleared back and the line is empty.',
    ],
    ...GRADED,
  },
  'D1 312(19)': {
    says: [
      'Kdo vlak odmítne, uvede důvod a později vyzve k nové nabídce.',
      'Whoever refuses a train gives the reason, and later invites a new offer.',
    ],
    ...SIMULATED,
  },
  'D1 312(29)': {
    also: ['D1 312(28)'],
    says: [
      'Nabídka bez předepsaného znění se nepřijímá a po přijetí bez něj se vlak nevypraví.',
      'An offer without the prescribed words is not accepted, and no train leaves on an acceptance without them.',
    ],
    ...GRADED,
  },
  'D1 314(1)': {
    says: [
      'Neodjede-li přijatý vlak, přijetí se zruší a zapíše červeně.',
      'If an accepted train will not leave, the acceptance is cancelled and logged in red.',
    ],
    ...SIMULATED,
  },
  'D1 315(4)': {
    says: [
      'Při nebezpečí vyzve výpravčí souseda, aby zadržel vlaky.',
      'In danger, the dispatcher calls on the neighbour to hold all trains.',
    ],
    ...SIMULATED,
  },
  'D1 316(2)': {
    says: [
      'Odhláška se dává bez prodlení; zde do tří minut.',
      'A train is cleared back without delay; here, within three minutes.',
    ],
    ...GRADED,
  },
  'D1 316(4)': {
    says: [
      'Odhláška se dá, až celý vlak minul vjezdové návěstidlo a na něm je Stůj.',
      'A train is cleared back once all of it has passed the entry signal, and that is at stop.',
    ],
    ...GRADED,
  },
  'D1 316(8)': {
    says: [
      'Nedojde-li odhláška včas, zadní stanice se na vlak zeptá.',
      'If a clearing back is overdue, the station in rear asks after the train.',
    ],
    ...SIMULATED,
  },
  'D1 320(2)': {
    says: [
      'Při poruše traťového zařízení, proti souhlasu a po nesprávné koleji se jezdí jen za telefonického dorozumívání.',
      'Over a failed block, against the consent and on the wrong track, trains run only under telephone block.',
    ],
    ...GRADED,
  },
  'D1 320(4)': {
    also: ['D1 320(7)'],
    says: [
      'Přechod oznámí výpravčí přednostního směru a oba jej zapíší červeně i s důvodem.',
      'The dispatcher of the priority direction announces the change, and both log it in red with its reason.',
    ],
    ...SIMULATED,
  },
  'D1 320(6)': {
    says: [
      'Výpravčí přednostního směru ohlásí telefonické dorozumívání dispečerovi.',
      'The dispatcher of the priority direction tells the control centre of telephone block.',
    ],
    ...GRADED,
    tests: ['test/duties/reminders.js'],
  },
  'D1 320(12)': {
    also: ['D1 320(10)', 'D1 333(15)'],
    says: [
      'Je-li na trati vlak, začíná telefonické dorozumívání jím a další čeká na odhlášku za ním.',
      'With a train on the line, telephone block begins with it, and the next waits until it is cleared back.',
    ],
    ...SIMULATED,
  },
  'D1 320(17)': {
    also: ['D1 333(3)'],
    says: [
      'Kdo má přijatý souhlas, zajistí jej upomínkou; zde povelem ZAK> nebo štítkem. Hodnotí se v převzaté směně.',
      'Whoever holds the consent protects it with a reminder; here ZAK> or a label. It is marked in a shift that was taken over.',
    ],
    ...GRADED,
    standing: 'convention',
    tests: ['test/duties/reminders.js'],
  },
  'D1 321(2)': {
    says: [
      'Po poruše se jízda podle zařízení obnoví až na slovo udržujícího.',
      "After a failure, normal working returns only on the maintainer's word.",
    ],
    ...GRADED,
  },
  'D1 331(1)': {
    says: [
      'Vlak stojící přes 10 minut u vjezdového návěstidla se ohlásí zadní stanici.',
      'A train held over 10 minutes at the entry signal is reported to the station in rear.',
    ],
    ...GRADED,
  },
  'D1 333(2)': {
    also: ['D1 333(6)'],
    says: [
      'Při zaseknutém souhlasu se nabízejí všechny vlaky, ale telefonicky se odhlašují jen ty proti němu.',
      'With a stuck consent all trains are offered, but only those against it are cleared back by telephone.',
    ],
    ...SIMULATED,
  },
  'D1 333(4)': {
    says: [
      'Po jízdě proti souhlasu se ověří, že přejezd nezůstal v anulaci.',
      'After a run against the consent, no crossing may be left annulled.',
    ],
    state: 'left out',
    lacks: 'Our crossings have no annulled state.',
  },
  'D1 333(5)': {
    says: [
      'Ve směru souhlasu smí nabídnutý vlak následovat už po uvolnění prvního oddílu.',
      'With the consent, an offered train may follow as soon as the first block section is clear.',
    ],
    state: 'left out',
    lacks: 'Under telephone block we allow one train between the stations.',
  },
  'D1 333(12)': {
    also: ['D1 333(13)'],
    says: [
      'Při poruše autobloku zůstávají návěstidla na Stůj a vlaky odjíždějí na přivolávací návěst nebo rozkaz.',
      'When the block fails its signals stay at stop, and trains leave on call-on or an order.',
    ],
    ...SIMULATED,
  },
  'D1 333(14)': {
    says: [
      'Na trati bez oddílových návěstidel je i porucha odjezdového návěstidla poruchou autobloku.',
      'On a line without block signals, an exit signal that will not clear is a block failure too.',
    ],
    state: 'left out',
    lacks:
      'A layout does not say whether a line has block signals beyond its edge. Telephone block can be started, but is not asked for.',
  },
  'D1 333(16)': {
    says: [
      'Podle autobloku se jede, až poslední telefonický vlak uvolní celou trať.',
      'The block is used again only when the last telephone train has cleared the line.',
    ],
    ...GRADED,
  },
  'D1 333(17)': {
    says: [
      'Strojvedoucí dostane rozkaz, že oddílová návěstidla neplatí.',
      'The driver gets an order that the block signals do not apply.',
    ],
    ...GRADED,
  },
  'D1 334(5)': {
    also: ['D1 334(6)'],
    says: [
      'Proti správnému směru se jede jen po dohodě; zde je jí potvrzené hlášení s číslem koleje.',
      'A run against the right direction needs agreement; here, a confirmed message that names the track.',
    ],
    ...GRADED,
    standing: 'reading',
  },
  'D1 337(4)': {
    says: [
      'Kolej dvoukolejné trati lze po dohodě pojíždět jen ve správném směru.',
      'A track of a double line may be agreed to be used only in its right direction.',
    ],
    ...SIMULATED,
  },
} as const satisfies Clauses<'D1'>;
