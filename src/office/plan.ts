/** The dispatcher's changes to the timetable, which automatic route setting follows. */
import type { CallPlan, Traffic } from '../driver/state';
import { ownRow } from '../field/train';
import type { Section } from '../station/model';
import type { Service } from '../timetable/schedule';

function change({ traffic: { office } }: Traffic, { number }: Service, call: number, changes: CallPlan): void {
  const plan = ownRow(office.plan, number) ?? {};
  office.plan = { ...office.plan, [number]: { ...plan, [call]: { ...plan[call], ...changes } } };
}

export function planTrack(world: Traffic, service: Service, call: number, track: Section | undefined): void {
  const planned = ownRow(world.traffic.office.plan, service.number)?.[call]?.track ?? service.calls[call]?.track?.id;
  if (track && track.id !== planned) change(world, service, call, { track: track.id });
}
