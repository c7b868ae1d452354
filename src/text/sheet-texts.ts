import type { Texts } from './texts';

/** What was made of a spreadsheet. */
export const sheetTexts = {
  'file.xmlEntities': [
    'soubor XML definuje entity, a ty nejsou dovoleny.',
    'the XML declares entities, which are not allowed.',
  ],
  'file.xmlTooDeep': ['soubor XML je vnořen příliš hluboko.', 'the XML is nested too deeply.'],
  'file.badXml': ['neplatné XML ({{reason}}).', 'not valid XML ({{reason}}).'],
  'file.notXlsx': [
    'není to čitelný sešit .xlsx. Uložte tabulku bez hesla jako .xlsx nebo CSV.',
    'this is no readable .xlsx workbook. Save the sheet as .xlsx or CSV, without a password.',
  ],
  'sheet.notice': ['upozornění', 'notice'],
  'sheet.more': ['a další ({{count}}).', 'and {{count}} more.'],
  'sheet.tooManyRows': ['tabulka má více než {{max}} řádků.', 'the sheet has more than {{max}} rows.'],
  'sheet.noTrains': ['pod záhlavím nejsou žádné vlaky.', 'there are no trains under the headings.'],
  'sheet.ignoredSheet': [
    'list je skrytý nebo nemá záhlaví jízdního řádu, a byl vynechán.',
    'ignored this sheet, which is hidden or has no headings of a timetable.',
  ],
  'sheet.ignoredRow': [
    'vynechán řádek „{{text}}“, který není vlakem.',
    'ignored the row "{{text}}", which is no train.',
  ],
  'sheet.ignoredColumn': ['vynechán sloupec „{{heading}}“.', 'ignored the column "{{heading}}".'],
  'sheet.columnTwice': [
    'sloupce „{{other}}“ a „{{heading}}“ znamenají totéž.',
    'the columns "{{other}}" and "{{heading}}" mean the same.',
  ],
  'sheet.missingColumn': ['chybí sloupec „{{name}}“.', 'the column "{{name}}" is missing.'],
  'sheet.emptyCell': ['buňka ve sloupci „{{heading}}“ je prázdná.', 'the cell under "{{heading}}" is empty.'],
  'sheet.yesOrNo': [
    '„{{heading}}“ má být ano nebo ne, ne {{found}}.',
    '"{{heading}}" must be yes or no, not {{found}}.',
  ],
  'sheet.disagree': [
    '„{{heading}}“ je zde „{{text}}“, ale na řádku {{line}} „{{other}}“. Není číslo vlaku použito dvakrát?',
    '"{{heading}}" is "{{text}}" here but "{{other}}" on line {{line}}. Do the rows disagree, or is the number used twice?',
  ],
  'sheet.fromAbove': [
    'prázdné „{{heading}}“ převzato z řádku výše: {{text}}.',
    'took the empty "{{heading}}" from the row above: {{text}}.',
  ],
  'sheet.fromEmpty': [
    '„{{heading}}“ je prázdné, vlak tedy zde začíná.',
    '"{{heading}}" is empty, so the train starts here.',
  ],
  'sheet.toEmpty': [
    '„{{heading}}“ je prázdné, vlak tedy zde končí.',
    '"{{heading}}" is empty, so the train ends here.',
  ],
  'sheet.zeroDropped': [
    '„{{key}}“ je {{found}}: tabulka vzala čas za číslo a vypustila nulu na konci (7,10 se změní na 7,1). Pište časy s dvojtečkou, např. 7:10.',
    '"{{key}}" is {{found}}: the spreadsheet took the time for a number and dropped its last zero (7,10 becomes 7,1). Write times with a colon, such as 7:10.',
  ],
  'sheet.tooManyDays': [
    '„{{key}}“ je {{found}}, ale jízdní řád smí zasahovat nejvýše do dvou po sobě jdoucích dnů.',
    '"{{key}}" is {{found}}, but a timetable may cover two days in a row at most.',
  ],
  'sheet.passesAndStops': [
    'vlak má čas ve sloupci „{{heading}}“ a zároveň jiný příjezd nebo odjezd.',
    'the train has a time under "{{heading}}" and another arrival or departure too.',
  ],
  'sheet.nextDay': [
    'odtud jdou časy přes půlnoc. Vlaků následujícího dne: {{count}}.',
    'from here the times run on past midnight. Trains of the next day: {{count}}.',
  ],
  'column.number': ['Vlak', 'Train'],
  'column.kind': ['Druh', 'Kind'],
  'column.name': ['Název', 'Name'],
  'column.from': ['Odkud', 'From'],
  'column.to': ['Kam', 'To'],
  'column.station': ['Stanice', 'Station'],
  'column.track': ['Kolej', 'Track'],
  'column.arrive': ['Příjezd', 'Arrival'],
  'column.depart': ['Odjezd', 'Departure'],
  'column.pass': ['Průjezd', 'Passing'],
  'column.runs': ['Jede', 'Runs'],
  'column.except': ['Nejede', 'Except'],
  'column.lengthM': ['Délka', 'Length'],
  'column.speedKmh': ['Rychlost', 'Speed'],
  'column.etcs': ['ETCS', 'ETCS'],
  'column.electric': ['Elektrický', 'Electric'],
  'column.becomes': ['Dále jako', 'Becomes'],
  'column.note': ['Poznámka', 'Note'],
} as const satisfies Texts;
