import { Host } from '../simulation/host';
import { copyOf, stageOf, type Setup } from '../simulation/world';
import { exerciseOf } from './exercise';
import { Lesson, startingState } from './lesson';
import { newRecording, type Recording } from './recording';

/** The exercise's solution, played to its end and recorded like anyone's run. */
export function modelRun(given: Setup): Recording | undefined {
  const exercise = exerciseOf(given);
  if (!exercise?.solution) return undefined;
  const setup: Setup = { ...given, play: 'solution' };
  const stage = stageOf(setup);
  const state = startingState(setup, stage);
  const lesson = new Lesson(setup, stage, copyOf(state));
  const host = new Host(lesson, { paused: true, speed: 1 }, 0, state);
  const recording = newRecording(setup, state);
  do {
    const ms = lesson.simulation.training.lesson.outcome ? 0 : lesson.nextEventMs() - recording.endMs;
    const { patches, nowMs } = host.receive({ type: 'advance', ms, id: '' }, 0);
    recording.patches.push(...patches);
    recording.endMs = nowMs;
  } while (!lesson.simulation.training.lesson.outcome);
  return recording;
}
