import { sectionBeyond } from '../station/lines';
import { DIRECTIONS, opposite, type Direction, type Section } from '../station/model';
import { mayLieFor } from './approach';
import {
  isOccupied,
  isTrainRoute,
  lineState,
  planOf,
  routeLocking,
  sectionState,
  type Interlocking,
  type Running,
} from './interlocking';
import type { TrainNumber } from './state';

export const TRAIN_NUMBER = /^[\p{L}\d]{1,8}$/u;

export function placeNumber(run: Running, section: Section, train: TrainNumber): void {
  const state = sectionState(run, section);
  state.trains = [...state.trains.filter(({ number }) => number !== train.number), train];
  run.changed(section);
}

export function takeNumber(run: Running, section: Section, number: string): void {
  const state = sectionState(run, section);
  state.trains = state.trains.filter((train) => train.number !== number);
  run.changed(section);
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
  const { direction } = lineState(il, section.line);
  return { from: sectionBeyond(section, opposite(direction)), direction };
}

/** A number moves with a train's head. When shunting it moves only once the track is empty, as vehicles may stay. */
export function carryNumbers(run: Running, section: Section): void {
  const { occupied, trains } = sectionState(run, section);
  if (occupied) {
    const { from, direction } = originOf(run, section) ?? {};
    const waiting = from && isOccupied(run, from) ? sectionState(run, from).trains : [];
    const leader = waiting.find((train) => train.direction === direction) ?? waiting.at(-1);
    if (from && direction && leader) moveNumber(run, from, section, direction, leader);
    return;
  }
  if (trains.length === 0) return;
  const onward = DIRECTIONS.flatMap((direction) =>
    section.segments
      .flatMap(({ next }) => next[direction].filter((link) => mayLieFor(run, link)))
      .map(({ segment }) => ({ to: segment.section, direction }))
      .filter(({ to }) => to !== section && isOccupied(run, to)),
  ).sort((a, b) => sectionState(run, b.to).occupiedRank - sectionState(run, a.to).occupiedRank)[0];
  const leftTheLayout = section.line && !sectionBeyond(section, lineState(run, section.line).direction);
  for (const train of trains) {
    if (leftTheLayout) takeNumber(run, section, train.number);
    else if (onward) moveNumber(run, section, onward.to, onward.direction, train);
  }
}
