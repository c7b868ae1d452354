import { phrase } from '../text/phrase';
import type { Duty } from './duty';

export const accidents: Duty = {
  watch(world) {
    const { seen } = world.training.lesson;
    const { latest, count } = world.field.incidents;
    const fresh = count > seen.incidents ? latest.slice(seen.incidents - count) : [];
    seen.incidents = count;
    return fresh.map(({ kind, train, element }) => ({
      severity: 'safety',
      clause: 'Practice accidents',
      text: phrase(`incident.${kind}`, { train, element }),
      advice: phrase('advice.accident'),
      element,
    }));
  },
};
