/** Whose business a command, a train or a call is, where several people work one area. */
import { progressOf, progressOfTrain } from '../../driver/journeys';
import { driverOf, type RadioCall } from '../../driver/state';
import { findTrain, type Train } from '../../field/train';
import type { Command } from '../../grading/duty';
import { commands } from '../../interlocking/commands/table';
import { isCommand, resolveCommand, type CommandInput } from '../../simulation/input';
import type { World } from '../../simulation/world';
import { resolveElement, toList } from '../../station/lookup';
import type { Element, Station } from '../../station/model';
import { findElement } from '../../station/names';
import { chooseRoute } from '../../station/route-choice';
import { isPlainOffer, isSpoken } from './speaker';

/** On a shared line: the ids of the stations that hear it. All do where there are none. */
export type Addressed = RadioCall & { heardAt?: string[] };

/** A stretch of open line is the business of both its ends. */
function stationsAt(element: Element): Station[] {
  const section = element.kind === 'signal' && element.type === 'block' ? element.rear.section : element;
  const ends = section.kind === 'section' && section.line ? Object.values(section.line.ends) : [];
  return ends.length > 0 ? ends.map(({ station }) => station) : [element.station];
}

const headSection = ({ layout }: World, { path }: Train) => layout.segments[path.at(-1)?.segment ?? -1]?.section;

/** The station that the train is in, or the two that it is between. One yet to enter is its first station's. */
function stationsOfTrain(world: World, number: string): Station[] {
  const train = findTrain(world, number);
  const section = train && headSection(world, train);
  if (section) return stationsAt(section);
  const { service, call } = progressOf(world, number) ?? {};
  const station = (call ?? service?.calls.at(-1))?.station;
  return station ? [station] : [];
}

/** The one station on which the train's going on depends. */
export function stationAhead(world: World, number: string): Station | undefined {
  const train = findTrain(world, number);
  const near = stationsOfTrain(world, number);
  if (!train || near.length < 2) return near[0];
  const signal = world.layout.elements.get(driverOf(world, train).stopSignal?.id ?? ('' as Element['id']));
  return near.find((station) => station === (progressOfTrain(world, train)?.call ?? signal)?.station) ?? near[0];
}

/** None, for a call that concerns no place. */
function stationsHearing(world: World, { station, from, party, text }: RadioCall): Station[] {
  if (station ?? from) return world.layout.stations.filter(({ id }) => id === station || id === from);
  const { train, element } = { ...text.values, ...party.values };
  if (typeof train === 'string') return stationsOfTrain(world, train);
  const place = typeof element === 'string' ? findElement(world.layout, element) : undefined;
  return place ? stationsAt(place) : [];
}

/** Notes who hears each new call. `callers` are the stations of the trainee whose command has drawn them. */
export function addressCalls(world: World, callers: string[]): void {
  const { radio, office } = world.traffic;
  for (let id = office.calls, call: Addressed | undefined; (call = radio[id]) && !call.heardAt; id--) {
    const heard = stationsHearing(world, call).map((station) => station.id);
    // All hear an emergency.
    call.heardAt = call.urgent ? [] : [...new Set([...heard, ...callers])];
  }
}

function stationsCommanded({ layout }: World, input: CommandInput): Station[] {
  const { element, args } = resolveCommand(layout, input);
  const target = commands[input.cmd].target(element) ?? element;
  // A compound route may lead on through the next station.
  const parts =
    target.kind === 'signal' && args.to
      ? (['VC', 'PC'] as const).flatMap(
          (kind) => chooseRoute(kind, target, args.to ?? target.rear.section, args.via) ?? [],
        )
      : [];
  return [target, ...(args.sections ?? []), ...parts.map(({ from }) => from)].map(({ station }) => station);
}

/** For each thing that the command touches, the stations of which one must be the sender's. */
function claimsOf(world: World, input: Command): Station[][] {
  if (input.cmd === 'acknowledge' || input.cmd === 'STAV') return [];
  if (isCommand(input)) return stationsCommanded(world, input).map((station) => [station]);
  // A danger is anybody's to act on.
  if (input.cmd === 'emergencyStop') return [];
  if (isSpoken(input) && !isPlainOffer(world, input))
    return toList(input.on ?? []).map((name) => [resolveElement(world.layout, name).station]);
  const { restrictions } = world.etcs.rbc;
  const restriction = /^(de)?activateRestriction|^deleteRestriction/.test(input.cmd)
    ? restrictions.findLast(({ id }) => id === (input.entry ?? id))
    : undefined;
  const named = [...(restriction?.sections ?? []), ...toList(input.on ?? []), ...(input.signals ?? [])].map((name) =>
    stationsAt(resolveElement(world.layout, name)),
  );
  return input.train === undefined ? named : [...named, stationsOfTrain(world, input.train)];
}

/** A station that the command would act on and that is not among `own`. */
export const foreignStation = (world: World, input: Command, own: string[]): Station | undefined =>
  claimsOf(world, input).find((some) => some.length > 0 && !some.some(({ id }) => own.includes(id)))?.[0];
