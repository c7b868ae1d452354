import type { Texts } from './texts';

/** The coach and the course's pages. */
export const courseTexts = {
  'coach.lost': ['Tento cíl už nelze splnit.', 'This goal can no longer be met.'],
  'coach.trainGone': [
    'Vlak {{train}} už odjel, takže tento cíl nelze splnit.',
    'Train {{train}} has left, so this goal can no longer be met.',
  ],
  'coach.rewind': ['Vrátit se před chybu', 'Rewind to before it'],
  'coach.goOn': ['Pokračovat (−{{points}} b.)', 'Go on (−{{points}} points)'],
  'exercise.left': ['zbývá {{time}}', '{{time}} left'],
  'exercise.variant': ['varianta {{seed}}', 'variant {{seed}}'],
  'exercise.yourName': ['Vaše jméno', 'Your name'],
  'exercise.yourTurn': [
    'Ukázka se do kurzu nepočítá. Teď to zkuste sami.',
    'A demonstration does not count in the course. Now try it yourself.',
  ],
  'exercise.tryIt': ['Zkusit to', 'Try it yourself'],
  'exercise.otherVariant': ['Jiná varianta', 'Another variant'],
  'clause.reading': [
    'Pramen tu není jednoznačný; toto je náš výklad.',
    'The source is unclear here; this is our reading.',
  ],
  'clause.convention': [
    'Obvyklá praxe, neověřená podle předpisu.',
    'Common practice, not checked against a regulation.',
  ],
  'clause.scenario': ['Ukázat ve scénáři', 'Watch it in a scenario'],
} as const satisfies Texts;
