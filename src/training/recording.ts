import { applyPatch, shallowCopy, type Act, type Patch } from '../simulation/patch';
import { copyOf, initialState, type Setup, type Stage, type State } from '../simulation/world';

/**
 * A run as the states that it went through, and not as inputs to be simulated again.
 * So it shows what happened even after a later release has corrected a rule.
 */
export interface Recording {
  setup: Setup;
  start: State;
  patches: Patch[];
  endMs: number;
}

export type TimedAct = Act & { atMs: number };

export const newRecording = (setup: Setup, state: State): Recording => ({
  setup,
  start: copyOf(state),
  patches: [],
  endMs: state.nowMs,
});

export const actsOf = (patches: Patch[]): TimedAct[] =>
  patches.flatMap(({ acts = [], nowMs }) => acts.map((act) => ({ ...act, atMs: nowMs })));

/** Those of the person at the desk, or of a model play. */
export const commandsOf = ({ patches }: Recording): TimedAct[] =>
  actsOf(patches).filter(({ input, scripted }) => 'cmd' in input && !scripted);

export const cutAt = (recording: Recording, ms: number): Recording => ({
  ...recording,
  patches: recording.patches.filter(({ nowMs }) => nowMs <= ms),
  endMs: ms,
});

/** Up to that moment, but without what the person at the desk did in it, so that it can be done another way. */
export function cutBeforeActsAt(recording: Recording, ms: number): Recording {
  const { patches } = cutAt(recording, ms);
  const first = patches.findIndex(({ nowMs, acts }) => nowMs === ms && acts?.some(({ scripted }) => !scripted));
  return { ...recording, patches: first < 0 ? patches : patches.slice(0, first), endMs: ms };
}

export function finalState({ start, patches, endMs }: Recording): State {
  const state = shallowCopy(start);
  for (const patch of patches) applyPatch(state, patch);
  return { ...state, nowMs: endMs };
}

/** The state that a patch of `openings.ts` leads to. */
export function openedState({ setup, stage }: { setup: Setup; stage: Stage }, opening: Patch): State {
  const state = initialState(stage, setup);
  applyPatch(state, opening);
  return state;
}

const KEYFRAME_GAP_MS = 60_000;

/** Seeks in a recording: one copy of a keyframe, and at most a minute of patches. */
export class Timeline {
  private readonly keyframes: { state: State; nextPatch: number }[];

  constructor(private readonly recording: Recording) {
    const state = shallowCopy(recording.start);
    this.keyframes = [{ state: recording.start, nextPatch: 0 }];
    let lastMs = state.nowMs;
    recording.patches.forEach((patch, index) => {
      applyPatch(state, patch);
      if (patch.nowMs < lastMs + KEYFRAME_GAP_MS) return;
      this.keyframes.push({ state: shallowCopy(state), nextPatch: index + 1 });
      lastMs = patch.nowMs;
    });
  }

  stateAt(ms: number): State {
    const { patches, start } = this.recording;
    const keyframe = this.keyframes.findLast(({ state }) => state.nowMs <= ms) ?? { state: start, nextPatch: 0 };
    const state = shallowCopy(keyframe.state);
    for (let index = keyframe.nextPatch, patch = patches[index]; patch && patch.nowMs <= ms; patch = patches[++index])
      applyPatch(state, patch);
    return { ...state, nowMs: ms };
  }
}
