import { DIRECTIONS, type Direction, type Link, type Section } from '../station/model';
import { mayLieFor } from './approach';
import { planOf, routeLocking, sectionState, type Interlocking, type Running } from './interlocking';
import { raiseMessage } from './messages';

export interface Exit {
  to: Section;
  direction: Direction;
}

/** Whether the points let a vehicle that takes the link run through the section that it enters. */
function leadsThrough(il: Interlocking, link: Link, direction: Direction): boolean {
  const { section, next } = link.segment;
  const inside = next[direction].filter(({ segment }) => segment.section === section);
  return mayLieFor(il, link) && (inside.length === 0 || inside.some((onward) => leadsThrough(il, onward, direction)));
}

/** The occupied neighbours that the points connect to the section. */
export const occupiedExits = (il: Interlocking, section: Section): Exit[] =>
  DIRECTIONS.flatMap((direction) =>
    section.segments
      .flatMap(({ next }) => next[direction])
      .filter(({ segment }) => segment.section !== section && sectionState(il, segment.section).occupied)
      .filter((link) => leadsThrough(il, link, direction))
      .map(({ segment }) => ({ to: segment.section, direction })),
  );

/** A vehicle cannot leave a track without entering a neighbour. An axle counter cannot lose one (clause 2.8). */
export function watchShunt(run: Running, track: Section): void {
  if (track.trackNumber === undefined || track.detection !== 'KO') return;
  const state = sectionState(run, track);
  const explains = ({ to, direction }: Exit) => {
    const route = routeLocking(run, to);
    const leadsIn = route && planOf(run, route).from.facing !== direction && route.held.includes(track.id);
    return !leadsIn && sectionState(run, to).occupiedRank > state.occupiedRank;
  };
  const vanished = !occupiedExits(run, track).some(explains);
  if (vanished && !state.lossOfShunt) raiseMessage(run, track, 'lossOfShunt');
  state.lossOfShunt = vanished;
}
