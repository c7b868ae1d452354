import type { Texts } from './texts';

/** Why a file cannot be used. */
export const fileTexts = {
  'file.notFound': ['soubor neexistuje.', 'no such file.'],
  'file.unknownStation': [
    'takový soubor ani dodávaná stanice neexistuje. Dodávané stanice: {{ids}}.',
    'no such file or shipped station. Shipped stations: {{ids}}.',
  ],
  'file.notAmongOpened': [
    'soubor není mezi otevřenými. Vyberte nebo přetáhněte všechny soubory najednou.',
    'the file is not among those opened. Pick or drop all the files together.',
  ],
  'file.notAFile': ['není to obyčejný soubor.', 'this is not a regular file.'],
  'file.unreadable': ['soubor nelze přečíst ({{reason}}).', 'the file cannot be read ({{reason}}).'],
  'file.inReference': ['„{{name}}“: {{cause}}', '"{{name}}": {{cause}}'],
  'file.empty': ['soubor je prázdný.', 'the file is empty.'],
  'file.tooLarge': ['soubor je větší než povolených {{mb}} MB.', 'the file is larger than the limit of {{mb}} MB.'],
  'file.tooDeep': [
    'vnoření je hlubší než povolených {{max}} úrovní.',
    'nesting is deeper than the limit of {{max}} levels.',
  ],
  'file.syntax': ['neplatný JSON u „{{near}}“.', 'not valid JSON near "{{near}}".'],
  'file.commaExpected': [
    'neplatný JSON: před „{{near}}“ chybí čárka.',
    'not valid JSON: a comma is missing before {{near}}',
  ],
  'file.colonExpected': [
    'neplatný JSON: před „{{near}}“ chybí dvojtečka.',
    'not valid JSON: a colon is missing before {{near}}',
  ],
  'file.unclosed': ['neplatný JSON: chybí uzavírací {{bracket}}', 'not valid JSON: a closing {{bracket}} is missing.'],
  'file.duplicateKey': ['klíč „{{key}}“ je uveden dvakrát.', 'the key "{{key}}" is given twice.'],
  'file.noFormat': [
    'chybí klíč „format“ s hodnotou {{expected}}.',
    'the key "format" with the value {{expected}} is missing.',
  ],
  'file.wrongFormat': [
    'formát je „{{found}}“, ale tato verze zde čte {{expected}}.',
    'the format is "{{found}}", but this release reads {{expected}} here.',
  ],
  'file.unknownKey': ['neznámý klíč „{{key}}“.', 'unknown key "{{key}}".'],
  'verify.stationOrLayouts': ['Zadejte buď stanici, nebo --layouts.', 'Give either a station or --layouts.'],
  'file.missingKey': ['chybí klíč „{{key}}“.', 'the key "{{key}}" is missing.'],
  'file.suggestion': ['{{cause}} Nemá to být „{{suggestion}}“?', '{{cause}} Did you mean "{{suggestion}}"?'],
  'file.wrongType': ['„{{key}}“ má být {{type}}, ne {{found}}.', '"{{key}}" must be {{type}}, not {{found}}.'],
  'file.wrongValue': [
    '„{{key}}“ nemůže být {{found}}. Povoleno: {{allowed}}.',
    '"{{key}}" cannot be {{found}}. Allowed: {{allowed}}.',
  ],
  'file.tooSmall': ['„{{key}}“ musí být nejméně {{min}}.', '"{{key}}" must be at least {{min}}.'],
  'file.tooBig': ['„{{key}}“ smí být nejvýše {{max}}.', '"{{key}}" must be at most {{max}}.'],
  'file.tooShort': ['„{{key}}“ musí mít délku nejméně {{min}}.', '"{{key}}" must have a length of at least {{min}}.'],
  'file.tooLong': ['„{{key}}“ smí mít délku nejvýše {{max}}.', '"{{key}}" must have a length of at most {{max}}.'],
  'file.invalid': ['„{{key}}“ nemůže být {{found}}.', '"{{key}}" cannot be {{found}}.'],
  'file.type.string': ['text v uvozovkách', 'a text in quotes'],
  'file.type.number': ['číslo', 'a number'],
  'file.type.int': ['celé číslo', 'a whole number'],
  'file.type.boolean': ['true nebo false', 'true or false'],
  'file.type.array': ['seznam v [ ]', 'a list in [ ]'],
  'file.type.object': ['objekt v { }', 'an object in { }'],

  'name.unknown': ['prvek „{{name}}“ neexistuje.', 'there is no element "{{name}}".'],
  'name.ambiguous': [
    'název „{{name}}“ není jednoznačný. Použijte jeden z těchto: {{choices}}.',
    'the name "{{name}}" is not unique. Use one of: {{choices}}.',
  ],

  'station.badName': ['„{{key}}“ nesmí obsahovat řídicí znaky.', '"{{key}}" must not hold control characters.'],
  'station.badPoint': [
    '„{{key}}“ má být bod mřížky, např. "12,8", ne {{found}}.',
    '"{{key}}" must be a grid point such as "12,8", not {{found}}.',
  ],
  'station.badPolyline': [
    '„{{key}}“ mají být nejméně dva body, např. "4,8 10,8", ne {{found}}.',
    '"{{key}}" must be two or more points such as "4,8 10,8", not {{found}}.',
  ],
  'station.duplicateName': ['tento název už má jiný prvek.', 'another element already has this name.'],
  'station.unknownReference': ['„{{name}}“ není {{kind}} této stanice.', 'this station has no {{kind}} "{{name}}".'],
  'station.tooMuchTrack': [
    'kolejiště přesahuje povolených {{max}} buněk.',
    'the drawing exceeds the limit of {{max}} cells of track.',
  ],
  'station.overlap': ['v bodě {{at}} se kryje s úsekem {{other}}.', 'at {{at}} it is drawn over section {{other}}.'],
  'station.crossOffGrid': [
    'u bodu {{at}} kříží úsek {{other}} mimo bod mřížky.',
    'near {{at}} it crosses section {{other}} between grid points.',
  ],
  'station.sectionInPieces': ['části úseku spolu nesouvisejí.', 'the parts of this section do not touch.'],
  'station.looseDiagonal': [
    'šikmá kolej končí v bodě {{at}} a na nic nenavazuje.',
    'a diagonal ends at {{at}} and meets no other track.',
  ],
  'station.impossibleJunction': [
    'koleje se v bodě {{at}} stýkají tak, jak žádná výhybka neumí.',
    'the tracks that meet at {{at}} form no possible points.',
  ],
  'station.undeclaredFork': [
    'kolej se v bodě {{at}} větví, ale v „points“ tam žádná výhybka není.',
    'the track forks at {{at}}, but "points" has none there.',
  ],
  'station.undeclaredCross': [
    'koleje se v bodě {{at}} kříží, ale ve „slips“ ani v „diamonds“ tam nic není.',
    'tracks cross at {{at}}, but neither "slips" nor "diamonds" has an entry there.',
  ],
  'station.noFork': ['v bodě {{at}} se kolej nevětví.', 'the track does not fork at {{at}}.'],
  'station.noCross': ['v bodě {{at}} se koleje nekříží.', 'no tracks cross at {{at}}.'],
  'station.notLevel': ['v buňce {{at}} není prostá vodorovná kolej.', 'cell {{at}} holds no plain level track.'],
  'station.placeTaken': ['v bodě {{at}} už stojí jiný takový prvek.', 'another such element already stands at {{at}}.'],
  'station.mislinked': [
    'nelze spojit s {{other}}: jejich větve „-“ nevedou k sobě.',
    'cannot be coupled with {{other}}: their "-" legs do not lead to each other.',
  ],
  'station.coupledApart': [
    'musí začínat ve stejné poloze jako spojená {{other}}.',
    'must start in the same position as {{other}}, with which it is coupled.',
  ],
  'station.signalOffTrack': [
    'návěstidlo v bodě {{at}} stojí mimo kolej.',
    'the signal at {{at}} stands off the track.',
  ],
  'station.signalOnLine': [
    'stojí uvnitř traťové koleje, kde se oddílová návěstidla doplňují sama.',
    'it stands within a line track, where block signals are added by themselves.',
  ],
  'station.signalWithoutRoute': [
    'od návěstidla nevede žádná cesta. Zkontrolujte „facing“, zda v koleji za ním není mezera a zda kolej vede na úsek s „track“, nebo na trať z „lines“.',
    'no route leads from this signal. Check "facing", that the track beyond has no gap, and that it reaches a section with "track" or a line in "lines".',
  ],
  'station.unfitBlockSection': [
    '{{name}} nemůže být traťový oddíl: ten je prostá kolej s kontrolou volnosti, bez čísla koleje a jen v jedné trati.',
    '{{name}} cannot be a block section, which is plain detected track without a track number, in one line only.',
  ],
  'station.lineGap': [
    'na oddíl {{name}} nenavazuje další oddíl této koleje.',
    'the next section of this line does not join {{name}}.',
  ],
  'station.lineDetached': ['traťová kolej nenavazuje na žádnou stanici.', 'this line track joins no station.'],
  'station.noEntrySignal': [
    'v bodě {{at}} chybí vjezdové návěstidlo směrem do stanice.',
    'an entry signal that faces the station is missing at {{at}}.',
  ],
  'station.directionsDisagree': [
    'navazuje na {{other}}, ale začíná s opačným směrem.',
    'it joins {{other}} but starts in the opposite direction.',
  ],
  'station.detectorTwin': [
    'úsek {{name}} musí mít základní prvek druhého typu.',
    'section {{name}} must have a primary detector of the other type.',
  ],
  'station.codeNeedsCircuit': ['kód VZ přenáší jen kolejový obvod.', 'only a track circuit carries the cab code.'],
  'station.offsetNotAtEnd': [
    '{{name}} neleží za žádným koncem tohoto prvku.',
    '{{name}} does not lie beyond an end of this detector.',
  ],
  'station.offsetTooLarge': [
    'nevstřícnost {{offsetM}} m u {{name}} přesahuje {{max}} m.',
    'the offset of {{offsetM}} m at {{name}} exceeds {{max}} m.',
  ],
  'station.offsetWithCode': [
    'nevstřícnost {{offsetM}} m u {{name}} přesahuje {{max}} m povolený tam, kde se přenáší kód.',
    'the offset of {{offsetM}} m at {{name}} exceeds the {{max}} m allowed where code is sent.',
  ],
  'station.offsetOnLine': [
    'nevstřícnost {{offsetM}} m u {{name}} přesahuje {{max}} m povolené na trati.',
    'the offset of {{offsetM}} m at {{name}} exceeds the {{max}} m allowed for an open line.',
  ],
  'station.crossingWithoutTrigger': [
    'přejezd nemá co spouštět: úsek {{name}} je bez kontroly volnosti.',
    'nothing can trigger this crossing: section {{name}} has no detection.',
  ],
  'station.crossingNearEdge': [
    'přejezd leží tak blízko konce nakreslené trati, že by se před vlakem nestihl uzavřít: za úsekem {{name}} chybí {{metres}} m trati.',
    'the crossing lies so near the end of the drawn line that it could not close before a train: {{metres}} m more line is needed beyond {{name}}.',
  ],
  'station.crossingApproachShort': [
    'přejezd by se před vlakem nestihl uzavřít: „approachLengthM“ musí být nejméně {{min}}.',
    'the crossing could not close before a train: "approachLengthM" must be at least {{min}}.',
  ],
  'station.counterElsewhere': [
    '{{name}} musí být počítač náprav přes úsek s přejezdem.',
    "{{name}} must be an axle counter over the crossing's section.",
  ],
  'station.kilometreOffJoint': [
    'v bodě {{at}} není styk, návěstidlo, výhybka ani konec koleje.',
    'there is no joint, signal, points or end of track at {{at}}.',
  ],
  'station.badPlatform': [
    'nástupiště je jedna vodorovná čára o nejvýše 200 buňkách.',
    'a platform is one level stroke of at most 200 cells.',
  ],
  'station.ruleMatchesNothing': [
    'žádná taková cesta od {{from}} na {{to}} nevede.',
    'no such route leads from {{from}} to {{to}}.',
  ],
  'station.flankContradicts': [
    'cesta sama potřebuje {{name}} v jiném stavu.',
    'the route itself needs {{name}} in another state.',
  ],
  'station.tooManyRoutes': [
    'příliš mnoho cest: povoleno je {{fromSignal}} od jednoho návěstidla a {{total}} celkem. Rozdělte dlouhé řady spojek návěstidly.',
    'too many routes: the limit is {{fromSignal}} from one signal and {{total}} in all. Divide long runs of crossovers with signals.',
  ],

  'scenario.unknownStep': ['krok musí mít jeden z klíčů {{keys}}.', 'a step must have one of the keys {{keys}}.'],
  'input.wrongKind': ['„{{name}}“ není {{kind}}.', '"{{name}}" is no {{kind}}.'],
  'input.unknown': ['takový povel ani událost neexistuje.', 'there is no such command or event.'],
  'input.oneElementOnly': ['povel {{code}} se dává jen na jeden prvek.', '{{code}} takes one element only.'],
  'input.noCounter': [
    'událost {{event}} vyžaduje počítač náprav, a úsek „{{name}}“ žádný nemá.',
    '{{event}} needs an axle counter, and "{{name}}" has none.',
  ],
  'input.wrongElement': [
    'událost {{event}} se na prvku „{{name}}“ stát nemůže.',
    '{{event}} cannot happen to "{{name}}".',
  ],
  'run.refused': ['Povel {{code}} odmítnut: {{cause}}', '{{code}} was refused: {{cause}}'],
  'run.accepted': ['{{code}} měl být odmítnut, ale byl přijat', '{{code}} should have been refused, but was accepted'],
  'run.mismatch': [
    '{{subject}}: {{key}} má být {{expected}}, ale je {{actual}}',
    '{{subject}}: expected {{key}} {{expected}}, but found {{actual}}',
  ],
  'run.noTrain': ['vlak {{train}} v kolejišti není', 'train {{train}} is not in the layout'],
  'run.nothing': ['nic', 'nothing'],
} as const satisfies Texts;
