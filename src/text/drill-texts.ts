import type { Texts } from './texts';

export const drillTexts = {
  'drill.title': ['Předepsaná znění', 'Prescribed wordings'],
  'drill.about': [
    'Napište zpaměti hlášení, která za vás na pracovišti říká jedno kliknutí.',
    'Type from memory the messages that one click speaks for you at the desk.',
  ],
  'drill.intro': [
    'Napište, co výpravčí řekne. Na velkých písmenech, háčcích a interpunkci nezáleží, na každém slově ano. Enter odpověď zkontroluje.',
    'Type what the dispatcher says, in Czech. Capitals, accents and punctuation do not count, but every word does. Enter checks the answer.',
  ],
  'drill.deck.everyday': ['Běžná služba', 'Everyday work'],
  'drill.deck.telephone': ['Nabídka a odhláška', 'Offers and clearing back'],
  'drill.deck.failures': ['Poruchy', 'Failures'],
  'drill.answer': ['Vaše znění', 'Your wording'],
  'drill.check': ['Zkontrolovat', 'Check'],
  'drill.show': ['Ukázat znění', 'Show the wording'],
  'drill.next': ['Další', 'Next'],
  'drill.again': ['Znovu', 'Again'],
  'drill.right': ['Správně.', 'Right.'],
  'drill.wrong': [
    'Předepsané znění je jiné; tato otázka se ještě vrátí.',
    'The prescribed wording differs; this one will come back.',
  ],
  'drill.progress': ['Hotovo {{done}} z {{count}}', '{{done}} of {{count}} done'],
  'drill.done': [
    'Hotovo. Napoprvé správně {{right}} z {{count}}.',
    'Done. Right at the first try: {{right}} of {{count}}.',
  ],
  'drill.fact.own': ['Vaše stanice', 'Your station'],
  'drill.fact.neighbour': ['Sousední stanice', 'The neighbour'],
  'drill.fact.train': ['Vlak', 'Train'],
  'drill.fact.other': ['Vlak, který dojel', 'The train that has arrived'],
  'drill.fact.time': ['Čas', 'Time'],
  'drill.fact.track': ['Kolej', 'Track'],
  'drill.fact.points': ['Výhybka', 'Points'],
  'drill.fact.name': ['Vaše příjmení', 'Your surname'],

  'drill.leaves': [
    'Ohlaste předvídaný odjezd vlaku, který u vás zastavuje.',
    'Give the predicted departure of a train that stops here.',
  ],
  'drill.passes': [
    'Ohlaste předvídaný odjezd vlaku, který u vás projíždí.',
    'Give the predicted departure of a train that passes.',
  ],
  'drill.otherTrack': [
    'Ohlaste odjezd stojícího vlaku proti správnému směru.',
    'Announce a standing train that will leave against the right direction.',
  ],
  'drill.confirm': [
    'Potvrďte sousedův předvídaný odjezd zastavujícího vlaku.',
    "Confirm the neighbour's predicted departure of a stopping train.",
  ],
  'drill.cancelAnnouncement': ['Zrušte předvídaný odjezd.', 'Cancel a predicted departure.'],
  'drill.handover': [
    'Zapište, že přebíráte službu od výpravčího jménem Němec.',
    'Write that you take the shift over from Němec.',
  ],
  'drill.offer': ['Nabídněte vlak, který u vás stojí.', 'Offer a train that stands here.'],
  'drill.accept': ['Přijměte vlak, který stojí u souseda.', 'Accept a train that stands at the neighbour.'],
  'drill.refuse': ['Odmítněte nabídku.', 'Refuse an offer.'],
  'drill.clearBack': ['Vlak k vám vjel celý. Dejte odhlášku.', 'The train has come in complete. Clear it back.'],
  'drill.clearedBack': ['Potvrďte sousedovu odhlášku.', "Confirm the neighbour's clearing back."],
  'drill.overdue': ['Odhláška nepřichází. Zeptejte se souseda.', 'The clearing back is overdue. Ask the neighbour.'],
  'drill.occupied': [
    'Soused se ptá na vlak, který ještě nedojel. Odpovězte.',
    'The neighbour asks after a train that has not arrived. Answer.',
  ],
  'drill.cancelAcceptance': ['Přijatý vlak neodjede. Oznamte to.', 'An accepted train will not leave. Say so.'],
  'drill.start': [
    'Zaveďte telefonické dorozumívání na volné jednokolejné trati.',
    'Start telephone block on an empty single line.',
  ],
  'drill.startWithTrain': [
    'Zaveďte telefonické dorozumívání na koleji dvoukolejné trati, na níž je vlak.',
    'Start telephone block on a track of a double line, with a train on it.',
  ],
  'drill.end': ['Ukončete telefonické dorozumívání na jednokolejné trati.', 'End telephone block on a single line.'],
  'drill.offerWrongTrack': [
    'Nabídněte stojící vlak po nesprávné koleji.',
    'Offer a standing train on the wrong track.',
  ],
  'drill.offerAfter': [
    'Nabídněte první stojící vlak proti souhlasu po příjezdu protijedoucího.',
    'Offer the first standing train against the consent, after an opposing one has arrived.',
  ],
  'drill.oneWay': [
    'Zaveďte jednosměrné pojíždění koleje směrem k sousedovi.',
    'Have a track used only towards the neighbour.',
  ],
  'drill.askWhole': [
    'Zeptejte se strojvedoucího, zda vjel celý.',
    'Ask the driver whether the train has come in complete.',
  ],
  'drill.crank': ['Nařiďte ruční přestavení a uzamčení výhybky.', 'Order points to be cranked and clamped.'],
  'drill.hold': [
    'Hrozí nebezpečí. Vyzvěte souseda, aby nic nevypravil.',
    'There is danger. Call on the neighbour to send nothing.',
  ],
} as const satisfies Texts;
