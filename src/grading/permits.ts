/** The routes over which a command lets a train go, and the train that it concerns. */
import { driverOf } from '../driver/state';
import { trackAhead } from '../field/track-ahead';
import { findTrain, motionAt, type Train } from '../field/train';
import { currentRoute, planOf } from '../interlocking/interlocking';
import { itemsOf } from '../office/orders';
import { isCommand, resolveCommand } from '../simulation/input';
import type { World } from '../simulation/world';
import type { RoutePlan, Signal } from '../station/model';
import { elementOf } from '../station/names';
import { chooseRoute } from '../station/route-choice';
import type { Command } from './duty';

export interface Permit {
  plan: RoutePlan;
  train?: Train;
  /** By call-on or by an order, so that the signal vouches for nothing. */
  pastStop: boolean;
}

/** The trains that would come to the signal as the points lie, the nearest first. */
export function trainsBefore(world: World, signal: Signal): { train: Train; distanceM: number }[] {
  const found = Object.values(world.field.trains).flatMap((train) => {
    const atM = train.powered
      ? trackAhead(world, train).stretches.find((stretch) => stretch.signal === signal)?.endM
      : undefined;
    return atM === undefined ? [] : [{ train, distanceM: atM - motionAt(train, world.nowMs).headM }];
  });
  return found.sort((a, b) => a.distanceM - b.distanceM);
}

const planFrom = (world: World, signal: Signal): RoutePlan[] =>
  [currentRoute(world, signal) ?? []].flat().map((route) => planOf(world, route));

export function permitsIn(world: World, input: Command): Permit[] {
  if (input.cmd === 'order' && input.number === 1) {
    const train = findTrain(world, input.train ?? '');
    const signals = train && !driverOf(world, train).shunting ? itemsOf(world, train, input).signals : [];
    return signals
      .flatMap((id) => planFrom(world, elementOf(world.layout, 'signal', id)))
      .map((plan) => ({ plan, train, pastStop: true }));
  }
  if (!isCommand(input) || !['VC', 'VCRP', 'PN'].includes(input.cmd)) return [];
  const { element: from, args } = resolveCommand(world.layout, input);
  if (from.kind !== 'signal') return [];
  const plans = args.to ? (chooseRoute('VC', from, args.to, args.via) ?? []) : planFrom(world, from);
  const train = trainsBefore(world, from)[0]?.train;
  return plans.map((plan) => ({ plan, train, pastStop: input.cmd === 'PN' }));
}
