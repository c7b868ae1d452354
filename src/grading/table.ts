import { accidents } from './accidents';
import { acknowledging } from './acknowledging';
import { closures } from './closures';
import type { Duty } from './duty';
import { emergencyRoutes } from './emergency-routes';
import { offering } from './offering';
import { openingCrossings } from './opening-crossings';
import { orderedRoutes } from './ordered-routes';
import { riskyCommands } from './risky-commands';

/** A key names the duty's memory in stored runs, so it stays. Its plays are in `test/duties/KEY.js`. */
export const duties: Record<string, Duty<unknown>> = {
  accidents,
  acknowledging,
  closures,
  emergencyRoutes,
  offering,
  openingCrossings,
  orderedRoutes,
  riskyCommands,
};
