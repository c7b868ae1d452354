/** A message or an entry in a book is made in the name of one station. On a shared line that must be the sender's. */
import type { TrafficInput } from '../../driver/input';
import { hasDuties } from '../../driver/state';
import { blockCommands } from '../../office/commands/block-commands';
import { departureFor, messageCommands } from '../../office/commands/message-commands';
import { nameIn } from '../../office/commands/spec';
import { trafficObstacles } from '../../office/commands/table';
import { speaksByD1 } from '../../office/shift/sending';
import type { Input } from '../../simulation/input';
import type { World } from '../../simulation/world';
import { findElement } from '../../station/names';

const SPOKEN = [
  ...Object.keys(messageCommands),
  ...Object.keys(blockCommands),
  'acceptTrain',
  'offerTrain',
  'logRemark',
];

export const isSpoken = (input: Input): input is TrafficInput => 'cmd' in input && SPOKEN.includes(input.cmd);

/** Outside D1, an offer and its acceptance concern the train alone, whichever station is named. */
export function isPlainOffer(world: World, input: TrafficInput): boolean {
  if (hasDuties(world)) return false;
  if (input.cmd === 'acceptTrain')
    return !world.traffic.shift.movements.some(
      ({ train, key, word }) => word === 'offered' && [train, key].includes(input.train ?? ''),
    );
  const line = input.cmd === 'offerTrain' ? departureFor(world, input)?.line : undefined;
  return input.cmd === 'offerTrain' && !(line && speaksByD1(world, line));
}

/** Fills in the sender's station where none is named, and their end of a line where a stretch of it is. */
export function inOwnName(world: World, input: TrafficInput, own: string[]): TrafficInput {
  const name = nameIn(input);
  if (name === undefined) {
    if (Object.hasOwn(blockCommands, input.cmd)) return input;
    return { ...input, on: own.find((on) => trafficObstacles(world, { ...input, on }).length === 0) ?? own[0] };
  }
  const place = findElement(world.layout, name);
  const ends = place?.kind === 'section' ? Object.values(place.line?.ends ?? {}) : [];
  const isOwn = place && own.includes(place.station.id);
  return { ...input, on: (isOwn ? undefined : ends.find(({ station }) => own.includes(station.id))?.id) ?? name };
}
