/** Who is on duty. */
import { required, resolveAs, resolveElement } from '../../station/lookup';
import { offerHandover } from '../shift/handover';
import type { TrainEvent } from './spec';

export const shiftEvents = {
  /** With `on`, the item about that element is wrong. */
  handover: {
    offeredAt: ({ traffic }, { kind }) =>
      traffic.office.duties && traffic.shift.handover?.phase !== 'onDuty' && kind !== 'detector',
    apply(run, { on }) {
      offerHandover(run, on === undefined ? undefined : resolveElement(run.layout, on));
      return [];
    },
  },
  /** Stations with the same surname are one desk, between which no messages pass. No surname frees the post. */
  seat: {
    apply(run, { on, text }) {
      const { id } = resolveAs(run.layout, 'station', required(on, 'on'));
      const { posts } = run.traffic.shift;
      // A handover is one desk's.
      run.traffic.shift.handover = null;
      if (text) posts[id] = text;
      else Reflect.deleteProperty(posts, id);
      return [];
    },
  },
} satisfies Record<string, TrainEvent>;
