/** The log application refuses a message that D1 forbids, but a dispatcher who tries to give it has erred all the same. */
import type { TrafficCode } from '../driver/input';
import { obstaclePhrase, type Reason } from '../interlocking/obstacle';
import { movementFor } from '../office/commands/message-commands';
import { trafficObstacles } from '../office/commands/table';
import { trackObstacles } from '../office/shift/movements';
import { lineOf, receiverOf } from '../office/shift/parties';
import type { ClauseId } from '../rulebook/ids';
import { isCommand } from '../simulation/input';
import { phrase } from '../text/phrase';
import type { Duty } from './duty';
import { faultIf, slip, unsafe } from './finding';

type Guards = Partial<Record<Reason, ClauseId>>;

const closed = (clause: ClauseId): Guards => ({ lineClosed: clause, stationShut: clause });

const GUARDS: Partial<Record<TrafficCode, Guards>> = {
  announce: { ...closed('D1 296(8)'), tooEarly: 'D1 297(1)' },
  confirmAnnouncement: closed('D1 296(8)'),
  offerTrain: {
    ...closed('D1 312(7)'),
    tooEarly: 'D1 312(9)',
    notClearedBack: 'D1 312(6)',
    opposingTrain: 'D1 312(6)',
    vehiclesOnLine: 'D1 312(6)',
  },
  acceptTrain: closed('D1 312(7)'),
  clearBack: { notArrived: 'D1 316(4)', entryNotAtStop: 'D1 316(4)', wholeUnknown: 'D1 316(4)' },
  endTelephoneBlock: { awaitMaintainer: 'D1 321(2)', lastTrainOut: 'D1 333(16)' },
};

export const messageGuards: Duty = {
  command(world, input) {
    if (isCommand(input)) return [];
    const guards = GUARDS[input.cmd];
    if (!guards) return [];
    const act = phrase(`cmd.${input.cmd}`);
    const offered =
      input.cmd === 'acceptTrain' ? movementFor(world, input, receiverOf, ({ word }) => word === 'offered') : undefined;
    const forbidden = trafficObstacles(world, input).flatMap((obstacle) => {
      const clause = guards[obstacle.reason];
      return clause
        ? [{ ...slip(clause, 'forbiddenMessage', { act, cause: obstaclePhrase(obstacle) }), attempt: true as const }]
        : [];
    });
    if (!offered || forbidden.length > 0) return forbidden.slice(0, 1);
    const { train } = offered;
    const element = receiverOf(world, offered).end?.id ?? offered.line;
    return [
      ...trackObstacles(world, { ...offered, line: lineOf(world, offered) }).map((cause) =>
        unsafe('D1 312(6)', 'acceptedOntoTrain', { train, element, cause: obstaclePhrase(cause) }),
      ),
      ...faultIf(offered.flaw, slip('D1 312(29)', 'acceptedBadWording', { train, element })),
    ].slice(0, 1);
  },
};
