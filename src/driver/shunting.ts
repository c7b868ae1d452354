import { offersLevel2 } from '../etcs/exclusions';
import { enterMode } from '../etcs/on-board';
import { modeOutsideLevel2, radioWorks, type OnBoard } from '../etcs/state';
import { turnAround } from '../field/formation';
import { trackAhead } from '../field/track-ahead';
import { vehicleAhead } from '../field/vehicle-ahead';
import { headSection, type Train } from '../field/train';
import type { Aspect } from '../interlocking/aspects';
import { metresPerSecond, type Section } from '../station/model';
import { phrase } from '../text/phrase';
import { aspectFor, aspectSeen, type Cab } from './cab';
import { beginFact } from './facts';
import { reverseTrain } from './fleet';
import { progressOfTrain } from './journeys';
import { ownSignal, signalBeside } from './leave';
import { ask } from './questions';
import { driverSays } from './radio';
import { driverOf, hasDuties, type RunningTraffic, type Traffic } from './state';

/** How far before the signal mode SH is offered. Our convention. */
export const SHUNT_ON_M = 150;

/** What the first signal shows that the train would meet, if no vehicle stands between; and the track up to it. */
function firstAspect(world: Traffic, train: Train, isHeld: boolean): { aspect: Aspect; sections: Section[] } {
  const beside = isHeld ? signalBeside(world.layout, train) : undefined;
  if (beside) return { aspect: aspectSeen(world, beside), sections: [] };
  const ahead = trackAhead(world, train);
  const index = ahead.stretches.findIndex(({ signal }) => signal);
  const [signal, endM] = [ownSignal(world, ahead), ahead.stretches[index]?.endM ?? 0];
  const blocked = (vehicleAhead(world, train, ahead, endM)?.atM ?? Infinity) < endM;
  const sections = ahead.stretches.slice(0, index + 1).map(({ segment }) => segment.section);
  return { aspect: signal && signal.type !== 'block' && !blocked ? aspectFor(world, train, signal) : 'stop', sections };
}

/**
 * A standing movement takes a shunt route that is set for it at either end, and becomes a train again at a clear main
 * signal. Returns the track behind it, which it must then watch too.
 */
export function takeUpRoute(run: RunningTraffic, { train, driver, unit, standing }: Cab): Section[] {
  if (
    !standing ||
    driver.stays ||
    driver.backing ||
    driver.question ||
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
  // Astride two clear signals, one for each way, it would change ends for ever.
  const beside = aspect && aspect !== front.aspect ? signalBeside(run.layout, train) : undefined;
  if (!aspect || (beside && aspectSeen(run, beside) !== 'stop')) return rear.sections;
  if (aspect === 'shunt' && aspect === front.aspect && unit && expectsTrainRoute(run, train, unit)) {
    ask(run, train, 'shuntOffered');
    return [];
  }
  if (aspect !== front.aspect) reverseTrain(run, train);
  driver.halt = null;
  if (driver.shunting === (aspect === 'shunt')) return [];
  driver.shunting = aspect === 'shunt';
  if (unit && unit.mode !== 'IS') {
    enterMode(
      unit,
      driver.shunting ? 'SH' : offersLevel2(run, headSection(run.layout, train)) ? 'SB' : modeOutsideLevel2(unit),
    );
    if (unit.keptOut && !driver.shunting) enterMode(unit, modeOutsideLevel2(unit));
    reportOnShunting(run, train, unit);
  }
  if (!driver.shunting) Object.assign(driver, { intent: null, pastLimit: null });
  return [];
}

/** Clause 4.8.9.1. */
function expectsTrainRoute(world: Traffic, train: Train, unit: OnBoard): boolean {
  const { shunting, intent } = driverOf(world, train);
  if (shunting || intent) return !shunting && intent === 'train';
  return hasDuties(world) && unit.mode === 'SB' && progressOfTrain(world, train)?.call?.exit !== undefined;
}

/** Clauses 4.4.8.2 and 4.9.4.5.3. */
function reportOnShunting(run: RunningTraffic, train: Train, unit: OnBoard): void {
  if (unit.mode === 'SB' && hasDuties(run) && !radioWorks(run, unit)) ask(run, train, 'nextMove');
  if (unit.mode !== 'SH' || unit.defect !== 'shuntingRefused') return;
  const on = headSection(run.layout, train).station.id;
  unit.defect = null;
  beginFact(run, 'shuntingRefused', on);
  driverSays(run, train.number, phrase('radio.shuntingRefused'), [
    { cmd: 'phoneReport', whom: 'maintainer', topic: 'shuntingRefused', on },
  ]);
}

/** Clause 4.4.3: where the signal is equipped for it, a train takes a shunt route on the move. */
export function shuntOn(world: Traffic, { train, driver, next }: Cab, unit: OnBoard): void {
  if (!next?.signal.shuntOn || unit.mode !== 'FS' || next.atM - train.headM > SHUNT_ON_M) return;
  const isSlow = train.speedMs <= metresPerSecond(next.signal.station.etcsValues.shuntingKmh);
  if (!isSlow || aspectSeen(world, next.signal) !== 'shunt') return;
  enterMode(unit, 'SH');
  driver.shunting = true;
}
