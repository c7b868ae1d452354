/** The messages about one train that a person gives to a neighbour. `on` names the speaker's line end. */
import type { Movement } from '../../driver/shift-state';
import { driverOf, type RunningTraffic, type Traffic } from '../../driver/state';
import { driverConfirms } from '../../driver/radio';
import { ownRow } from '../../field/train';
import { isAutomatic } from '../../interlocking/access';
import { obstacle, obstaclePhrase, when, type Obstacle, type Reason } from '../../interlocking/obstacle';
import { required, resolveElement } from '../../station/lookup';
import { opposite, type Element, type Station } from '../../station/model';
import { MINUTE_MS } from '../../text/durations';
import { clockTime } from '../../text/czech';
import { phrase } from '../../text/phrase';
import { bodyOf, departureOf, wholeMinute, type Departure } from '../shift/departures';
import { logAt, remark } from '../shift/log';
import * as messages from '../shift/messages';
import {
  clearingObstacles,
  closureObstacles,
  isAgreed,
  isComplete,
  noticeObstacles,
  pendingFor,
  trainsAhead,
} from '../shift/movements';
import { partyAt, receiverOf, senderOf, speakAt, talkOver, lineOf, type Party } from '../shift/parties';
import { openTrack } from '../shift/sending';
import { plain, trackValues } from '../shift/wordings';
import { messageFor, tracksBeside } from '../shift/working';
import { nameIn, type Args, type TrafficCommand } from './spec';

function placeOf({ layout }: Traffic, args: Args): Element | undefined {
  const name = nameIn(args);
  return name === undefined ? undefined : resolveElement(layout, name);
}

/** A section of a line belongs to both of its stations. */
function isSpeaker(world: Traffic, station: Station | undefined, place: Element | undefined): boolean {
  if (!station || isAutomatic(world, station)) return false;
  const ends = place?.kind === 'section' ? Object.values(place.line?.ends ?? {}) : [];
  return (
    !place ||
    place.station === station ||
    (isAutomatic(world, place.station) && ends.some((end) => end.station === station))
  );
}

export function departureFor(world: Traffic, args: Args): Departure | undefined {
  const place = placeOf(world, args);
  const departure = departureOf(world, required(args.train, 'train'), (station) => isSpeaker(world, station, place));
  if (!departure) return undefined;
  const end =
    place?.kind === 'lineEnd'
      ? place
      : place?.kind === 'section'
        ? Object.values(place.line?.ends ?? {}).find((own) => own.departure === departure.direction)
        : undefined;
  const isOwn = end?.station === departure.line.ends[opposite(departure.direction)]?.station;
  if (!end || !isOwn || !talkOver(world, end.line))
    return { ...departure, line: openTrack(world, departure.line, departure.direction) };
  const isBeside = tracksBeside(departure.line, world.layout).includes(end.line);
  return { ...departure, line: end.line, direction: isBeside ? departure.direction : end.departure };
}

function notice(
  kind: 'announcement' | 'offer',
  give: (run: RunningTraffic, movement: Movement) => void,
): TrafficCommand {
  return {
    obstacles(world, args) {
      const departure = departureFor(world, args);
      const subject = { id: args.train ?? '' };
      if (!departure) return [obstacle('noDeparture', subject)];
      const { line, direction, key } = departure;
      const given = pendingFor(world, key, partyAt(world, line, opposite(direction)).name);
      if ((messageFor(world, line) === 'offer') !== (kind === 'offer'))
        return [obstacle(kind === 'offer' ? 'notByTelephone' : 'needsOffer', line)];
      return given && given.word !== 'refused'
        ? [obstacle('alreadyNotified', subject)]
        : noticeObstacles(world, departure);
    },
    apply(run, args) {
      const departure = departureFor(run, args);
      if (departure) give(run, messages.begin(run, departure));
    },
  };
}

type Role = (world: Traffic, movement: Movement) => Party;

export function movementFor(
  world: Traffic,
  args: Args,
  speaker: Role,
  fits: (movement: Movement) => boolean,
): Movement | undefined {
  const [train, place] = [required(args.train, 'train'), placeOf(world, args)];
  return world.traffic.shift.movements.find(
    (movement) =>
      (movement.train === train || movement.key === train) &&
      fits(movement) &&
      (place?.kind !== 'lineEnd' || place.line.id === movement.line) &&
      talkOver(world, lineOf(world, movement)) &&
      isSpeaker(world, speaker(world, movement).end?.station, place),
  );
}

interface Message {
  speaker: Role;
  fits(movement: Movement): boolean;
  /** Why it is refused where no movement fits. */
  otherwise: Reason;
  obstacles?(world: Traffic, movement: Movement, args: Args): Obstacle[];
  give(run: RunningTraffic, movement: Movement, args: Args): void;
}

const message = (spec: Message): TrafficCommand => ({
  obstacles(world, args) {
    const movement = movementFor(world, args, spec.speaker, (candidate) => spec.fits(candidate));
    return movement
      ? (spec.obstacles?.(world, movement, args) ?? [])
      : [obstacle(spec.otherwise, { id: args.train ?? '' })];
  },
  apply(run, args) {
    const movement = movementFor(run, args, spec.speaker, (candidate) => spec.fits(candidate));
    if (movement) spec.give(run, movement, args);
  },
});

const isWaiting = ({ place }: Movement) => place === 'waiting';
const owesClearing = (movement: Movement) => movement.clearsBack && !isWaiting(movement);
const reasonIn = ({ text }: Args) => (text?.trim() ? plain(text.trim()) : undefined);

