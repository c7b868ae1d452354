/** What two dispatchers agree on for a whole line track. `on` is the speaker's line end, or a section of the line. */
import type { RunningTraffic, Traffic } from '../../driver/state';
import { isAutomatic } from '../../interlocking/access';
import { lineState } from '../../interlocking/interlocking';
import { lineChanged } from '../../interlocking/line-block';
import { obstacle, when, type Obstacle } from '../../interlocking/obstacle';
import { lineEndOf } from '../../station/lines';
import { InvalidInput, required, resolveElement } from '../../station/lookup';
import { opposite, type LineEnd } from '../../station/model';
import { phrase } from '../../text/phrase';
import { movementsOn } from '../shift/movements';
import { partyAt, speak, talkOver } from '../shift/parties';
import { endTelephoneBlock, setOneWay, startTelephoneBlock } from '../shift/telephone-block';
import { agreed } from '../shift/wordings';
import { isByTelephone, tracksBeside } from '../shift/working';
import { nameIn, type Args, type TrafficCommand } from './spec';

function endFor(world: Traffic, args: Args): LineEnd {
  const name = required(nameIn(args), 'on');
  const element = resolveElement(world.layout, name);
  const end = element.kind === 'lineEnd' ? element : element.kind === 'section' ? lineEndOf(element) : undefined;
  if (!end) throw new InvalidInput(phrase('input.notOnLine', { name }));
  return (isAutomatic(world, end.station) ? end.line.ends[end.departure] : undefined) ?? end;
}

const onLine = (
  obstacles: (world: Traffic, end: LineEnd) => Obstacle[],
  apply: (run: RunningTraffic, end: LineEnd, args: Args) => void,
): TrafficCommand => ({
  obstacles(world, args) {
    const end = endFor(world, args);
    return talkOver(world, end.line) ? obstacles(world, end) : [obstacle('oneDispatcher', end)];
  },
  apply: (run, args) => apply(run, endFor(run, args), args),
});

const trainsOut = (world: Traffic, { line }: LineEnd) =>
  movementsOn(world, line).filter(({ place }) => place !== 'waiting');

const wayOfUse = (isOneWay: boolean) =>
  onLine(
    (world, end) => [
      ...when(tracksBeside(end.line, world.layout).length < 2 || end.line.block === 'oneWay', 'notTwoWayDouble', end),
      ...when(end.line.id in world.traffic.shift.oneWay === isOneWay, isOneWay ? 'alreadySo' : 'notSo', end),
      ...trainsOut(world, end).flatMap(({ direction, train }) =>
        when(direction !== end.line.startDirection, 'opposingTrain', { id: train }),
      ),
    ],
    (run, { line }) => setOneWay(run, line, isOneWay),
  );

/** Clause 315(4). It holds the trains of every track to that neighbour. */
const holding = (holds: boolean) =>
  onLine(
    (world, end) =>
      when(world.traffic.shift.holding.includes(end.line.id) === holds, holds ? 'alreadySo' : 'notSo', end),
    (run, { line, departure }) => {
      const { shift } = run.traffic;
      const tracks = tracksBeside(line, run.layout);
      const others = shift.holding.filter((id) => !tracks.some((track) => track.id === id));
      shift.holding = [...others, ...(holds ? tracks.map(({ id }) => id) : [])];
      const [own, neighbour] = [partyAt(run, line, opposite(departure)), partyAt(run, line, departure)];
      speak(
        run,
        own,
        neighbour,
        `hold ${line.id}`,
        phrase(holds ? 'say.holdTrains' : 'talk.releaseTrains', { name: own.surname }),
      );
      if (!neighbour.isPerson) speak(run, neighbour, own, `hold ${line.id}`, agreed(neighbour.surname));
      for (const track of tracks) lineChanged(run, track);
    },
  );

export const blockCommands = {
  startTelephoneBlock: onLine(
    (world, end) => when(isByTelephone(world, end.line), 'alreadyByTelephone', end),
    (run, { line }, { text }) => startTelephoneBlock(run, line, text?.trim()),
  ),
  endTelephoneBlock: onLine(
    (world, end) => {
      const { failed, stuck } = lineState(world, end.line);
      if (!(end.line.id in world.traffic.shift.telephone))
        return [obstacle(end.line.block === 'telephone' ? 'noBlockEquipment' : 'notSo', end)];
      return [
        ...when(failed || stuck, 'awaitMaintainer', end),
        ...trainsOut(world, end).flatMap(({ clearsBack, train }) => when(clearsBack, 'lastTrainOut', { id: train })),
      ];
    },
    (run, { line }) => endTelephoneBlock(run, line),
  ),
  startOneWay: wayOfUse(true),
  endOneWay: wayOfUse(false),
  holdTrains: holding(true),
  releaseTrains: holding(false),
} satisfies Record<string, TrafficCommand>;
