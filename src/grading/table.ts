import { accidents } from './accidents';
import { acknowledging } from './acknowledging';
import { closures } from './closures';
import type { Duty } from './duty';
import { emergencyRoutes } from './emergency-routes';
import { blockPosts, catenary, localPanels, signalWarning } from './equipment';
import { offering } from './offering';
import { openingCrossings } from './opening-crossings';
import { orderedRoutes } from './ordered-routes';
import { riskyCommands } from './risky-commands';
import { answering } from './answering';
import { choiceOfOrder } from './choice-of-order';
import { dangers } from './dangers';
import { dictation } from './dictation';
import { exclusions } from './exclusions';
import { exemptions } from './exemptions';
import { failedCrossings } from './failed-crossings';
import { fittedTrainInTrack } from './fitted-train-in-track';
import { lostShunt } from './lost-shunt';
import { needlessCallOn } from './needless-call-on';
import { notices } from './notices';
import { orderedRestrictions } from './ordered-restrictions';
import { punctuality } from './punctuality';
import { readBacks } from './read-backs';
import { releasing } from './releasing';
import { reporting } from './reporting';
import { shuntingLimits } from './shunting-limits';
import { slowOrders } from './slow-orders';
import { stopReasons } from './stop-reasons';
import { arrivals } from './arrivals';
import { callOnChecks } from './call-on-checks';
import { cancelling } from './cancelling';
import { crossingReports } from './crossing-reports';
import { departures } from './departures';
import { messageGuards } from './message-guards';
import { occupiedTracks } from './occupied-tracks';
import { paperwork } from './paperwork';
import { reminders } from './reminders';

/** A key names the duty's memory in stored runs, so it stays. Its plays are in `test/duties/KEY.js`. */
export const duties: Record<string, Duty<unknown>> = {
  accidents,
  answering,
  choiceOfOrder,
  dangers,
  dictation,
  exclusions,
  exemptions,
  failedCrossings,
  fittedTrainInTrack,
  lostShunt,
  needlessCallOn,
  notices,
  orderedRestrictions,
  punctuality,
  readBacks,
  releasing,
  reporting,
  shuntingLimits,
  slowOrders,
  stopReasons,
  acknowledging,
  blockPosts,
  catenary,
  localPanels,
  signalWarning,
  closures,
  emergencyRoutes,
  offering,
  openingCrossings,
  orderedRoutes,
  riskyCommands,
  arrivals,
  callOnChecks,
  cancelling,
  crossingReports,
  departures,
  messageGuards,
  occupiedTracks,
  paperwork,
  reminders,
};