export const offerByTelephone = notice('offer', messages.offer);

export const acceptByTelephone = message({
  speaker: receiverOf,
  fits: ({ word }) => word === 'offered',
  otherwise: 'notOffered',
  obstacles: closureObstacles,
  give: (run, movement) => messages.accept(run, movement),
});

export const messageCommands = {
  announce: notice('announcement', messages.announce),
  confirmAnnouncement: message({
    speaker: receiverOf,
    fits: ({ word }) => word === 'announced',
    otherwise: 'notAnnounced',
    obstacles: closureObstacles,
    give: (run, movement) => messages.confirm(run, movement),
  }),
  refuseTrain: message({
    speaker: receiverOf,
    fits: (movement) => isWaiting(movement) && (movement.word === 'offered' || movement.word === 'announced'),
    otherwise: 'notOffered',
    give(run, movement, args) {
      const [cause] = [
        ...closureObstacles(run, movement),
        ...trainsAhead(run, { ...movement, line: lineOf(run, movement) }),
      ];
      const text = reasonIn(args) ?? (cause && obstaclePhrase(cause));
      const minutes = messages.REFUSAL_MS / MINUTE_MS;
      messages.refuse(
        run,
        movement,
        text ? phrase('talk.reasonFor', { text, minutes }) : phrase('talk.busy', { minutes }),
      );
    },
  }),
  inviteOffer: message({
    speaker: receiverOf,
    fits: ({ word }) => word === 'refused',
    otherwise: 'notRefused',
    give: messages.invite,
  }),
  cancelDeparture: message({
    speaker: senderOf,
    fits: (movement) => isWaiting(movement) && movement.word !== 'refused',
    otherwise: 'notAnnounced',
    give: (run, movement, args) => messages.cancel(run, movement, reasonIn(args)),
  }),
  demandWording: message({
    speaker: (world, movement) => (movement.word === 'offered' ? receiverOf : senderOf)(world, movement),
    fits: (movement) => isWaiting(movement) && (movement.word === 'offered' || isAgreed(movement)),
    otherwise: 'nothingToRepeat',
    give(run, movement) {
      const { word, train } = movement;
      (word === 'offered' ? messages.receiverSays : messages.senderSays)(
        run,
        movement,
        phrase('talk.demandWording', { train }),
      );
      (word === 'offered' ? messages.offer : word === 'accepted' ? messages.accept : messages.confirm)(run, movement);
    },
  }),
  askTrain: message({
    speaker: receiverOf,
    fits: ({ place, word }) => place === 'onLine' && word === 'none',
    otherwise: 'noUnknownTrain',
    give(run, movement) {
      messages.receiverSays(run, movement, phrase('talk.whichTrain', { station: senderOf(run, movement).name }));
      Object.assign(movement, { word: 'confirmed', flaw: null });
      const row = logAt(run, movement, 'in');
      if (row) row.neighbourLeftMs = wholeMinute(movement.placeMs);
      remark(run, row, phrase('log.unannounced'));
      messages.reportDeparture(run, movement, movement.placeMs);
    },
  }),
  askArrival: message({
    speaker: senderOf,
    fits: owesClearing,
    otherwise: 'noClearingDue',
    give(run, movement) {
      messages.askArrival(run, movement);
      if (receiverOf(run, movement).isPerson) return;
      const isIn = !clearingObstacles(run, movement).some(({ reason }) => reason !== 'wholeUnknown');
      (isIn ? messages.clearBack : messages.sayOccupied)(run, movement);
    },
  }),
  clearBack: message({
    speaker: receiverOf,
    fits: owesClearing,
    otherwise: 'noClearingDue',
    obstacles: clearingObstacles,
    give: messages.clearBack,
  }),
  lineOccupied: message({
    speaker: receiverOf,
    fits: owesClearing,
    otherwise: 'noClearingDue',
    give: messages.sayOccupied,
  }),
  askWhole: message({
    speaker: receiverOf,
    fits: ({ place, whole }) => place === 'arrived' && !whole,
    otherwise: 'notArrived',
    give(run, movement) {
      const { train, key } = movement;
      const { name: station, end } = receiverOf(run, movement);
      const track = ownRow(run.traffic.shift.stays, key)?.track ?? '';
      if (end)
        speakAt(
          run,
          end.station,
          phrase('party.driver', { train }),
          phrase('say.askWhole', { train, station, ...trackValues(track, 'accusative') }),
        );
      movement.whole = isComplete(run, movement);
      driverConfirms(
        run,
        train,
        phrase(movement.whole ? 'say.whole' : 'talk.notWhole', { train, station, ...trackValues(track, 'locative') }),
      );
    },
  }),
  reportHeld: message({
    speaker: receiverOf,
    fits: ({ place, heldMs, heldReported }) => place === 'onLine' && heldMs !== null && !heldReported,
    otherwise: 'notHeld',
    obstacles(world, { key, train }) {
      const body = bodyOf(world, key);
      return when(!body || !driverOf(world, body).wait, 'notHeld', { id: train });
    },
    give(run, movement) {
      const values = {
        train: movement.train,
        time: clockTime(movement.heldMs ?? 0),
        name: receiverOf(run, movement).surname,
      };
      movement.heldReported = true;
      messages.receiverSays(run, movement, phrase('talk.held', values));
    },
  }),
} satisfies Record<string, TrafficCommand>;
