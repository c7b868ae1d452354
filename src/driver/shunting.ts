import { offersLevel2 } from '../etcs/exclusions';
import { enterMode } from '../etcs/on-board';
import { modeOutsideLevel2 } from '../etcs/state';
import { turnAround } from '../field/formation';
import { trackAhead } from '../field/track-ahead';
import { vehicleAhead } from '../field/vehicle-ahead';
import { headSection, type Train } from '../field/train';
import type { Aspect } from '../interlocking/aspects';
import type { Section } from '../station/model';
import { aspectSeen, type Cab } from './cab';
import { reverseTrain } from './fleet';
import { signalBeside } from './leave';
import type { RunningTraffic, Traffic } from './state';

/** What the first signal shows that the train would meet, if no vehicle stands between; and the track up to it. */
function firstAspect(world: Traffic, train: Train, isHeld: boolean): { aspect: Aspect; sections: Section[] } {
  const beside = isHeld ? signalBeside(world.layout, train) : undefined;
  if (beside) return { aspect: aspectSeen(world, beside), sections: [] };
  const ahead = trackAhead(world, train);
  const index = ahead.stretches.findIndex(({ signal }) => signal);
  const { signal, endM = 0 } = ahead.stretches[index] ?? {};
  const blocked = (vehicleAhead(world, train, ahead, endM)?.atM ?? Infinity) < endM;
  const sections = ahead.stretches.slice(0, index + 1).map(({ segment }) => segment.section);
  return { aspect: signal && signal.type !== 'block' && !blocked ? aspectSeen(world, signal) : 'stop', sections };
}

/**
 * A standing movement takes a shunt route that is set for it at either end, and becomes a train again at a clear main
 * signal. Returns the track behind it, which it must then watch too.
 */
export function takeUpRoute(run: RunningTraffic, { train, driver, unit, standing }: Cab): Section[] {
  if (
    !standing ||
    driver.stays ||
    (driver.halt && driver.halt !== 'noLeave') ||
    (unit && ['TR', 'PT', 'SF'].includes(unit.mode))
  )
    return [];
  const turned = { ...train };
  turnAround(run, turned);
  const [front, rear] = [firstAspect(run, train, driver.halt !== null), firstAspect(run, turned, true)];
  const isMeant = (aspect: Aspect) => aspect === 'shunt' || (driver.shunting && aspect !== 'stop');
  const aspect = isMeant(front.aspect)
    ? front.aspect
    : front.aspect === 'stop' && isMeant(rear.aspect)
      ? rear.aspect
      : undefined;
  if (!aspect) return rear.sections;
  if (aspect !== front.aspect) reverseTrain(run, train);
  driver.halt = null;
  if (driver.shunting === (aspect === 'shunt')) return [];
  driver.shunting = aspect === 'shunt';
  if (unit && unit.mode !== 'IS') {
    enterMode(
      unit,
      driver.shunting ? 'SH' : offersLevel2(run, headSection(run.layout, train)) ? 'SB' : modeOutsideLevel2(unit),
    );
  }
  return [];
}
