import type { Texts } from './texts';

/** The gallery, with the letter's figures described in our own words. */
export const figureTexts = {
  'figure.lead': [
    'Obrázky dopisu jsme neměli k dispozici. Očekávané texty pocházejí z jejich popisků; kresba je naše a vzniká živě ze simulace.',
    "The letter's pictures were not available to us. The expected texts come from their captions; the drawing is our own, and is made live by the simulation.",
  ],
  'figure.annexA': ['Příloha A: rušení předchozí cesty', 'Annex A: cancelling the preceding route'],
  'figure.annexB': ['Příloha B: kolejové obvody', 'Annex B: track circuits'],
  'figure.annexC': ['Příloha C: počítače náprav', 'Annex C: axle counters'],
  'figure.annexD': ['Příloha D: horní lišta', 'Annex D: the top bar'],
  'figure.scenario': ['Scénář', 'Scenario'],
  'figure.gallery': ['Galerie', 'Gallery'],
  'figure.stepThrough': ['Krok za krokem a ve srovnání', 'Step through and compare'],
  'figure.previous': ['← Předchozí', '← Previous'],
  'figure.next': ['Další →', 'Next →'],
  'figure.back': ['Krok zpět', 'Step back'],
  'figure.forward': ['Krok vpřed', 'Step forward'],
  'figure.beside': ['Vedle ukázat', 'Show beside it'],
  'figure.otherDetection': ['druhý způsob zjišťování volnosti', 'the other detection'],
  'figure.otherEtcs': ['s ETCS, nebo bez něj', 'ETCS against none'],
  'figure.takeOver': ['Převzít a hrát dál', 'Take over and play on'],
  'figure.thisStep': ['Tento krok', 'This step'],
  'figure.steps': ['Krok', 'Step'],
  'figure.expected': ['Podle dopisu', 'Expected by the letter'],
  'figure.actual': ['V simulaci', 'In the simulation'],
  'figure.wait': ['uplyne {{seconds}} s', '{{seconds}} s pass'],
  'figure.pointAt': ['kurzor na {{name}}', 'point at {{name}}'],
  'figure.pointAtNothing': ['kurzor mimo symboly', 'point at nothing'],
  'figure.inMenu': ['{{code}} v menu', '{{code}} in the menu'],
  'figure.notInMenu': ['{{code}} není v menu', '{{code}} not in the menu'],
  'figure.yellow': ['žlutě', 'yellow'],
  'figure.white': ['bíle', 'white'],
  'figure.locked': ['pod závěrem', 'locked'],
  'figure.released': ['bez závěru', 'released'],
  'figure.withCounters': ['{{text}} Počítače náprav na tom nic nemění.', '{{text}} Axle counters change nothing here.'],

  'figure.9': [
    'Vlak je před L a obě cesty průjezdu mají úplný závěr: 3:22 s ETCS, 3:00 bez něj.',
    'A train is at L, and both routes of the run through are fully locked: 3:22 with ETCS, 3:00 without.',
  ],
  'figure.10': [
    'Vjezd se ruší a jeho čas běží bíle. Odjezd drží 3:22 s kolejovými obvody, s počítači náprav klesne na 0:22.',
    'The entry is being cancelled, and its time runs in white. The departure keeps 3:22 with track circuits, and falls to 0:22 with axle counters.',
  ],
  'figure.11': [
    'Vjezd je zrušen. Kolejové obvody odjezdu úplný závěr ponechají, s počítači náprav jej lze zrušit ihned.',
    'The entry is gone. Track circuits leave the departure fully locked; with axle counters it can be cancelled at once.',
  ],
  'figure.12': [
    'Vjezd je postaven a trať před ním je prázdná. Zrušení by přesto čekalo 22 s, protože oblast sahá na trať.',
    'The entry is set and the line before it is empty. Cancelling would still wait 22 s, since the area reaches the open line.',
  ],
  'figure.13': [
    'Po povelu RC je L na Stůj a 22 s odbíhá bíle.',
    'After RC, L is at stop and the 22 s run down in white.',
  ],
  'figure.14': [
    'Během rušení se obsadí výhybkový úsek. Čas zmizí, RC se už nenabízí a závěr zůstává.',
    'A points section becomes occupied while RC runs. The time goes, RC is no longer offered, and the lock stays.',
  ],
  'figure.15': [
    'Během rušení se obsadí cílová kolej. To nevadí: čas doběhne a cesta se zruší.',
    'The target track becomes occupied while RC runs. That does no harm: the time runs out and the route is released.',
  ],
  'figure.16': [
    'Během rušení ztratí výhybka dohled. Přijde hlášení, ale čas běží dál.',
    'Points lose supervision while RC runs. A message comes, but the time runs on.',
  ],
  'figure.17': [
    'Výhybka ztratí dohled ještě před povelem RC. Cesta je natrvalo v poruše a čas se nevrátí, ani když se dohled obnoví.',
    'Points lose supervision before any RC. The route is faulted for good, and no time comes back when supervision does.',
  ],
  'figure.18': [
    'Tři cesty za sebou a žádný vlak. Oblasti L a Lc1 sahají na trať, proto 0:22; oblast L1a ne, proto 0:00.',
    'Three routes in a row and no train. The areas of L and Lc1 reach the line, hence 0:22; that of L1a does not, hence 0:00.',
  ],
  'figure.19': [
    'Obsazený úsek V11 shodí Lc1 a odebere mu RC. Zároveň leží v oblasti L1a, které tak dostane úplný závěr.',
    'Occupied section V11 drops Lc1 and takes its RC away. It also lies in the area of L1a, which becomes fully locked.',
  ],
  'figure.20': [
    'V11 se uvolní. Lc1 zase nabízí RC a zbytek jeho 22 s odbíhá žlutě; L1a si s kolejovými obvody úplný závěr nechá.',
    'V11 clears. Lc1 offers RC again, and the rest of its 22 s run down in yellow; with track circuits L1a keeps its full lock.',
  ],
  'figure.21': [
    'Vlak vjel do oblasti L, ale ještě ne do oblasti Lc1. Úplný závěr má jen vjezd.',
    'A train has entered the area of L, but not yet that of Lc1. Only the entry is fully locked.',
  ],
  'figure.22': [
    'Vlak je i v oblasti Lc1. L1a teď čeká 22 s, protože cesta před ním má úplný závěr.',
    'The train is in the area of Lc1 too. L1a now waits 22 s, because the route before it is fully locked.',
  ],
  'figure.23': [
    'Po povelu STUJ klesá čas u L žlutě z 3:22 na 3:00. Další dvě cesty se s kolejovými obvody nemění.',
    'After STUJ the time at L falls, in yellow, from 3:22 to 3:00. With track circuits the other two routes do not change.',
  ],
  'figure.24': [
    'RC přišlo až po uplynutí 22 s od STUJ, a tak odměřuje jen 180 s.',
    'RC came only after the 22 s since STUJ had passed, so it measures just 180 s.',
  ],
  'figure.25': [
    'Vjezd je zrušen, ale Lc1 má s kolejovými obvody úplný závěr stále.',
    'The entry is gone, but with track circuits Lc1 is still fully locked.',
  ],
  'figure.26': [
    'Vlak právě minul L. Projížděnou cestu zrušit nelze, proto u L čas není.',
    'The train has just passed L. A route that is being run over cannot be cancelled, so L shows no time.',
  ],
  'figure.27': [
    'Vlak dojel na kolej 1, do oblasti L1a. Úplný závěr mají obě zbývající cesty.',
    'The train has reached track 1, in the area of L1a. Both remaining routes are fully locked.',
  ],
  'figure.28': [
    'L je na Stůj a ukončuje oblast Lc1 před tratí. Obě cesty lze zrušit ihned.',
    'L is at stop, and ends the area of Lc1 short of the line. Both routes can be cancelled at once.',
  ],
  'figure.29': [
    'Kolej 1 se obsadila a uvolnila, aniž z ní co odjelo. Ztráta šuntu dá úplný závěr oběma cestám.',
    'Track 1 became occupied and cleared with nothing leaving it. The loss of shunt fully locks both routes.',
  ],
  'figure.38': [
    'V11 se uvolní. Počítač náprav tomu může věřit, takže L1a o úplný závěr přijde.',
    'V11 clears. An axle counter can be believed, so L1a loses its full lock.',
  ],
  'figure.41': [
    'Po povelu STUJ klesá čas u L na 3:00. Jakmile 22 s uplyne, počítače náprav skokem sníží i časy u Lc1 a L1a.',
    'After STUJ the time at L falls to 3:00. As soon as the 22 s are over, axle counters bring down the times at Lc1 and L1a in one jump.',
  ],
  'figure.42': [
    'U L běží 180 s. Lc1 už úplný závěr nemá a čeká jen 22 s kvůli cestě před ním.',
    'The 180 s run at L. Lc1 is no longer fully locked, and waits only 22 s for the route before it.',
  ],
  'figure.43': [
    'Vjezd je zrušen a s počítači náprav lze obě další cesty zrušit ihned.',
    'The entry is gone, and with axle counters both further routes can be cancelled at once.',
  ],
  'figure.47': [
    'Kurzor není na žádném symbolu, a tak lišta ukazuje jen datum a čas.',
    'The pointer is on no symbol, so the bar shows only the date and time.',
  ],
  'figure.48': [
    'Kurzor je na návěstidle cesty s úplným závěrem. Předpovězený čas je žlutý.',
    'The pointer is on the signal of a fully locked route. The forecast time is yellow.',
  ],
  'figure.49': [
    'Text zůstává na liště, dokud je otevřeno menu. Že vlak stojí, úplný závěr nesejme, dokud návěstidlo dovoluje jízdu.',
    'The text stays on the bar while the menu is open. That the train stands lifts no full lock while the signal shows proceed.',
  ],
  'figure.50': [
    'Povel RC byl dán z menu a čas teď běží bíle.',
    'RC was given from the menu, and the time now runs in white.',
  ],
} as const satisfies Texts;
