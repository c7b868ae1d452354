import type { Texts } from './phrase';

/** The pages around the desk. */
export const pageTexts = {
  'app.name': ['Trenažér JOP', 'JOP trainer'],
  'app.loading': ['Načítá se…', 'Loading…'],
  'app.home': ['Úvod', 'Home'],
  'app.close': ['Zavřít', 'Close'],
  'app.cancel': ['Zrušit (Esc)', 'Cancel (Esc)'],
  'app.confirm': ['Potvrdit (Enter)', 'Confirm (Enter)'],
  'app.openFile': ['Otevřít soubor', 'Open a file'],
  'app.saveAs': ['Uložit {{format}}', 'Save {{format}}'],
  'app.disclaimer': [
    'Jen pro výcvik; neřídí žádnou železnici. Kolejiště jsou cvičná: názvy a sousedé jsou skuteční, plány kolejí a jízdní řády ne.',
    'For training only; it controls no railway. The layouts are for practice: names and neighbours are real, track plans and timetables are not.',
  ],
  'start.lead': [
    'Jednotné obslužné pracoviště v prohlížeči: stavějte a rušte cesty podle pravidel z roku 2024 a nechte si vysvětlit každý čas na horní liště.',
    "The Czech dispatcher's workstation in a browser: set and cancel routes by the rules of 2024, and have every time on the top bar explained.",
  ],
  'start.stations': ['Stanice', 'Stations'],
  'start.simple': ['{{name}} (zjednodušená)', '{{name}} (simple)'],
  'start.options': ['Volby stanice', 'Station options'],
  'start.figures': ['Obrázky 9–50 dopisu o úplném závěru', 'Figures 9–50 of the full-lock letter'],
  'figure.title': ['Obrázek {{figure}}', 'Figure {{figure}}'],

  'fail.unexpected': ['Program narazil na chybu: {{error}}', 'The program met an error: {{error}}'],
  'fail.reload': ['Načíst znovu', 'Reload'],
  'fail.noWebGl': [
    'Reliéf se kreslí ve WebGL, a to tento prohlížeč nenabízí. Zapněte v něm hardwarovou akceleraci, nebo použijte jiný.',
    'The relief is drawn in WebGL, which this browser does not offer. Switch on its hardware acceleration, or use another one.',
  ],
  'fail.contextLost': [
    'Prohlížeč odebral reliéfu grafiku (WebGL). Simulace běží dál; pokud se obraz sám nevrátí, načtěte stránku znovu.',
    'The browser took the graphics (WebGL) from the relief. The simulation goes on; if the picture does not come back, reload the page.',
  ],
  'fail.worker': [
    'Simulace se zastavila: její pracovní vlákno (worker) selhalo.',
    'The simulation has stopped: its worker crashed.',
  ],
  'fail.resume': ['Pokračovat od posledního stavu', 'Resume from the last state'],
  'fail.cannotOpen': ['Nelze otevřít', 'This cannot be opened'],
  'fail.sketch': ['Kolejiště s vyznačenými chybami', 'The layout with its problems marked'],
  'fail.runGone': ['tato simulace už neběží a není uložena.', 'this run is no longer going, and is not saved.'],
  'fail.noSuchFigure': [
    'takový obrázek není. Obrázky mají čísla 9 až 50.',
    'there is no such figure. The figures run from 9 to 50.',
  ],
  'fail.nothingServed': [
    'server žádnou stanici nesleduje. Spusťte „jop serve SOUBOR“.',
    'the server watches no station. Run "jop serve FILE".',
  ],
} as const satisfies Texts;
