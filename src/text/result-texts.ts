import type { Texts } from './texts';

/** How a result came about, and the table of a class's results. */
export const resultTexts = {
  'mode.exam': ['Zkouška', 'Exam'],
  'mode.practice': ['Nácvik', 'Practice'],
  'mode.demonstration': ['Ukázka', 'Demonstration'],
  'result.demonstration': ['Ukázka řešení, bez hodnocení', 'A demonstration, not graded'],
  'result.terms': [
    '{{mode}}, varianta {{seed}}; nápovědy: {{hint}}, pauzy: {{pause}}, návraty v čase: {{rewind}}',
    '{{mode}}, variant {{seed}}; hints: {{hint}}, pauses: {{pause}}, rewinds: {{rewind}}',
  ],
  'aid.hint': ['{{time}} nápověda k cíli {{goal}}', '{{time}} hint for goal {{goal}}'],
  'aid.pause': ['{{time}} pauza', '{{time}} pause'],
  'aid.rewind': ['{{time}} návrat na {{to}}', '{{time}} rewind to {{to}}'],
  'aid.solution': ['{{time}} převzato ze vzorového řešení', '{{time}} taken over from the model solution'],
  'aid.examSwitched': ['{{time}} zkouška zapnuta nebo vypnuta za běhu', '{{time}} exam switched on or off in mid-run'],
  'training.name': ['Zadání jména', 'Name given'],

  'results.title': ['Výsledky skupiny', 'Results of a group'],
  'results.about': [
    'Záznamy školených v jedné tabulce a jako CSV.',
    "Your trainees' recordings in one table, and as CSV.",
  ],
  'results.empty': [
    'Přetáhněte sem záznamy školených, klidně všechny najednou.',
    "Drop your trainees' recordings here, all at once if you like.",
  ],
  'results.add': ['Přidat záznamy', 'Add recordings'],
  'results.csv': ['Uložit jako CSV', 'Save as CSV'],
  'results.trainee': ['Jméno', 'Name'],
  'results.exercise': ['Cvičení', 'Exercise'],
  'results.mode': ['Režim', 'Mode'],
  'results.seed': ['Číslo varianty', 'Variant'],
  'results.verdict': ['Výsledek', 'Result'],
  'results.score': ['Body', 'Points'],
  'results.minutes': ['Minuty', 'Minutes'],
  'results.hint': ['Nápovědy', 'Hints'],
  'results.pause': ['Pauzy', 'Pauses'],
  'results.rewind': ['Návraty', 'Rewinds'],
  'results.clauses': ['Porušená ustanovení', 'Clauses broken'],
  'results.passed': ['splněno', 'passed'],
  'results.failed': ['nesplněno', 'failed'],
} as const satisfies Texts;
