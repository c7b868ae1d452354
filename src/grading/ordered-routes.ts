import { findTrain, headSection } from '../field/train';
import { currentRoute, isEmergency, isOccupied, isWhole, planOf, sectionState } from '../interlocking/interlocking';
import { signalObstacles } from '../interlocking/route-conditions';
import { usualItems } from '../office/orders';
import { resolveAs } from '../station/lookup';
import { governsTrains } from '../station/model';
import { phrase } from '../text/phrase';
import { judgePassing, unchecked } from './checks';
import type { Duty, Fault } from './duty';

const CLAUSES = { 1: 'Z8 IV 4.6.9.3', 2: 'Z8 IV 4.8.3.5.1', 7: 'Z8 IV 4.3.2.9' } as const;

/** The conditions for the run are checked before a signal is named in an order. */
export const orderedRoutes: Duty = {
  command(world, input) {
    if (input.cmd !== 'order') return [];
    const { train: number = '', number: order = 1, signals, onSight } = input;
    const train = findTrain(world, number);
    if (!train || (order !== 1 && order !== 2 && order !== 7)) return [];
    const charge = { code: `0${order}`, clause: CLAUSES[order] };
    const here = headSection(world.layout, train);
    const named =
      signals?.map((name) => resolveAs(world.layout, 'signal', name, here)) ??
      usualItems(world, train, order).signals.map((id) => resolveAs(world.layout, 'signal', id));
    return named.filter(governsTrains).flatMap((signal): Fault[] => {
      const route = currentRoute(world, signal);
      const isSecured =
        route &&
        route.cancelledAtMs === null &&
        (isEmergency(route) || isWhole(world, route)) &&
        route.held.every((id) => world.interlocking.sections[id]?.nuzDueMs === null);
      if (!isSecured) {
        const values = { code: charge.code, element: signal.id };
        const [text, advice] = [
          phrase('finding.orderWithoutRoute', values),
          phrase('advice.orderWithoutRoute', values),
        ];
        return [{ severity: 'safety', clause: charge.clause, text, advice, element: signal.id }];
      }
      const doubtful = planOf(world, route).sections.filter(
        (section) => isOccupied(world, section) || sectionState(world, section).lossOfShunt,
      );
      return [
        ...judgePassing(world, charge, signalObstacles(world, route)),
        ...(onSight === false ? unchecked(world, charge, doubtful, false) : []),
      ].slice(0, 1);
    });
  },
};
