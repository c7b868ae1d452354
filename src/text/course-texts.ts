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
  'exercise.left': ['Zbývající čas', 'Time left'],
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
  'start.lead': [
    'Pracoviště výpravčího v prohlížeči. Naučte se stavět cesty, zvládat poruchy a řídit provoz s ETCS, od prvního kliknutí po celou směnu.',
    "The Czech dispatcher's workstation in a browser. Learn to set routes, handle failures and work with ETCS, from the first click to a whole shift.",
  ],
  'start.instructor': ['Jsem instruktor', 'I am an instructor'],
  'start.disturbed': ['Se zpožděními', 'With delays'],
  'start.shift': ['Směna podle D1', 'A shift by D1'],
  'audience.trainee': ['Další procvičování', 'More practice'],
  'audience.instructor': ['Pro instruktory', 'For instructors'],
  'audience.author': ['Vlastní stanice', 'Your own station'],
  'audience.reviewer': ['Pravidla z roku 2024', 'The rules of 2024'],
  'audience.more': ['Třída a výsledky', 'Classes and results'],

  'course.lead': [
    'Každé cvičení učí jednu věc. V nácviku vás vede trenér a lze se vrátit před chybu; zkouška je bez pomoci.',
    'Each exercise teaches one thing. In practice a coach leads you and lets you rewind; an exam gives no help.',
  ],
  'course.all': ['Celý kurz: {{count}} cvičení', 'The whole course: {{count}} exercises'],
  'course.continue': ['Pokračovat: {{number}}. {{title}}', 'Continue: {{number}}. {{title}}'],
  'course.done': ['Celý kurz máte splněn.', 'You have passed the whole course.'],
  'course.progress': ['{{passed}} z {{count}}', '{{passed}} of {{count}}'],
  'course.minutes': ['do {{minutes}} min', 'up to {{minutes}} min'],
  'course.best': ['{{score}} b.', '{{score}} points'],
  'course.bestExamined': ['{{score}} b., zkouška složena', '{{score}} points, exam passed'],
  'chapter.first': ['První kroky', 'First steps'],
  'chapter.first.about': [
    'Cesty, menu, výhybky, souhlas a zásobník.',
    "Routes, the menu, points, the line's direction and the stack.",
  ],
  'chapter.everyday': ['Běžná služba', 'Everyday work'],
  'chapter.everyday.about': [
    'Štítky, čísla vlaků, posun, hlášení a deník.',
    'Labels, train numbers, shunting, messages and the log.',
  ],
  'chapter.cancelling': ['Rušení cest', 'Cancelling routes'],
  'chapter.cancelling.about': ['Úplný závěr a časy na horní liště.', 'The full lock, and the times on the top bar.'],
  'chapter.detection': ['Volnost koleje', 'Train detection'],
  'chapter.detection.about': [
    'Kdy obvodu nebo počítači náprav nevěřit.',
    'When not to trust a track circuit or an axle counter.',
  ],
  'chapter.faults': ['Poruchy a zařízení', 'Faults and equipment'],
  'chapter.faults.about': [
    'Co nezkontroluje zařízení, zkontrolujete vy.',
    'What the equipment cannot check, you must.',
  ],
  'chapter.telephone': ['Telefonické dorozumívání', 'Telephone block'],
  'chapter.telephone.about': ['Nabídka, přijetí a odhláška.', 'Offer, acceptance and clearing back.'],
  'chapter.etcs': ['ETCS', 'ETCS'],
  'chapter.etcs.about': [
    'Rozkazy, nouzové zastavení, poruchy a výluky podle Z8.',
    'Orders, emergency stops, failures and exclusions by Z8.',
  ],
  'chapter.shifts': ['Celé směny', 'Whole shifts'],
  'chapter.shifts.about': ['Všechno dohromady, podle jízdního řádu.', 'Everything together, to a timetable.'],

  'teach.title': ['Výuka', 'Teaching'],
  'teach.about': [
    'Veďte školeného z vlastního pracoviště, nebo zadejte cvičení odkazem.',
    'Lead a trainee from a desk of your own, or hand out an exercise as a link.',
  ],
  'teach.lead': [
    'Způsobte školenému poruchu, zadejte cvičení a porovnejte výsledky celé skupiny.',
    "Give a trainee a failure to handle, hand out exercises, and compare a whole group's results.",
  ],
  'teach.session': ['Výcvik u jednoho počítače', 'A session at one computer'],
  'teach.session.about': [
    'Vy vidíte skutečný stav kolejiště a řídíte poruchy, školený pracuje ve druhém okně. Průběh lze uložit jako cvičení.',
    'You see the true state of the field and cause failures; the trainee works in a second window. The run can be saved as an exercise.',
  ],
  'teach.duties': ['Hlášení, deník a odevzdávka služby podle D1', 'Messages, log and handover by D1'],
  'teach.open': ['Otevřít pracoviště instruktora', "Open the instructor's desk"],
  'handout.title': ['Zadat cvičení odkazem', 'Hand out an exercise'],
  'handout.about': [
    'Vlastní cvičení se vejde celé do odkazu. Školení vám pošlou záznam.',
    'An exercise of your own travels whole in the link. The trainees send you their recordings.',
  ],
  'handout.own': ['Vlastní soubor', 'Your own file'],
  'handout.link': ['Odkaz na cvičení', 'Link to the exercise'],
  'handout.damaged': [
    'odkaz je neúplný nebo poškozený. Zkopírujte jej celý.',
    'the link is incomplete or damaged. Copy all of it.',
  ],
  'app.copyByHand': ['Odkaz označte a zkopírujte.', 'Select the link and copy it.'],
  'results.trust': [
    'Záznam vzniká v prohlížeči školeného, který jej může upravit. Zkoušku, na níž záleží, zadejte v učebně: tu hodnotí server.',
    "A recording is made in the trainee's browser, and can be edited there. Set an exam that matters in the classroom, where the server grades it.",
  ],
} as const satisfies Texts;
