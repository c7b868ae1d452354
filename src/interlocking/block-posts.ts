import type { Signal, Station } from '../station/model';
import { isBlockPost } from './aspects';
import { isOccupied, lineState, signalState, type Running } from './interlocking';

const known = new WeakMap<Station, Signal[]>();

export function postsOf(station: Station): Signal[] {
  const posts =
    known.get(station) ?? station.elements.filter((element) => element.kind === 'signal').filter(isBlockPost);
  known.set(station, posts);
  return posts;
}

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
