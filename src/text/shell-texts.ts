import type { Texts } from './texts';

/** What stands around the relief: the calls, the timers, the overview and the pace. */
export const shellTexts = {
  'desk.resize': ['Změnit velikost panelu', 'Resize the panel'],
  'desk.skip': ['Přeskočit k další události (N)', 'Skip to the next event (N)'],
  'desk.timers': ['Běžící časy', 'Running timers'],
  'desk.overview': ['Přehled oblasti', 'Overview of the area'],
  'desk.alarms': ['{{count}} hlášení', '{{count}} {{count|alarm|alarms}}'],
  'desk.endShift': ['Ukončit a ohodnotit směnu', 'End the shift and score it'],
  'desk.slept': [
    'Počítač spal, proto se čas zastavil. Pokračujte tlačítkem Spustit.',
    'The computer slept, so the clock has stopped. Press Play to go on.',
  ],
  'calls.title': ['Hovory', 'Calls'],
  'calls.emergency': ['Nouzové volání', 'Emergency call'],
  'calls.none': ['Zatím nikdo nevolal.', 'Nobody has called yet.'],
  'calls.unread': ['{{count}} {{count|nový|nové|nových}}', '{{count}} new'],
  'calls.markRead': ['Označit jako přečtené', 'Mark as read'],
  'trains.find': ['Najít v reliéfu a ukázat plánovanou cestu', 'Find it on the relief and show its planned path'],
  'update.offer': ['Načíst novou verzi', 'Load the new version'],
  'update.explain': [
    'Je připravena novější verze. Načtěte ji, až se vám to hodí; rozdělaná práce zůstane.',
    'A newer version is ready. Load it when it suits you; your work is kept.',
  ],
} as const satisfies Texts;
