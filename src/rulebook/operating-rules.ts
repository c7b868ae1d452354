import type { Clauses } from './clause';
import { messageClauses } from './d1-messages';
import { stationClauses } from './d1-station';
import { orderClauses } from './order-rules';
import { equipmentClauses } from './equipment';

export const operatingClauses = {
  ...orderClauses,
  ...equipmentClauses,
  'D1 346(1)': {
    also: ['D1 345(2)', 'D1 345(8)'],
    says: [
      'Než výpravčí dovolí jízdu, zastaví rušící posun a zjistí, že je cesta volná a správně postavená.',
      'Before allowing a run, the dispatcher stops conflicting shunting and finds the route clear and rightly set.',
    ],
    state: 'simulated',
    tests: ['test/duties/emergencyRoutes.js'],
    graded: true,
  },
  'D1 312(2)': {
    says: [
      'Kde se vlaky nabízejí, smí vlak odjet až po přijetí sousedem.',
      'Where trains are offered, one may leave only after the neighbour has accepted it.',
    ],
    state: 'simulated',
    tests: ['test/duties/offering.js'],
    graded: true,
  },
  ...messageClauses,
  ...stationClauses,
} as const satisfies Clauses<'D1' | 'D1/1' | 'Z1' | 'Z2' | 'Z11' | 'T100'>;
