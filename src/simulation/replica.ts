import type { Station } from '../station/model';
import { elementOf } from '../station/names';
import { applyPatch, shallowCopy, type Patch } from './patch';
import { stageOf, stateOf, type Setup, type Stage, type State, type World } from './world';

/** `patches` is empty when only the clock has moved. */
export type ReplicaListener = (stations: Station[], patches: Patch[]) => void;

/** A view's own copy of the state, so that pointing at something needs no trip to the simulation. */
export class Replica {
  readonly world: World;
  /** Grows whenever more than the clock changes. */
  revision = 0;
  private readonly listeners = new Set<ReplicaListener>();

  constructor(
    readonly setup: Setup,
    state: State,
    stage: Stage = stageOf(setup),
  ) {
    this.world = { ...shallowCopy(stateOf(state)), layout: stage.layout, schedule: stage.schedule };
  }

  readonly subscribe = (listener: ReplicaListener): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  apply(patches: Patch[], nowMs: number): void {
    for (const patch of patches) applyPatch(this.world, patch);
    this.world.nowMs = nowMs;
    if (patches.length > 0) this.revision++;
    const ids = new Set(patches.flatMap(({ stations }) => stations));
    this.notify(
      [...ids].map((id) => elementOf(this.world.layout, 'station', id)),
      patches,
    );
  }

  /** Jumps to another state of the same layout, which it takes over. */
  reset(state: State): void {
    Object.assign(this.world, state);
    this.revision++;
    this.notify(this.world.layout.stations, []);
  }

  private notify(stations: Station[], patches: Patch[]): void {
    for (const listener of this.listeners) listener(stations, patches);
  }
}
