import type { Texts } from './texts';

export const tableTexts = {
  'table.title': ['Závěrová tabulka – {{name}}', 'Locking table – {{name}}'],
  'table.notice': [
    'Odvozeno z výcvikového kolejiště. Není to provozní dokumentace.',
    'Derived from a training layout. This is no operating document.',
  ],
  'table.kind': ['Druh', 'Kind'],
  'table.from': ['Od', 'From'],
  'table.to': ['Na', 'To'],
  'table.variant': ['Varianta', 'Variant'],
  'table.sections': ['Úseky', 'Sections'],
  'table.points': ['Výhybky', 'Points'],
  'table.flank': ['Boční ochrana', 'Flank protection'],
  'table.fouling': ['Neprofilové úseky', 'Fouling sections'],
  'table.crossings': ['Přejezdy', 'Crossings'],
  'table.speed': ['Rychlost (km/h)', 'Speed (km/h)'],
  'table.approach': ['Začátek oblasti úplného závěru', 'Start of the approach area'],
  // Clause 5.1 of the KO and PCN letter prescribes these two headings.
  'table.coded': [
    'Přenos kódu VZ a kontrola volnosti KO',
    'Přenos kódu VZ a kontrola volnosti KO (coded, checked free)',
  ],
  'table.codeOff': ['Kontrola vypnutí kódu VZ KO', 'Kontrola vypnutí kódu VZ KO (code checked off)'],
} as const satisfies Texts;
