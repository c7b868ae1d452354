import type { Texts } from './texts';

/** The timetable's editor, and the look at a spreadsheet before it is used. */
export const plannerTexts = {
  'planner.title': ['{{file}} pro stanici {{station}}', '{{file}} for {{station}}'],
  'planner.run': ['Spustit', 'Run'],
  'planner.take': ['Převzít', 'Take it'],
  'planner.columns': ['Co sloupce znamenají', 'What the columns mean'],
  'planner.ignore': ['(vynechat)', '(ignore)'],
  'planner.read': ['Přečteno vlaků: {{count}}', 'Trains read: {{count}}'],
  'planner.asRead': ['Jak byl přečten', 'As it was read'],
  'planner.calls': ['Kolej a časy', 'Track and times'],
  'planner.startsHere': ['(začíná zde)', '(starts here)'],
  'planner.endsHere': ['(končí zde)', '(ends here)'],
  'planner.enters': ['Vstup', 'Enters'],
  'planner.leaves': ['Výstup', 'Leaves'],
  'planner.addTrain': ['Přidat vlak', 'Add a train'],
  'planner.copyTrain': ['Zopakovat vlak {{train}} o hodinu později', 'Repeat train {{train}} an hour later'],
  'planner.removeTrain': ['Odebrat vlak {{train}}', 'Remove train {{train}}'],
  'planner.generate': ['Vygenerovat', 'Generate'],
  'planner.density': ['Vlaků za hodinu', 'Trains an hour'],
  'planner.fromTime': ['Od', 'From'],
  'planner.toTime': ['Do', 'Until'],
  'planner.keepTrains': ['Ponechat dosavadní vlaky', 'Keep the present trains'],
  'planner.generated': [
    'Z požadovaných {{wanted}} vlaků se vešlo {{made}}.',
    '{{made}} of the {{wanted}} trains found room.',
  ],
  'planner.noWayThrough': [
    'Pro další vlak není místo, nebo z trati nevede vlaková cesta stanicí.',
    'There is no room for another train, or no train route from a line through the station.',
  ],
  'planner.runFrom': ['Spustit od tohoto vlaku', 'Run from this train'],
  'planner.flawed': ['Vlaků s chybou: {{count}}', 'Trains with a problem: {{count}}'],
  'planner.noTrains': [
    'Zatím žádné vlaky. Přidejte je, vygenerujte, nebo sem přetáhněte tabulku (CSV, .xlsx).',
    'No trains yet. Add or generate some, or drop a spreadsheet (CSV, .xlsx) here.',
  ],
  'planner.graph': [
    'Nákresný jízdní řád. Šipky nahoru a dolů vybírají vlak, vlevo a vpravo jej posouvají o minutu.',
    'Train graph. Up and down choose a train; left and right move it by a minute.',
  ],
  'planner.graphHint': [
    'V grafu vlak přetáhněte. Tažením tečky změníte jeho pobyt.',
    'Drag a train on the graph, or its dot to change a stop.',
  ],
  'planner.earlier': ['Předchozí vlaky', 'Earlier trains'],
  'planner.later': ['Další vlaky', 'Later trains'],
} as const satisfies Texts;
