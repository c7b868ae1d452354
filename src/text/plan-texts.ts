import type { Texts } from './texts';

/** The train graph, and the plan that is changed there. */
export const planTexts = {
  'graph.legend': [
    'Grafikon: jízdní řád čárkovaně, výhled tence, skutečnost silně, konflikty v kroužku. Rychlíky červeně, osobní zeleně, nákladní modře. Odbočná trať má vlastní osu.',
    'Time–distance graph: the timetable dashed, the forecast thin, the run thick, conflicts ringed. Expresses red, stopping trains green, freight blue. A branch has its own axis.',
  ],
  'plan.title': ['Plán vlaku', "The train's plan"],
  'plan.train': ['Plán vlaku', 'Plan of train'],
  'plan.track': ['kolej', 'track'],
  'plan.after': ['až po', 'after'],
  'plan.conflicts': ['Konflikty', 'Conflicts'],
  'plan.noConflicts': ['Ve výhledu není žádný konflikt.', 'No conflict lies ahead.'],
  'conflict.track': [
    '{{first}} a {{second}} potřebují zároveň {{element}}',
    '{{first}} and {{second}} both need {{element}}',
  ],
  'conflict.closed': [
    '{{first}} má plánovanou vyloučenou kolej {{element}}',
    '{{first}} is planned over {{element}}, which is closed',
  ],
  'conflict.opposing': ['{{second}} jede proti {{first}} po {{element}}', '{{second}} meets {{first}} on {{element}}'],
  'conflict.catchesUp': [
    '{{second}} dojede {{first}} na {{element}}',
    '{{second}} catches {{first}} up on {{element}}',
  ],
  'cmd.planTrack': ['Změna plánované koleje', 'Change the planned track'],
  'cmd.planOrder': ['Změna pořadí vlaků', 'Change the order of trains'],
  'obstacle.noCallAhead': [
    'Vlak {{detail}} už přes {{element}} nepojede',
    'Train {{detail}} has no call ahead at {{element}}',
  ],
  'obstacle.trackOutOfReach': [
    'Přes {{element}} vlak {{detail}} do cíle nedojede',
    '{{element}} does not lie on a way of train {{detail}}',
  ],
  'obstacle.hasArrived': [
    'Vlak {{detail}} už do {{element}} přijel',
    'Train {{detail}} has already arrived at {{element}}',
  ],
  'obstacle.wrongWay': [
    'Přes {{element}} jede vlak {{detail}} jinam, než má',
    'Over {{element}}, train {{detail}} would go the wrong way',
  ],
  'radio.orderLapsed': [
    'Vlak {{first}} nemůže jet první, proto na něj {{train}} dál nečeká.',
    'Train {{first}} cannot go first, so {{train}} waits for it no longer.',
  ],
} as const satisfies Texts;
