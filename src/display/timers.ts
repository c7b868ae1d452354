import { planOf, sectionState, stationState, type Interlocking } from '../interlocking/interlocking';
import type { Element } from '../station/model';
import { elementOf } from '../station/names';
import { minutesAndSeconds, signalTime } from './top-bar';

export interface Timer {
  element: Element;
  /** As the top bar has it, such as "RC 0:15". */
  text: string;
}

/** Every RC, call-on and NUZ that is counting down. Sections released together are one timer. */
export function runningTimers(il: Interlocking): Timer[] {
  const signals = new Set(Object.values(il.interlocking.routes).map((route) => planOf(il, route).from));
  const ofSignals = [...signals].flatMap((element) => {
    const time = signalTime(il, element);
    return time?.color === 'white' ? { element, text: time.text } : [];
  });
  const ofSections = il.layout.stations.flatMap((station) => {
    const sections = stationState(il, station).releasing.map((id) => elementOf(il.layout, 'section', id));
    const byDeadline = new Map(sections.toReversed().map((section) => [sectionState(il, section).nuzDueMs, section]));
    return [...byDeadline].flatMap(([dueMs, element]) =>
      dueMs === null ? [] : { element, text: `NUZ ${minutesAndSeconds(dueMs - il.nowMs)}` },
    );
  });
  return [...ofSignals, ...ofSections];
}
