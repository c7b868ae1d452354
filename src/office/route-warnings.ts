/** What the desk says before a command: the interlocking's warnings, and those that need to know the train. */
import { progressOf, type Progress } from '../driver/journeys';
import { driverOf, type Traffic } from '../driver/state';
import { trackAhead } from '../field/track-ahead';
import { motionAt } from '../field/train';
import { isOpen } from '../interlocking/aspects';
import type { Arguments } from '../interlocking/commands/spec';
import { warningsOf, type CommandCode } from '../interlocking/commands/table';
import { lineState } from '../interlocking/interlocking';
import { when, type Obstacle } from '../interlocking/obstacle';
import type { Element, RoutePlan, Signal } from '../station/model';
import { chooseRoute } from '../station/route-choice';
import { firstSectionOf } from '../timetable/places';
import { leadsTo, otherTracksTo } from './lookahead/ways';

/** The train that will take the next route from the signal: the nearest that it holds, or else the next one expected. */
export function trainAwaiting(world: Traffic, signal: Signal) {
  const { line } = signal.rear.section;
  const coming = Object.values(world.field.trains).flatMap((train) => {
    if (!train.powered || train.direction !== signal.facing) return [];
    const atM = trackAhead(world, train).stretches.find((stretch) => stretch.signal === signal)?.endM;
    const isOnItsLine =
      line !== undefined && world.layout.segments[train.path.at(-1)?.segment ?? -1]?.section.line === line;
    if (atM === undefined && !isOnItsLine) return [];
    const distanceM = (atM ?? Number.MAX_SAFE_INTEGER) - motionAt(train, world.nowMs).headM;
    return [{ ...train, distanceM, progress: progressOf(world, driverOf(world, train).journey) }];
  });
  const [nearest] = coming.sort((a, b) => a.distanceM - b.distanceM);
  if (nearest || !line || lineState(world, line).direction !== signal.facing) return nearest;
  const progress = world.traffic.office.approaching
    .map((number) => progressOf(world, number))
    .find((expected) => expected?.service.entry?.line === line);
  return progress && { number: progress.service.number, ...progress.service.performance, progress };
}

/** Whether the train could no longer reach the line that it is to leave by, nor another track to the same place. */
function leadsAstray({ from, target, endSignal }: RoutePlan, progress: Progress | undefined): boolean {
  const call = progress?.service.calls.slice(progress.journey.call).find(({ station }) => station === from.station);
  if (!call) return false;
  if (call.exit?.departure !== from.facing) return target.line !== undefined;
  const firstSections = [call.exit, ...otherTracksTo(call.exit)].map(firstSectionOf);
  return !firstSections.some((section) => section === target || leadsTo(endSignal, section));
}

function trainWarnings(world: Traffic, from: Signal, { to, via }: Arguments): Obstacle[] {
  const last = to && chooseRoute('VC', from, to, via)?.at(-1);
  const train = last && trainAwaiting(world, from);
  if (!last || !train) return [];
  const { target, endSignal } = last;
  const goesOn = target.line !== undefined || (endSignal !== undefined && isOpen(world, endSignal));
  return [
    ...when(!goesOn && train.lengthM > target.lengthM, 'tooLong', target, train.number),
    ...when(leadsAstray(last, train.progress), 'wrongWay', target, train.number),
  ];
}

export function deskWarnings(world: Traffic, code: CommandCode, element: Element, args: Arguments): Obstacle[] {
  const isForTrain = element.kind === 'signal' && ['VC', 'VCRP', 'PN'].includes(code);
  return [...warningsOf(world, code, element, args), ...(isForTrain ? trainWarnings(world, element, args) : [])];
}
