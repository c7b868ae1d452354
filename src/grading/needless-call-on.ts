import { factsOf } from '../driver/facts';
import { obstaclesTo } from '../interlocking/commands/table';
import { currentRoute, detectorState, lineState, signalState } from '../interlocking/interlocking';
import { isCommand, resolveCommand } from '../simulation/input';
import { warningsBefore } from './checks';
import type { Duty } from './duty';
import { faultIf, slip } from './finding';

/** A call-on is for faults, closures and occupied tracks, and never for a signal that could be cleared. */
export const needlessCallOn: Duty = {
  command(world, input) {
    if (!isCommand(input) || input.cmd !== 'PN') return [];
    const { element: signal, args } = resolveCommand(world.layout, input);
    if (signal.kind !== 'signal') return [];
    const route = currentRoute(world, signal);
    const line = args.to?.line && lineState(world, args.to.line);
    const hasCause =
      signalState(world, signal).fault !== null ||
      (route?.signal === 'dropped' && route.mode !== 'PN' && obstaclesTo(world, 'DN', signal).length > 0) ||
      line?.plugOut === true ||
      warningsBefore(world, input).some(({ reason }) => reason !== 'label') ||
      signal.station.detectors.some(
        (detector) => detectorState(world, detector).codeLeaks || detectorState(world, detector).mismatchReported,
      ) ||
      // Z8 IV 4.9.1.9 c.
      factsOf(world, 'balise').some(({ knownMs }) => knownMs !== null);
    return faultIf(!hasCause, slip('D1 139(3)', 'needlessCallOn', { element: signal.id }));
  },
};
