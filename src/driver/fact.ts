/** What stands for a while at a place, and calls for something from the dispatcher. */
import type { ElementId } from '../station/model';

export const PARTIES = ['maintainer', 'neighbour', 'control'] as const;
export type Party = (typeof PARTIES)[number];

export type FactKind =
  'danger' | 'runaway' | 'slowOrder' | 'trackside' | 'balise' | 'baseStation' | 'marker' | 'shuntingRefused';

export interface Fact {
  kind: FactKind;
  place: ElementId;
  /** Since when the dispatcher can know of it. What may be one train's own fault is known once a second shows it. */
  knownMs: number | null;
  /** The trains that have reported it; of a runaway, the vehicles. */
  witnesses: string[];
  reportedTo: Party[];
  speedKmh: number | null;
  /** When the maintainer will have mended it. */
  mendedMs: number | null;
}

/** What a driver can be told of a place. */
export type Notice =
  | 'crossing'
  | 'slowOrder'
  | 'etcsOff'
  | 'balise'
  | 'marker'
  | 'blockFailed'
  | 'wrongTrack'
  | 'occupied'
  | 'noRadio'
  | 'catenary'
  | 'overrideAt'
  | 'moveComing'
  | 'runaway'
  | 'exclusionEnds';

/** Something that the neighbours tell every train which they send. */
export interface Briefing {
  notice: Notice;
  place: ElementId;
}
