import type { Texts } from './texts';

/** The few texts that the page has before its first relief, and when nothing more can be loaded. */
export const frameTexts = {
  'app.name': ['Trenažér JOP', 'JOP trainer'],
  'app.loading': ['Načítá se…', 'Loading…'],
  'app.home': ['Úvod', 'Home'],
  'app.close': ['Zavřít', 'Close'],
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
  'desk.relief': [
    'Reliéf kolejiště. Šipky přesouvají kurzor, Enter volí, F2 otevře menu.',
    'Track relief. Arrow keys move the cursor, Enter selects, F2 opens the menu.',
  ],
  'fail.part': [
    'Tuto část se nepodařilo načíst. Zkontrolujte spojení; simulace běží dál.',
    'This part could not be loaded. Check the connection; the simulation goes on.',
  ],
  'fail.retry': ['Zkusit znovu', 'Try again'],
} as const satisfies Texts;
