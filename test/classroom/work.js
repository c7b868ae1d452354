import { expect } from 'vitest';
import { actsOf, finalState } from '../../src/training/recording';
import { refusedFor } from './trainee';

export const label = (number) => ({ cmd: 'STIT', on: '1K', text: `note ${number}` });
export const labelsIn = ({ patches }) => actsOf(patches).flatMap(({ input }) => input.text ?? []);

/** Gives numbered commands, each after the last is acknowledged, until it is stopped. */
export function keepWorking(desk) {
  const work = { acknowledged: [], isStopped: false };
  const working = (async () => {
    while (!work.isStopped) {
      const input = label(work.acknowledged.length);
      const result = await desk.give(input);
      if (result.status === 'done') work.acknowledged.push(input.text);
      else expect(result).toEqual(refusedFor('classCannotSave'));
    }
  })();
  work.stop = () => {
    work.isStopped = true;
    return working;
  };
  return work;
}

/** The stored run has each acknowledged command once and in order, and the desk shows the same. */
export async function expectKept(lesson, desk, acknowledged) {
  const stored = await lesson.ask('GET', `/runs/${desk.run.id}`);
  expect(labelsIn(stored)).toEqual(acknowledged);
  expect(labelsIn(desk.run.recording)).toEqual(acknowledged);
  expect(desk.world.interlocking).toEqual(finalState(stored).interlocking);
}
