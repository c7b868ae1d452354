import { sectionBeyond } from '../station/lines';
import { opposite, type Direction, type Section } from '../station/model';
import { isOccupied, isTrainRoute, lineState, mayHoldVehicle, planOf, routeLocking } from './interlocking';
import { sectionState, type Interlocking, type Running } from './interlocking';
import { occupiedExits } from './loss-of-shunt';
import type { TrainNumber } from './state';

export const TRAIN_NUMBER = /^[\p{L}\d]{1,8}$/u;

export const fromLeftToRight = (trains: TrainNumber[]): TrainNumber[] =>
  trains.toSorted((a, b) => (a.place ?? 0) - (b.place ?? 0));

const outermost = (trains: TrainNumber[], side: Direction) =>
  trains.length < 2 ? trains[0] : fromLeftToRight(trains).at(side === 'left' ? 0 : -1);

/** A number without a place goes to that side of the others; by default it comes up behind them. */
export function placeNumber(
  run: Running,
  section: Section,
  train: TrainNumber,
  side = opposite(train.direction ?? 'left'),
): void {
  const state = sectionState(run, section);
  const others = state.trains.filter(({ number }) => number !== train.number);
  const next = train.place === undefined ? outermost(others, side) : undefined;
  state.trains = [...others, next ? { ...train, place: (next.place ?? 0) + (side === 'left' ? -1 : 1) } : train];
  run.touched(section.station);
}

export function takeNumber(run: Running, section: Section, number: string): void {
  const state = sectionState(run, section);
  state.trains = state.trains.filter((train) => train.number !== number);
  run.touched(section.station);
}

function moveNumber(run: Running, from: Section, to: Section, direction: Direction, { number }: TrainNumber): void {
  takeNumber(run, from, number);
  placeNumber(run, to, { number, direction });
}

/** Where a train that has just occupied this section came from, as far as a route or the line can tell. */
function originOf(il: Interlocking, section: Section): { from?: Section; direction: Direction } | undefined {
  const route = routeLocking(il, section);
  if (route && isTrainRoute(route)) {
    const plan = planOf(il, route);
    return {
      from: plan.sections[plan.sections.indexOf(section) - 1] ?? plan.from.rear.section,
      direction: plan.from.facing,
    };
  }
  if (!section.line) return undefined;
  const { direction: usual } = lineState(il, section.line);
  const isAgainst = ({ direction }: TrainNumber) => direction === opposite(usual);
  const ahead = sectionBeyond(section, usual);
  // A train on the wrong track is known by the arrow of its number.
  const direction = ahead?.line && sectionState(il, ahead).trains.some(isAgainst) ? opposite(usual) : usual;
  return { from: sectionBeyond(section, opposite(direction)), direction };
}

function routeLeadsOut(il: Interlocking, track: Section, next: Section): boolean {
  const route = routeLocking(il, next);
  return route !== undefined && planOf(il, route).from.rear.section === track;
}

/** A section that has failed as occupied does not notice the head of a train, whose number is then further back. */
function fetchNumber(run: Running, section: Section): void {
  const { from: first, direction } = originOf(run, section) ?? {};
  if (!direction) return;
  const seen = [section];
  for (let from = first; from && isOccupied(run, from) && !seen.includes(from);) {
    const leader = outermost(sectionState(run, from).trains, direction);
    if (leader) return moveNumber(run, from, section, direction, leader);
    seen.push(from);
    const further = occupiedExits(run, from).find((exit) => exit.direction !== direction)?.to;
    from = from.trackNumber === undefined || routeLocking(run, from) ? further : undefined;
  }
}

/** A number moves with a train's head. When shunting it moves only once the track is empty, as vehicles may stay. */
export function carryNumbers(run: Running, section: Section): void {
  const { occupied, trains } = sectionState(run, section);
  if (occupied) return fetchNumber(run, section);
  // A train that has vanished is most likely still there.
  if (trains.length === 0 || (section.line && mayHoldVehicle(run, section))) return;
  const exits = occupiedExits(run, section).sort(
    (a, b) => sectionState(run, b.to).occupiedRank - sectionState(run, a.to).occupiedRank,
  );
  const route = routeLocking(run, section);
  const isLed = section.line !== undefined || (route !== undefined && isTrainRoute(route));
  for (const train of trains) {
    const exit = exits.find(({ direction }) => isLed && direction === train.direction) ?? exits[0];
    // A train that left over a failed section raises a loss of shunt too, but had a route to leave by.
    const wentOut = !sectionState(run, section).lossOfShunt || (exit && routeLeadsOut(run, section, exit.to));
    if (section.line && !sectionBeyond(section, train.direction ?? lineState(run, section.line).direction))
      takeNumber(run, section, train.number);
    else if (exit && wentOut) moveNumber(run, section, exit.to, exit.direction, train);
  }
}
