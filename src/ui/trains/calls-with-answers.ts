import type { RadioCall, Traffic } from '../../driver/state';
import { possible } from './Answers';

/** A later call on the same subject has superseded a call's answers. */
export function callsWithAnswers(world: Traffic): RadioCall[] {
  const calls = Object.values(world.traffic.radio);
  return calls.map((call) => {
    const superseded = calls.some(({ id, subject }) => id > call.id && subject === call.subject);
    return { ...call, answers: superseded ? [] : possible(world, call.answers) };
  });
}
