import type { Texts } from './texts';

/** The items of a written order as a driver reads them back, and why one cannot be given. */
export const orderTexts = {
  'place.km': ['km {{whole}},{{metres}}', 'km {{whole}}.{{metres}}'],
  'spoken.line': ['trati v oddílu {{name}}', '{{id}}'],
  'spoken.track': ['koleji {{name}}', '{{id}}'],
  'spoken.throat': ['zhlaví u výhybky {{name}}', '{{id}}'],
  'spoken.headland': ['záhlaví u návěstidla {{name}}', '{{id}}'],
  'spoken.section': ['úseku {{name}}', '{{id}}'],
  'spoken.lineTrack': ['{{number}}traťové koleji směr {{towards}}', '{{id}}'],
  'spoken.at': ['Na {{place}}', '{{place}}'],
  'spoken.list': ['{{first}} a na {{second}}', '{{first}}, {{second}}'],
  'place.position': ['{{element}}, {{km}}', '{{element}}, {{km}}'],

  'radio.readBackInFull': [
    'Příkaz strojvedoucímu vlaku {{train}}. Rozkaz {{order}}: {{items}}. {{date}}Pracoviště {{box}}.',
    'I read back order {{order}} for train {{train}}: {{items}}. {{date}}Issued at {{box}}.',
  ],
  'radio.groupWritten': [
    'Rozkaz 02 mám sepsán, jsem na {{place}}.',
    'I have written order 02 down; I am at {{place}}.',
  ],
  'radio.orderUnderstood': [
    'Číslo rozkazu {{id}}. Strojvedoucí vlaku {{train}} {{surname}} rozumí.',
    'Order number {{id}}. Driver {{surname}} of train {{train}} understands.',
  ],
  'radio.handedOver': [
    'Rozkaz číslo {{id}} převzal strojvedoucí vlaku {{train}} {{surname}}.',
    'Driver {{surname}} of train {{train}} has signed for order number {{id}}.',
  ],
  'order.date': ['Dne {{date}}. ', 'Dated {{date}}. '],
  'order.item': ['pokyn {{item}}, {{text}}', 'item {{item}}, {{text}}'],
  'order.nothing': ['žádný pokyn', 'no item'],
  'order.joined': ['{{first}}{{where}}', '{{first}}{{where}}'],
  'order.within': [' na {{place}}', ' on {{place}}'],
  'order.between': [' od {{from}} do {{to}}{{place}}', ' from {{from}} to {{to}}{{place}}'],
  'order.asFarAs': ['; až k {{names}}', '; as far as {{names}}'],
  'order.endAt': ['v {{km}}', 'at {{km}}'],
  'order.revokes': ['rozkaz číslo {{id}} je odvolán', 'order number {{id}} is revoked'],
  'order.exemptFrom': [
    'od návěstidla {{name}} bez povinnosti jet podle rozhledu',
    'from signal {{name}} on, without having to run on sight',
  ],
  'order.cautionAt': [
    'se zvýšenou opatrností na přejezdu {{name}} v {{km}}',
    'with caution at crossing {{name}}, {{km}}',
  ],
  'order.etcsOff': ['traťová část ETCS je vypnuta: {{place}}', 'the ETCS trackside is off: {{place}}'],
  'order.etcsOffUntil': [
    'traťová část ETCS je vypnuta: {{place}}, předpoklad do {{time}}',
    'the ETCS trackside is off: {{place}}, probably until {{time}}',
  ],
  'order.noRadio': [
    'základní rádiové spojení není dostupné: {{place}}, nejvýše 100 km/h',
    'the main radio is not available: {{place}}, 100 km/h at most',
  ],
  'order.blockFailed': [
    'na {{place}} oddílová návěstidla neplatí, nejvýše 100 km/h',
    'on {{place}} the block signals do not apply, 100 km/h at most',
  ],
  'order.wrongTrack': ['jedu po nesprávné koleji {{place}}', 'I run on the wrong track, {{place}}'],
  'order.occupied': ['vjedu na obsazenou kolej {{place}}', 'I enter occupied track {{place}}'],
  'order.catenary': ['jedu se staženým sběračem: {{place}}', 'I run with the pantograph down: {{place}}'],
  'order.overrideAt': [
    'na {{place}} před změnou úrovně nejvýše 40 km/h a zvolím Potlačení',
    'on {{place}}, 40 km/h at most and Override before the change of level',
  ],
  'order.marker': ['Stop značku {{place}} nahrazuje přenosná', 'a portable marker stands in for stop marker {{place}}'],
  'order.pastLimit': ['smím posunovat za hranici posunu', 'I may shunt past the limit'],
  'order.shuntTo': ['smím jet jako PMD do {{km}}', 'I may shunt along the line to {{km}}'],
  'order.backTo': ['couvám, dokud celý vlak nemine {{name}}', 'I set back until the whole train has passed {{name}}'],
  'order.srLimit': ['rychlostní limit módu SR je {{srKmh}} km/h', 'the limit of mode SR is {{srKmh}} km/h'],
  'order.levelNTC': ['zvolím úroveň NTC, bez STM LS úroveň 0', 'I select level NTC, or 0 without the national system'],
  'order.level0': ['zvolím úroveň 0', 'I select level 0'],

  'cmd.groupOrder': ['Rozkaz 02 všem', 'Order 02 to all'],
  'cmd.confirmOrder': ['Správně', 'Correct'],
  'cmd.correctOrder': ['Opravte', 'Put it right'],
  'input.notOnLine': ['„{{name}}“ neleží na traťové koleji', '"{{name}}" is not on a line track'],
  'input.wrongTopic': [
    'téma „{{topic}}“ sem nepatří; použijte: {{topics}}',
    'the topic "{{topic}}" does not belong here; use one of: {{topics}}',
  ],
} as const satisfies Texts;
