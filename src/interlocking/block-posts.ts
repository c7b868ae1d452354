import type { Signal, Station } from '../station/model';
import { ofKind } from '../station/names';
import { remembered } from '../station/remembered';
import { isBlockPost } from './aspects';
import { isOccupied, lineState, signalState, type Running } from './interlocking';

export const postsOf = remembered((station: Station): Signal[] =>
  ofKind(station.elements, 'signal').filter(isBlockPost),
);

/** The call-on of a block post lasts until its train has left the section in rear, or its time is up. */
export function watchPosts(run: Running, station: Station): void {
  for (const signal of postsOf(station)) {
    const state = signalState(run, signal);
    if (state.callOnUntilMs === null) continue;
    const { section } = signal.rear;
    const isAgainst = section.line && lineState(run, section.line).direction !== signal.facing;
    run.wakeAt(station, state.callOnUntilMs);
    if (state.callOnUntilMs > run.nowMs && isOccupied(run, section) && !isAgainst && state.fault !== 'dark') continue;
    state.callOnUntilMs = null;
    run.changed(signal);
  }
}
