import type { Texts } from './texts';

/** What an importer guessed, changed or left out. */
export const importTexts = {
  'import.unknownFormat': [
    'není to soubor hJOP, Staničáře ani railML 3.',
    'this is no file of hJOP, Staničář or railML 3.',
  ],
  'import.hjopIncomplete': [
    'z hJOP je potřeba reliéf (.opnl) spolu s bloky.ini; JC.ini je nepovinný.',
    'hJOP needs its panel (.opnl) together with bloky.ini; JC.ini is optional.',
  ],
  'import.panelVersion': [
    'reliéf má verzi „{{version}}“. Uložte jej v editoru hJOP jako verzi 2.',
    'the panel has version "{{version}}". Save it as version 2 in the hJOP editor.',
  ],
  'import.railmlVersion': [
    'soubor je v railML {{version}}; číst lze jen verzi 3.',
    'the file is railML {{version}}; only version 3 can be read.',
  ],
  'import.noTrack': ['v souboru není žádná kolej.', 'the file has no track.'],
  'import.tooManyElements': ['soubor má více než {{max}} prvků sítě.', 'the file has more than {{max}} net elements.'],
  'import.oddJunction': [
    'na konci prvku {{id}} se koleje stýkají tak, jak žádná výhybka neumí.',
    'the tracks that meet at an end of {{id}} form no possible points.',
  ],
  'import.unwritable': ['do složky nelze zapisovat ({{reason}}).', 'cannot write to this folder ({{reason}}).'],
  'import.fileUnused': ['soubor nebyl použit.', 'this file was not used.'],
  'import.dropped': ['vynecháno: {{cause}}', 'left out: {{cause}}'],
  'import.uncoupled': ['spřažení vynecháno: {{cause}}', 'its coupling is left out: {{cause}}'],
  'import.shortened': ['vlak byl zkrácen: {{cause}}', 'the train was shortened: {{cause}}'],
  'import.callDropped': ['vynechán jeden čas nebo pobyt: {{cause}}', 'one time or call is left out: {{cause}}'],
  'import.renamed': [
    'název se opakuje, a proto je změněn na „{{name}}“.',
    'the name repeats, and is changed to "{{name}}".',
  ],
  'import.lengthened': [
    'prodlouženo o {{metres}} m, aby se přejezd {{crossing}} stihl uzavřít.',
    'lengthened by {{metres}} m, so that crossing {{crossing}} can close in time.',
  ],
  'import.noEntrySignal': [
    'trať nemá vjezdové návěstidlo, a proto je z ní obyčejná kolej.',
    'this line has no entry signal, so it is plain track.',
  ],
  'import.noStopSignal': [
    'vynecháno, protože to není hlavní ani seřaďovací návěstidlo.',
    'left out, as it is no main or shunt signal.',
  ],
  'import.linkAlone': [
    'skrytá spojka nemá právě jeden protějšek, a je vynechána.',
    'the hidden link has not exactly one partner, and is left out.',
  ],
  'import.loopCut': [
    'kolej se zde vrací v opačném směru, a proto je uprostřed přerušena.',
    'the track comes back the other way round here, so it is cut in the middle.',
  ],
  'import.routeMissing': [
    'tuto cestu ze zdroje naše závěrová tabulka nemá.',
    'our locking table lacks this route of the source.',
  ],
  'import.routesFound': [
    'z {{count}} cest zdroje bylo odvozeno {{found}}.',
    "{{found}} of the source's {{count}} routes were derived.",
  ],
  'import.leftOut': ['vynechány {{what}} ({{count}}).', 'left out: {{what}} ({{count}}).'],
  'import.what.keyLocks': ['elektromagnetické zámky', 'key locks'],
  'import.what.uncouplers': ['rozpojovače', 'uncouplers'],
  'import.what.localPanels': ['pomocná stavědla', 'local panels'],
  'import.hjopGuesses': [
    'odhadnuto: {{cellM}} m na buňku, {{lineM}} m na traťový úsek, {{pointsKmh}} km/h do odbočky, směr tratí a manipulační koleje. Vynechána skupinová návěstidla, druh traťového zařízení a rychlosti cest.',
    'guessed: {{cellM}} m for a cell, {{lineM}} m for a line section, {{pointsKmh}} km/h over a branch, the direction of lines, and which tracks are sidings. Left out: group signals, the kind of line block and the speeds of routes.',
  ],
  'import.shuntingGuessed': [
    'odhadnuto: všechna hlavní návěstidla kromě vjezdových platí i pro posun.',
    'guessed: every main signal but the entry signals is valid for shunting too.',
  ],
  'import.stanicarLeftOut': [
    'odhadnuto: názvy úseků, manipulační koleje a směr tratí; čas pobytu je odjezd. Vynechány popisky, obrázky, zámky, rychlosti nákladních vlaků, hmotnosti a řazení.',
    'guessed: the names of sections, which tracks are sidings, and the direction of lines; the time of a call is its departure. Left out: labels, pictures, key locks, freight speeds, masses and consists.',
  ],
  'import.undefinedCalendars': [
    'vlaků s nedefinovaným kalendářem: {{count}} ({{names}}). Dny jsou odhadnuty z názvu, jinak vlak jede denně.',
    '{{count}} trains name a calendar that is not defined ({{names}}). Its days are guessed from its name, or else the train runs daily.',
  ],
  'import.timetablesUnchecked': [
    'kolejiště má chyby, a proto mohou v jízdních řádech chybět vlaky.',
    'the track has faults, so the timetables may lack trains.',
  ],
  'import.railmlGuesses': [
    'odhadnuto: kresba, úseky, čísla kolejí a tratě; návěstidlo bez udaného druhu je hlavní. Vynechány balízy, kilometry, doby přestavování a prokluzy.',
    'guessed: the drawing, sections, track numbers and lines; a signal of no stated kind is a main signal. Left out: balises, kilometres, throw times and overlaps.',
  ],
  'import.stopAdded': ['přidán pobyt: {{cause}}', 'a stop is added: {{cause}}'],
} as const satisfies Texts;
