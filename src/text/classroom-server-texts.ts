import type { Texts } from './texts';

/** What the classroom's server says: its refusals, and why a clock stands. */
export const classroomServerTexts = {
  'class.needsKey': ['Chybí klíč instruktora, nebo není správný.', "The instructor's key is missing or wrong."],
  'class.badOrigin': [
    'Požadavek přišel z jiné stránky. Za proxy spusťte server s volbou --url.',
    'The request came from another site. Behind a proxy, start the server with --url.',
  ],
  'class.tooLarge': ['Požadavek je větší než {{kb}} kB.', 'The request is larger than {{kb}} KB.'],
  'class.tooManyGuesses': [
    'Příliš mnoho chybných pokusů ({{limit}} za minutu). Zkuste to za minutu.',
    'Too many wrong tries ({{limit}} a minute). Try again in a minute.',
  ],
  'class.tooManyRequests': [
    'Příliš mnoho požadavků ({{limit}} za minutu). Zkuste to za minutu.',
    'Too many requests ({{limit}} a minute). Try again in a minute.',
  ],
  'class.notJson': ['Tělo požadavku není JSON.', 'The body of the request is not JSON.'],
  'class.badRequest': [
    'V požadavku chybí, přebývá nebo je chybně „{{key}}“.',
    'In the request, "{{key}}" is missing, unknown or wrong.',
  ],
  'class.badMessage': ['Takovému povelu server nerozumí.', 'The server does not understand that command.'],
  'class.badName': ['Jméno musí mít 1 až {{limit}} znaků.', 'A name must have 1 to {{limit}} characters.'],
  'class.noSuchRequest': ['Takový požadavek server nezná.', 'The server knows no such request.'],
  'class.noClass': ['Třída s tímto kódem neexistuje.', 'No class has that code.'],
  'class.noTrainee': ['Toto pracoviště ve třídě není.', 'The class has no such desk.'],
  'class.noAssignment': ['Třída takový úkol nemá.', 'The class has no such assignment.'],
  'class.noRun': ['Takový záznam ve třídě není.', 'The class has no such run.'],
  'class.nameTaken': [
    'Jméno {{name}} už používá jiný prohlížeč. Zvolte jiné, nebo požádejte instruktora o kód pro přesun.',
    'The name {{name}} is in use in another browser. Choose another, or ask the instructor for a moving code.',
  ],
  'class.badMoveCode': ['Kód pro přesun je chybný, nebo už neplatí.', 'The moving code is wrong or has run out.'],
  'class.closedToNew': ['Třída už nové účastníky nepřijímá.', 'The class takes no new trainees.'],
  'class.full': ['Třída je plná: má {{limit}} pracovišť.', 'The class is full: it has {{limit}} desks.'],
  'class.tooManyClasses': [
    'Server už má {{limit}} tříd. Některou smažte.',
    'The server already has {{limit}} classes. Delete one.',
  ],
  'class.tooManyAssignments': [
    'Třída už má {{limit}} úkolů. Založte novou.',
    'The class already has {{limit}} assignments. Make a new one.',
  ],
  'class.tooManyAttempts': [
    'Úkol dovoluje nejvýše {{limit}} pokusů.',
    'An assignment allows at most {{limit}} attempts.',
  ],
  'class.notShared': ['Tento úkol není společná trať.', 'This assignment is not a shared line.'],
  'class.examUnderWay': [
    'Záznam zkoušky lze promítnout, až ji všichni dokončí.',
    "An exam's replay can be shown once everybody has finished it.",
  ],
  'class.unavailable': ['Server to teď nemůže provést: {{reason}}', 'The server cannot do that just now: {{reason}}'],
  'class.badFiles': ['Úkol nelze načíst.', 'The assignment cannot be loaded.'],
  'class.notShipped': ['Nic takového s trenažérem dodáno není.', 'Nothing of that name ships with the trainer.'],
  'class.noMaterial': ['Zadejte buď cvičení, nebo stanici.', 'Give either an exercise or a station.'],
  'class.needsArea': [
    'Společná trať potřebuje oblast s alespoň dvěma stanicemi.',
    'A shared line needs an area of at least two stations.',
  ],
  'class.tooCostly': [
    'Načtení trvá příliš dlouho a zdržovalo by ostatní. Zmenšete oblast nebo jízdní řád.',
    'It takes too long to load, and would hold up others. Make the area or the timetable smaller.',
  ],

  'class.hold.storage': [
    'Čas stojí, server nemůže ukládat: {{reason}}',
    'The clock stands, as the server cannot save: {{reason}}',
  ],
  'class.hold.empty': ['Čas stojí, u pracoviště nikdo není', 'The clock stands, as nobody is at the desk'],
  'class.hold.awaiting': ['Čas stojí, čeká se na: {{name}}', 'The clock stands until {{name}} is back'],
  'class.hold.over': ['Třída už má jiný úkol', 'The class has gone on to another assignment'],
  'class.hold.showing': ['Instruktor promítá záznam', 'The instructor is showing a replay'],
  'class.hold.paused': ['Instruktor zastavil čas', 'The instructor has stopped the clock'],
  'class.away': ['Spojení se serverem se obnovuje. Nic se neztratí.', 'Reconnecting to the server. Nothing is lost.'],
  'class.unreachable': ['Server učebny neodpovídá.', "The classroom's server does not answer."],

  'class.instructor': ['Instruktor', 'Instructor'],
  'class.dispatcher': ['Výpravčí {{station}} ({{name}})', 'Dispatcher at {{station}} ({{name}})'],
  'class.assignment': ['Úkol', 'Assignment'],
  'class.attempt': ['Pokus', 'Attempt'],
  'class.absences': ['Výpadky spojení', 'Times away'],
} as const satisfies Texts;
