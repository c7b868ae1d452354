import type { Texts } from './texts';

/** What is wrong with drawn track, and what is probably a slip. */
export const drawingTexts = {
  'station.badSlope': [
    'čára z {{from}} do {{to}} musí být vodorovná, svislá, nebo jít o řádek na sloupec.',
    'the stroke from {{from}} to {{to}} must be level, upright or go one row for each column.',
  ],
  'station.jointInJunction': [
    'větve výhybky nebo křižovatky v bodě {{at}} musí patřit jednomu úseku.',
    'the legs at {{at}} must belong to one section.',
  ],
  'station.signalOffJoint': [
    'návěstidlo musí stát na styku dvou úseků, a v bodě {{at}} úsek rozdělit nelze.',
    'a signal must stand at a joint between two sections, and at {{at}} the section cannot be cut.',
  ],
  'station.signalAcross': [
    'kolej v bodě {{at}} nevede směrem, který udává „facing“.',
    'the track at {{at}} does not run the way that "facing" says.',
  ],
  'station.signalWithoutRear': [
    'před návěstidlem v bodě {{at}} není kolej, po které by se k němu jelo.',
    'no track leads up to the signal at {{at}}.',
  ],
  'station.blockSignalOffLine': [
    'oddílové návěstidlo musí stát mezi dvěma traťovými úseky.',
    'a block signal must stand between two sections of a line.',
  ],
  'station.linkOffEnd': [
    'skrytá spojka spojuje dva volné konce kolejí, a v bodě {{at}} žádný není.',
    'a hidden link joins two loose ends of track, and {{at}} is none.',
  ],
  'station.reversingLoop': [
    'u bodu {{at}} se kolej vrací v opačném směru. Vratná smyčka ani triangl nejsou možné.',
    'near {{at}} the track comes back the other way round. A reversing loop or a triangle is not possible.',
  ],
  'station.sectionRing': [
    'úsek se uzavírá sám do sebe. Okruh potřebuje aspoň dva úseky.',
    'the section closes on itself. A ring needs at least two sections.',
  ],
  'station.haltOffLine': [
    'zastávka musí ležet na vodorovné traťové koleji, a buňka {{at}} taková není.',
    'a halt must lie on level open line, and cell {{at}} is none.',
  ],
  'station.coupledWithItself': [
    'výhybka nemůže být spřažena sama se sebou.',
    'points cannot be coupled with themselves.',
  ],
  'station.detectorInPieces': [
    'úseky tohoto detekčního prostředku spolu nesouvisejí.',
    'the sections under this detector do not touch.',
  ],
  'warning.label': ['varování', 'warning'],
  'warning.sectionCut': [
    'uvnitř úseku stojí návěstidlo, a proto je rozdělen na {{names}}.',
    'a signal stands inside this section, so it is cut into {{names}}.',
  ],
  'warning.gap': [
    'kolej končí těsně před úsekem {{other}}. Nemají být spojeny?',
    'the track ends just short of {{other}}. Should they be joined?',
  ],
  'warning.numberTwice': [
    'číslo koleje {{number}} má už úsek {{other}}.',
    '{{other}} already has the track number {{number}}.',
  ],
  'warning.coupledFarApart': [
    'je spřažena s {{other}} přes {{metres}} m koleje. Spřahují se jen výhybky jedné spojky.',
    'it is coupled with {{other}} through {{metres}} m of track. Only the ends of a crossover run together.',
  ],
  'warning.roadInPieces': [
    'buňky přejezdu leží tak daleko od sebe, že to nemůže být jedna silnice.',
    'the cells of this crossing lie too far apart to be one road.',
  ],
  'warning.noTrainRouteFrom': [
    'od hlavního návěstidla nevede žádná vlaková cesta. Nechybí trať?',
    'no train route leads from this main signal. Is a line missing?',
  ],
  'warning.noTrainRouteTo': [
    'na kolej {{name}} před tímto návěstidlem nevede žádná vlaková cesta.',
    'no train route leads onto {{name}}, the track before this signal.',
  ],
  'warning.endSignalAsFlank': [
    'cesta na {{to}} má jako boční ochranu své vlastní koncové návěstidlo {{name}}, takže jí žádný vlak neprojede bez zastavení.',
    'the route to {{to}} has its own end signal {{name}} as flank protection, so no train can run through.',
  ],
} as const satisfies Texts;
