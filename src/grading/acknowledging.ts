import { pendingMessages } from '../interlocking/messages';
import { phrase } from '../text/phrase';
import type { Duty, Fault } from './duty';

const WITHIN_MS = 120_000;

export const acknowledging: Duty = {
  watch(world) {
    const { seen } = world.training.lesson;
    const faults: Fault[] = [];
    for (const message of world.interlocking.desk.messages) {
      const { id, atMs, text, acknowledged } = message;
      if (id <= seen.messages || (!acknowledged && atMs + WITHIN_MS > world.nowMs)) continue;
      if (pendingMessages(world).includes(message))
        faults.push({
          severity: 'procedure',
          clause: 'Practice messages',
          text: phrase('finding.unacknowledged', { message: text }),
          advice: phrase('advice.unacknowledged'),
        });
      seen.messages = id;
    }
    return faults;
  },

  dueMs(world) {
    const { messages } = world.training.lesson.seen;
    const oldest = world.interlocking.desk.messages.find(({ id, acknowledged }) => id > messages && !acknowledged);
    return oldest && oldest.atMs + WITHIN_MS;
  },
};
