/** What can go wrong on a line track: with its block, and with the dispatcher at its other end. */
import { on } from '../interlocking/commands/spec';
import { readLineFault } from '../interlocking/inputs';
import { lineState } from '../interlocking/interlocking';
import type { Element, LineTrack } from '../station/model';
import { event } from './event-spec';
import { lineTruth, type NeighbourSlip } from './state';

const lineOf = (element: Element) => on('section', 'lineEnd')(element)?.line;

const lineFault = (fault: 'failed' | 'stuck') =>
  event<LineTrack>({
    target: (element) => (lineOf(element)?.block === 'telephone' ? undefined : lineOf(element)),
    offered: (world, line) => !lineState(world, line)[fault],
    apply: (run, line) => readLineFault(run, line, fault, true),
  });

/** The neighbour makes it once, at the next occasion. */
const slip = (kind: NeighbourSlip) =>
  event<LineTrack>({
    target: lineOf,
    offered: (world, line) => !lineTruth(world, line).slips.includes(kind),
    apply(run, line) {
      const truth = lineTruth(run, line);
      truth.slips = [...new Set([...truth.slips, kind])];
    },
  });

export const lineEvents = {
  blockFailure: lineFault('failed'),
  consentFailure: lineFault('stuck'),
  neighbourMisspeaks: slip('misspeaks'),
  neighbourMishears: slip('mishears'),
  neighbourOffersEarly: slip('offersEarly'),
  neighbourForgets: slip('forgets'),
  neighbourRefuses: slip('refuses'),
};
