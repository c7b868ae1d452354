import type { Change } from '../simulation/patch';
import type { Aid } from '../simulation/training-state';
import { cutAt, cutBeforeActsAt, finalState, type Recording } from './recording';

/** Findings stay hidden, and the clock goes only forward, until an exam has ended. */
export function isExamUnderWay(recording: Recording): boolean {
  const { exam, outcome } = finalState(recording).training.lesson;
  return exam && !outcome;
}

/**
 * A run that goes on from an earlier moment of this one. It keeps every aid that was had in the part thrown away, and
 * the rewind itself. `retry` also drops what the trainee did in that very moment.
 */
export function rewound(recording: Recording, toMs: number, retry = false): Recording {
  const { setup, endMs } = recording;
  const { aids, exam, outcome } = finalState(recording).training.lesson;
  const cut = (retry ? cutBeforeActsAt : cutAt)(recording, toMs);
  // Going on from the end of a finished run changes nothing about its result.
  if (outcome && !setup.play && finalState(cut).training.lesson.outcome) return cut;
  const aid: Aid = setup.play ? { kind: 'solution', atMs: toMs } : { kind: 'rewind', atMs: endMs, toMs };
  const changes: Change[] = [
    ['training', 'lesson', 'aids', [...aids, aid]],
    ['training', 'lesson', 'exam', exam && !outcome],
  ];
  return {
    ...cut,
    setup: { ...setup, play: undefined },
    patches: [...cut.patches, { nowMs: toMs, changes, stations: [] }],
  };
}
