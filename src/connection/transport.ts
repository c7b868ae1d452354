/** What a view and its run's host say to each other, whether that is a worker, another window or a server. */
import type { Pace, Request, Update } from '../simulation/protocol';
import type { Phrase } from '../text/phrase';
import type { Recording } from '../training/recording';

/** All that is needed to go on with a run. */
export interface History {
  recording: Recording;
  pace: Pace;
}

/** What a view is to offer. A host that grants less than all of it also refuses the rest. */
export interface Rights {
  /** Pause, change the speed and skip ahead. */
  pace: boolean;
  /** Leave this run for one of the view's own: start again, take over in the debrief, open a file. */
  branch: boolean;
  /** Cause field events, and open the instructor's desk. */
  instruct: boolean;
  /** The ids of the stations that take this view's commands; null for all. */
  stations: string[] | null;
}

export const ALL_RIGHTS: Rights = { pace: true, branch: true, instruct: true, stations: null };

/** What every view of a run is told about its host. */
export interface Conditions {
  /** Why the simulation stopped, which may be an empty text; null while it runs. */
  crash: string | null;
  /** Why the last save failed, if it did. */
  storageError: string | null;
  /** Why the host cannot be reached just now. */
  away: Phrase | null;
  rights: Rights;
}

/** A request keeps its id when it is sent again, so that it acts once. */
export type Sent = Request & { id: string };

export type ToView = Update | ({ type: 'history' } & History) | { type: 'conditions'; conditions: Partial<Conditions> };

export interface Transport {
  send(request: Sent): void;
  /** After a crash: goes on from the last state that was reported. */
  restart(): void;
  close(): void;
}

export const randomId = (): string =>
  crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');
