/** Setting back: out of danger, or behind a signal or limit that was passed (4.8.2.4, 4.8.3.5.1 e and f, 4.8.6). */
import { offersLevel2 } from '../etcs/exclusions';
import { enterMode } from '../etcs/on-board';
import { hasAuthority, modeOutsideLevel2 } from '../etcs/state';
import { turnAround } from '../field/formation';
import { trackOf } from '../field/odometer';
import { trackAhead, type Stretch } from '../field/track-ahead';
import { headSection, type Train } from '../field/train';
import { governsTrains, type ElementId } from '../station/model';
import { phrase } from '../text/phrase';
import { cabOf, SIGHT_M, type Cab } from './cab';
import { reverseTrain } from './fleet';
import type { OrderItems, OrderNumber } from './order';
import { positionOf } from './places';
import { driverSays } from './radio';
import { driverOf, unitOf, type RunningTraffic, type Traffic } from './state';

const CLEAR_M = 10;
const ARRIVED_M = 2;

export interface WayBack {
  /** The train as it will face, and where its leading end is to stop. */
  turned: Train;
  untilM: number;
  stretches: Stretch[];
}

/** The way until the whole train is behind that signal, or else behind the last signal or limit that it passed. */
export function wayBack(world: Traffic, train: Train, to: ElementId | undefined): WayBack | undefined {
  const turned = { ...train };
  turnAround(world, turned);
  const ahead = trackAhead(world, turned);
  const signal = to && world.layout.elements.get(to);
  const { lastPassedM } = driverOf(world, train);
  const placeM =
    signal && signal.kind === 'signal'
      ? trackOf(world.layout, turned, ahead).find(({ segment }) => segment.ends[turned.direction] === signal.node)?.endM
      : lastPassedM === null
        ? undefined
        : -lastPassedM;
  if (placeM === undefined) return undefined;
  const untilM = placeM + train.lengthM + CLEAR_M;
  return { turned, untilM, stretches: ahead.stretches.filter(({ startM }) => startM < untilM) };
}

/** An order with SH sends a movement back, and so does any order to one that has overrun the limit of shunting. */
export function isSentBack(world: Traffic, train: Train, number: OrderNumber, items: Partial<OrderItems>): boolean {
  const { shunting, pastLimit, backing, intent } = driverOf(world, train);
  if (items.backTo) return true;
  if (items.pastLimit || pastLimit || intent === 'propelled') return false;
  if (number === 2) return items.shunting === true;
  return number === 1 && shunting && !backing && headSection(world.layout, train).line !== undefined;
}

export const signalsOn = ({ stretches, untilM }: WayBack): ElementId[] =>
  stretches.flatMap(({ signal, endM }) => (signal && endM < untilM ? [signal.id] : []));

export function startBacking(run: RunningTraffic, train: Train, way: WayBack, mayPass: ElementId[]): void {
  const driver = driverOf(run, train);
  const unit = unitOf(run, train);
  const inReversingArea = unit && hasAuthority(unit) && headSection(run.layout, train).reversing;
  // The distance of mode RV ends with the area (4.8.6.5 d).
  const areaEndM = inReversingArea
    ? way.stretches.find(({ segment }) => !segment.section.reversing)?.startM
    : undefined;
  const isCutShort = areaEndM !== undefined && areaEndM > way.turned.headM;
  const wasTrain = driver.backing?.wasTrain ?? !driver.shunting;
  reverseTrain(run, train);
  const backing = { untilM: isCutShort ? areaEndM : way.untilM, wasTrain, isCutShort };
  Object.assign(driver, { backing, shunting: true, halt: null, pastLimit: null, question: null, mayPass });
  if (unit && unit.mode !== 'IS') enterMode(unit, inReversingArea ? 'RV' : 'SH');
}

/** A train faces its old way again, and starts a new mission. */
export function finishBacking(run: RunningTraffic, { train, driver, unit, standing }: Cab): boolean {
  const { backing } = driver;
  if (!backing || !standing || train.headM < backing.untilM - ARRIVED_M) return false;
  Object.assign(driver, { backing: null, mayPass: [] });
  if (backing.wasTrain) {
    driver.shunting = false;
    reverseTrain(run, train);
    // Unless a main signal now holds it, it must not run back to where it fled from.
    const { next } = cabOf(run, train);
    if (!next || !governsTrains(next.signal) || next.atM - train.headM > SIGHT_M) driver.stopAt = 'now';
    if (unit && unit.mode !== 'IS')
      enterMode(unit, offersLevel2(run, headSection(run.layout, train)) ? 'SB' : modeOutsideLevel2(unit));
  }
  const key = backing.isCutShort ? 'radio.reversingEnded' : 'radio.setBackDone';
  driverSays(run, train.number, phrase(key, { place: positionOf(run, train) }));
  run.alert(train.number);
  return true;
}
