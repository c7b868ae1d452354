/** What the control centre must hear of: telephone block (D1 320(6)) and points that delay trains (60(4)). */
import { spokenPlace } from '../../driver/places';
import { say } from '../../driver/radio';
import type { RunningTraffic, Traffic } from '../../driver/state';
import type { Element, ElementId } from '../../station/model';
import { timeValues } from '../../text/czech';
import { phrase } from '../../text/phrase';
import { describeFault, isOutOfOrder } from './fault-book';
import { note } from './log';

const subjectOf = (element: Element): ElementId => (element.kind === 'lineEnd' ? element.line.id : element.id);

function hindersTraffic(world: Traffic, element: Element): boolean {
  if (element.kind === 'lineEnd') return element.line.id in world.traffic.shift.telephone;
  return element.kind === 'points' && isOutOfOrder(world, element);
}

export const isNewsToControl = (world: Traffic, element: Element): boolean =>
  hindersTraffic(world, element) && !world.traffic.shift.toldControl.includes(subjectOf(element));

export function tellControl(run: RunningTraffic, element: Element): void {
  const values = { element: spokenPlace(run.layout, element.id) };
  const what =
    element.kind === 'lineEnd' ? phrase('talk.byTelephone', values) : { ...describeFault(run, element), values };
  run.traffic.shift.toldControl.push(subjectOf(element));
  say(run, phrase('party.control'), `control ${element.id}`, phrase('talk.controlKnows', { what })).station =
    element.station.id;
  note(run, element.station, phrase('log.toldControl', { what, ...timeValues(run.nowMs) }));
}

/** Once it is over, a new case is news again. */
export function forgetWhatIsOver(world: Traffic): void {
  const { shift } = world.traffic;
  shift.toldControl = shift.toldControl.filter((id) => {
    const element = world.layout.elements.get(id);
    return id in shift.telephone || (element !== undefined && hindersTraffic(world, element));
  });
}
