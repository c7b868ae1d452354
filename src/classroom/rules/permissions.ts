/** What a trainee may do. The instructor may do all that the schema of requests allows. */
import type { AssignmentKind } from '../../connection/classroom-protocol';
import type { Rights } from '../../connection/transport';
import { isContainer } from '../../files/validate';
import { obstacle, type Reason } from '../../interlocking/obstacle';
import type { Result } from '../../simulation/input';
import type { Request } from '../../simulation/protocol';
import type { World } from '../../simulation/world';
import { InvalidInput } from '../../station/lookup';
import type { Assignment } from '../store/assignments';
import { foreignStation } from './posts';
import { inOwnName, isSpoken } from './speaker';

export interface Role {
  /** A trainee's id; null for the instructor. */
  trainee: string | null;
  kind: AssignmentKind;
  /** A shared line can be one too. */
  isExam: boolean;
  /** The ids of a trainee's stations on a shared line. */
  stations: string[] | null;
}

const OWN_TRAINING = ['answer', 'hint', 'finish'];
/** They act on the one workstation that a simulation has, or give a station's work to another. */
const NOT_ON_A_LINE = [
  'PRED',
  'PREV',
  'PRIH',
  'ODHL',
  'VZ',
  'PV',
  'ASC>',
  'ASC<',
  'stackUp',
  'stackDown',
  'stackDelete',
  'takeOver',
  'handOver',
  'disputeHandover',
];

export const DONE: Result = { status: 'done' };

export const refused = (reason: Reason, id = '', detail?: string): Result => ({
  status: 'refused',
  obstacles: [obstacle(reason, { id }, detail)],
});

export const roleIn = ({ kind, seating }: Assignment, trainee: string | null): Role => ({
  trainee,
  kind,
  isExam: kind === 'exam' || seating?.isExam === true,
  stations: seating && trainee !== null ? (seating.places[trainee]?.stations ?? []) : null,
});

export const isPractice = (kind: AssignmentKind): boolean => kind === 'exercise' || kind === 'shift';

export const rightsOf = ({ trainee, kind, stations }: Role): Rights => ({
  pace: trainee === null || isPractice(kind),
  branch: false,
  instruct: trainee === null,
  stations,
});

/** Asked before the schema, so that the answer is the same however well a forbidden request is made. */
export function forbidsKind({ trainee, kind }: Role, { type, input, as }: Record<string, unknown>): boolean {
  if (trainee === null) return false;
  if (type === 'say') return kind !== 'line' || as !== undefined;
  if (type !== 'input') return !isPractice(kind);
  if (!isContainer(input)) return false;
  if ('field' in input) return true;
  if (!('training' in input)) return false;
  return !OWN_TRAINING.includes(String(input.training)) || (kind === 'line' && input.training === 'finish');
}

/** The request as it is to be carried out, or why it is not. */
export function vetOnLine(world: World, stations: string[], request: Request): Request | Result {
  if (stations.length === 0) return refused('classNoStation');
  if (request.type !== 'input' || !('cmd' in request.input)) return request;
  if (NOT_ON_A_LINE.includes(request.input.cmd)) return refused('classNotOnLine', '', request.input.cmd);
  try {
    const input = isSpoken(request.input) ? inOwnName(world, request.input, stations) : request.input;
    const foreign = foreignStation(world, input, stations);
    return foreign ? refused('classOtherStation', foreign.id) : { type: 'input', input };
  } catch (error) {
    // It must not get through: the simulation may find a meaning in it that this check did not.
    if (error instanceof InvalidInput) return { status: 'invalid', cause: error.reason };
    throw error;
  }
}
