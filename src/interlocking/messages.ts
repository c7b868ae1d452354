import { designationOf } from '../station/detectors';
import type { Element, Station } from '../station/model';
import { elementOf } from '../station/names';
import type { TextKey } from '../text/catalogue';
import { phrase } from '../text/phrase';
import { stationState, type Interlocking, type Running } from './interlocking';

const MAX_MESSAGES = 200;

type KindIn<Key> = Key extends `message.${infer Name}` ? Name : never;
type MessageKind = KindIn<TextKey>;

/** Clause 4.6 of the KO and PCN letter, which we apply to every fault message. */
function reachesOperator(il: Interlocking, station: Station): boolean {
  const { control } = stationState(il, station);
  return control === 'handingOver' || (control === 'here' && il.interlocking.desk.operator?.permission === 'B');
}

export function raiseMessage(run: Running, element: Element, kind: MessageKind): void {
  const { desk, counters } = run.interlocking;
  const { station } = element;
  const reachable = !stationState(run, station).communicationLost || kind === 'communicationLost';
  desk.messages.push({
    id: ++counters.messages,
    atMs: run.nowMs,
    station: station.id,
    element: element.id,
    text: phrase(`message.${kind}`, { element: element.kind === 'detector' ? designationOf(element) : element.name }),
    delivered: reachable && reachesOperator(run, station),
    acknowledged: false,
  });
  if (desk.messages.length > MAX_MESSAGES) {
    desk.messages.splice(
      Math.max(
        0,
        desk.messages.findIndex(({ acknowledged }) => acknowledged),
      ),
      1,
    );
  }
}

/** Messages that nobody could receive are kept until somebody can. */
export function deliverMessages(run: Running): void {
  for (const message of run.interlocking.desk.messages.filter(({ delivered }) => !delivered)) {
    const station = elementOf(run.layout, 'station', message.station);
    message.delivered = reachesOperator(run, station) && !stationState(run, station).communicationLost;
  }
}

export const pendingMessages = (il: Interlocking) =>
  il.interlocking.desk.messages.filter(
    ({ delivered, acknowledged, station }) =>
      delivered && !acknowledged && reachesOperator(il, elementOf(il.layout, 'station', station)),
  );
