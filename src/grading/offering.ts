import { progressOf } from '../driver/journeys';
import { hasDuties } from '../driver/state';
import { phrase } from '../text/phrase';
import type { Duty, Fault } from './duty';
import { isByTelephone } from '../office/shift/working';

/** In an exercise without `duties`, neighbours offer every train, and none may leave before it is accepted. */
export const offering: Duty = {
  watch(world) {
    const { seen, goals } = world.training.lesson;
    if (goals.length === 0 || hasDuties(world)) return [];
    const numbers = Object.values(world.traffic.drivers).flatMap(({ journey }) => journey ?? []);
    seen.trains = seen.trains.filter((number) => numbers.includes(number));
    return numbers.flatMap((number): Fault[] => {
      const { journey, service, call } = progressOf(world, number) ?? {};
      if (!service || call || journey?.onward === 'accepted' || seen.trains.includes(number)) return [];
      const line = service.calls.at(-1)?.exit?.line;
      // Telephone block has its own offers, and its own duty.
      if (line && isByTelephone(world, line)) return [];
      seen.trains.push(number);
      const values = { train: service.becomes ?? number };
      const [text, advice] = [phrase('finding.notOffered', values), phrase('advice.notOffered', values)];
      return [{ severity: 'procedure', clause: 'D1 312(2)', text, advice, points: 3 }];
    });
  },
};
