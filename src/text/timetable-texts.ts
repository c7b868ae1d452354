import type { Texts } from './texts';

/** Why a timetable cannot be used, and what was made of a spreadsheet. */
export const timetableTexts = {
  'timetable.badTime': [
    '„{{key}}“ má být čas, např. 7:05 nebo 07.05, ne {{found}}.',
    '"{{key}}" must be a time such as 7:05 or 07.05, not {{found}}.',
  ],
  'timetable.badNumber': [
    'číslo vlaku má mít 1 až 8 číslic nebo písmen, ne {{found}}.',
    'a train number has 1 to 8 digits or letters, not {{found}}.',
  ],
  'timetable.unknownNeighbour': [
    'žádná trať nevede do „{{name}}“. Sousedé: {{choices}}.',
    'no line leads to "{{name}}". The neighbours are: {{choices}}.',
  ],
  'timetable.unknownTrack': ['{{station}} nemá kolej „{{name}}“.', '{{station}} has no track "{{name}}".'],
  'timetable.wrongStation': [
    'vlak tu přijíždí do stanice {{expected}}, ne {{found}}. Uveďte stanice v pořadí jízdy.',
    'here the train comes to {{expected}}, not {{found}}. List its stations in running order.',
  ],
  'timetable.timeRunsBack': [
    'čas {{time}} je dřívější než předchozí.',
    'the time {{time}} is earlier than the one before it.',
  ],
  'timetable.noWay': ['z {{from}} nevede vlaková cesta na {{to}}.', 'no train route leads from {{from}} to {{to}}.'],
  'timetable.turningNeedsStop': [
    'vlak, který se vrací, potřebuje kolej a čas příjezdu.',
    'a train that turns back needs a track and an arrival time.',
  ],
  'timetable.stopNeedsTrack': [
    'vlak s časem příjezdu potřebuje staniční kolej.',
    'a train with an arrival time needs a station track.',
  ],
  'timetable.tooLong': ['vlak se na kolej {{name}} nevejde.', 'the train is too long for {{name}}.'],
  'timetable.noHeadings': [
    'chybí řádek se záhlavím, např. Vlak;Druh;Odkud;Kam;Kolej;Příjezd;Odjezd.',
    'there is no row of headings, such as Train;Kind;From;To;Track;Arrival;Departure.',
  ],
  'timetable.tooManyCells': ['řádek má více buněk než záhlaví.', 'the row has more cells than the headings.'],
  'timetable.needsStation': [
    'jízdní řád neříká, pro kterou stanici je. Nejprve stanici otevřete.',
    'the timetable does not say which station it is for. Open the station first.',
  ],
  'timetable.needsEnds': [
    'u vlaku chybí, odkud a kam jede: soused, nebo stanice a kolej, kde začíná či končí.',
    'the train lacks where it comes from or goes to: a neighbour, or the station and track where it starts or ends.',
  ],
  'timetable.stationTwice': [
    'vlak je ve stanici {{station}} uveden dvakrát.',
    'the train is listed twice at {{station}}.',
  ],
  'timetable.noKind': [
    'chybí druh vlaku, např. Os, R nebo Pn.',
    'the train has no kind or category, such as Os, R or Pn.',
  ],
  'timetable.unknownCategory': [
    'neznámý druh vlaku „{{name}}“. Známé jsou např. Os, Sp, R, EC, Nex, Pn, Mn a Lv.',
    'unknown category "{{name}}". Known ones include Os, Sp, R, EC, Nex, Pn, Mn and Lv.',
  ],
  'timetable.badDays': [
    '„{{key}}“ má uvádět dny, např. 1-5, X, + nebo 24.12., ne {{found}}.',
    '"{{key}}" must list days such as 1-5, X, + or 24.12., not {{found}}.',
  ],
  'timetable.noTime': ['vlak nemá žádný čas.', 'the train has no time at all.'],
  'timetable.haltOffWay': [
    'zastávka {{name}} neleží na této části cesty vlaku.',
    "the halt {{name}} does not lie on this part of the train's way.",
  ],
  'timetable.duplicateNumber': [
    'číslo je použito dvakrát: {{number}} má už jiný vlak.',
    'the number is used twice: another train already has the number {{number}}.',
  ],
  'timetable.beforeStart': [
    'vlak nikdy nepřijede, protože jeho čas je dřívější než začátek cvičení („startsAt“).',
    'this train never comes, because its time is before the start of the exercise ("startsAt").',
  ],
} as const satisfies Texts;
