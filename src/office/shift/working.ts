/** How a line track is worked now, which decides the messages that a train needs. */
import { hasDuties, type Traffic } from '../../driver/state';
import { lineState, sectionState } from '../../interlocking/interlocking';
import {
  DIRECTIONS,
  type Crossing,
  type Direction,
  type Layout,
  type LineEnd,
  type LineTrack,
} from '../../station/model';
import { remembered } from '../../station/remembered';
import { talkOver } from './parties';

export const isByTelephone = ({ traffic }: Traffic, line: LineTrack): boolean =>
  line.block === 'telephone' || Object.hasOwn(traffic.shift.telephone, line.id);

/** `plainOffer` is the offer of a run without duties, which has no prescribed words. */
export function messageFor(world: Traffic, line: LineTrack): 'none' | 'plainOffer' | 'announcement' | 'offer' {
  if (!talkOver(world, line)) return 'none';
  if (isByTelephone(world, line)) return world.traffic.shift.oneWay[line.id] ? 'announcement' : 'offer';
  return hasDuties(world) ? 'announcement' : 'plainOffer';
}

export const isClearedByTelephone = (world: Traffic, line: LineTrack, direction: Direction): boolean =>
  isByTelephone(world, line) &&
  talkOver(world, line) &&
  (world.traffic.shift.telephone[line.id]?.only ?? direction) === direction;

/** Clause 333(17): the train runs from station to station, and no block signal applies to it. */
export function voidsBlockSignals(world: Traffic, line: LineTrack, direction: Direction): boolean {
  const { failed, direction: consent } = lineState(world, line);
  return (
    line.block !== 'telephone' && (failed || consent !== direction || isClearedByTelephone(world, line, direction))
  );
}

export const crossingsOn = ({ sections }: LineTrack): Crossing[] =>
  sections.flatMap(({ segments }) => segments.flatMap(({ crossings }) => crossings.map(({ crossing }) => crossing)));

const leadsAlike = (a: LineTrack, b: LineTrack) =>
  DIRECTIONS.every(
    (side) => (a.ends[side]?.station.name ?? a.neighbour) === (b.ends[side]?.station.name ?? b.neighbour),
  );

/** All tracks between the same two stations, this one too. */
export const tracksBeside = remembered((line: LineTrack, { lines }: Layout) =>
  lines.filter((other) => leadsAlike(line, other)),
);

/** By the digits that its name starts with. A single line has none. */
export function lineTrackNumber(layout: Layout, line: LineTrack): number | undefined {
  const tracks = tracksBeside(line, layout);
  return tracks.length < 2 ? undefined : Number(/(?:^|\/)(\d+)/.exec(line.id)?.[1] ?? tracks.indexOf(line) + 1);
}

/** The right direction of each of several tracks is the one that it starts in. */
export const isRightTrack = (layout: Layout, line: LineTrack, direction: Direction): boolean =>
  line.startDirection === direction || tracksBeside(line, layout).every((other) => other.startDirection !== direction);

/** Clauses 296(8) c and 312(7) c: a closure lies across every way in. */
export function isShut(world: Traffic, { entrySignal }: LineEnd): boolean {
  const ways = entrySignal.plans.filter(({ kind }) => kind === 'VC');
  return (
    ways.length > 0 &&
    ways.every(({ sections }) => sections.some((section) => sectionState(world, section).closure !== null))
  );
}
