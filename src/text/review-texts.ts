import type { Texts } from './texts';

/** The reviewer's checklist of annex D, the running workbench, and the case that the letter leaves open. */
export const reviewTexts = {
  'annex.title': ['Příloha D bod po bodu', 'Annex D, clause by clause'],
  'annex.about': [
    'Kontrolní seznam D.1.1 až D.2.2, s živou ukázkou ke každému bodu.',
    'A checklist of D.1.1 to D.2.2, each with a live example.',
  ],
  'annex.ticked': ['zkontrolováno {{ticked}} z {{count}}', '{{ticked}} of {{count}} checked'],
  'annex.tick': ['{{clause}} zkontrolováno', '{{clause}} checked'],
  'annex.example': ['Živá ukázka', 'Live example'],
  'annex.says.D.1.1': [
    'Lišta ukazuje zpravidla jen to, co symbol ukázat nemůže.',
    'As a rule the bar shows only what a symbol cannot.',
  ],
  'annex.says.D.1.8': ['Zobrazení na liště nemusí být bezpečné.', 'The bar need not be fail-safe.'],
  'annex.D.1.1': [
    'Délku koleje ze symbolu nepoznáte, proto je na liště. Volnost ukazuje barva, a na liště tedy není.',
    "A track's length cannot be read from its symbol, so the bar has it. Whether it is free is told by colour, so the bar has not.",
  ],
  'annex.D.1.2': [
    'Název je bílý, předpověď času žlutá. Po povelu STUJ klesá z 3:22 na 3:00 a zůstává žlutá.',
    'The name is white and the forecast yellow. After STUJ it falls from 3:22 to 3:00, and stays yellow.',
  ],
  'annex.D.1.3': [
    'Tři sekundy je čas žlutý. Pak přijde povel RC a čas běží bíle.',
    'For three seconds the time is yellow. Then RC is given, and it runs in white.',
  ],
  'annex.D.1.4': [
    'Menu návěstidla L je otevřené. Ať ukážete kamkoli, lišta mluví dál o něm.',
    'The menu of signal L is open. Wherever you point, the bar goes on speaking of it.',
  ],
  'annex.D.1.5': [
    'Dva monitory téže stanice. Text je jen na tom, kde je kurzor; zkuste ukázat do druhého.',
    'Two monitors of one station. Only the one with the pointer has the text; try pointing into the second.',
  ],
  'annex.D.1.6': [
    'Kurzor není na žádném symbolu, a datum s časem přesto zůstávají vpravo.',
    'The pointer is on no symbol, and the date and time still stand at the right.',
  ],
  'annex.D.1.7': [
    'Čas přivolávací návěsti běží. Ukažte na kolej a uvidíte stálý údaj, její délku.',
    'The time of the call-on runs. Point at a track to see a fixed value, its length.',
  ],
  'annex.D.1.8': [
    'Čas na liště jen informuje. O zrušení závěru rozhoduje stavědlo a poznáte je podle barvy cesty.',
    'The time on the bar only informs. The interlocking decides on the release, and the colour of the route shows it.',
  ],
  'annex.D.1.9': [
    'Ukažte na kterýkoli prvek: před jeho označením je vždy název dopravny.',
    "Point at any element: the station's name always comes before its own.",
  ],
  'annex.D.1.10': ['Zde je místo názvu Bílina jeho zkratka.', 'Here the abbreviation stands for the name Bílina.'],
  'annex.D.1.11': [
    'Minuty nemají úvodní nulu, sekundy jsou dvoumístné.',
    'Minutes have no leading zero, and seconds have two digits.',
  ],
  'annex.D.2.1': [
    'Nejprve běží RC. Po šesti sekundách přijde povel PN a jeho čas ten první nahradí.',
    'First RC runs. After six seconds PN is given, and its time replaces the other.',
  ],
  'annex.D.2.2': [
    'Bez cesty není čas, s cestou RC 0:00, po obsazení úseku před návěstidlem RC 1:00. Pak se cesta ruší.',
    'No time without a route, RC 0:00 with one, RC 1:00 once the section in front is occupied. Then it is cancelled.',
  ],

  'bench.variant': ['Varianta {{name}}', 'Variant {{name}}'],
  'bench.situation': ['Situace', 'Situation'],
  'bench.show.counting': ['Běžící RC', 'RC counting'],
  'bench.show.forecast': ['Předpověď po STUJ', 'Forecast after STUJ'],
  'bench.show.menu': ['Otevřené menu', 'Menu open'],
  'bench.show.callOn': ['Přivolávací návěst', 'Call-on'],
  'bench.show.shunting': ['Posun', 'Shunting'],
  'bench.show.length': ['Délka koleje', 'Track length'],
  'figure.noScenario': ['Takový scénář tu není.', 'There is no such scenario here.'],

  'open.title': ['Co dopis nechává otevřené', 'What the letter leaves open'],
  'open.lead': [
    'Dvě návěstidla stojí 500 m za sebou, blíž než na zábrzdnou vzdálenost. Výpravčí ruší obě cesty přesně v pořadí obrázku 41 a nedělá žádnou chybu.',
    'Two signals stand 500 m apart, closer than the braking distance. The dispatcher cancels both routes in the very order of figure 41, and makes no mistake.',
  ],
  'open.approaches': [
    'Vlak se blíží rychlostí {{speedKmh}} km/h a má oprávnění přes obě cesty.',
    'The train approaches at {{speedKmh}} km/h, with an authority over both routes.',
  ],
  'open.cancelsFirst': [
    'Selže rádio. Výpravčí dává RC na {{first}}, ale vlak se o tom nedozví.',
    'The radio fails. The dispatcher gives RC at {{first}}, and the train does not hear of it.',
  ],
  'open.cancelsSecond': [
    'Počítače náprav sňaly úplný závěr cesty od {{second}}. Lišta nabízí RC 0:22 a výpravčí jej dává.',
    'Axle counters have lifted the full lock of the route from {{second}}. The bar offers RC 0:22, and the dispatcher gives it.',
  ],
  'open.brakes': [
    'Oprávnění vypršelo a vlak rychločinně brzdí z {{speedKmh}} km/h.',
    'The authority has expired, and the emergency brake comes on at {{speedKmh}} km/h.',
  ],
  'open.released': [
    'Cesta od {{second}} se ruší. Vlak stále jede {{speedKmh}} km/h.',
    'The route from {{second}} is released. The train still runs at {{speedKmh}} km/h.',
  ],
  'open.passesFirst': [
    'Vlak míjí {{first}} rychlostí {{speedKmh}} km/h. Tato cesta je ještě pod závěrem.',
    'The train passes {{first}} at {{speedKmh}} km/h. That route is still locked.',
  ],
  'open.passesSecond': [
    'Vlak míjí {{second}} rychlostí {{speedKmh}} km/h a vjíždí do zrušené cesty.',
    'The train passes {{second}} at {{speedKmh}} km/h, into the released route.',
  ],
  'open.stops': ['Vlak zastavuje.', 'The train stops.'],
  'open.moral': [
    'Dopis dává druhé cestě jen 22 s, ačkoli vlak bez rádia může první návěstidlo projet. Trenažér jeho časy zachovává. Bezpečné je nechat druhou cestu pod závěrem, dokud vlak nestojí.',
    'The letter gives the second route only 22 s, although a train without radio can overrun the first signal. The trainer keeps its times. The safe course is to leave the second route locked until the train stands.',
  ],
  'open.try': ['Převzít v okamžiku selhání rádia', 'Take over as the radio fails'],
} as const satisfies Texts;
