import { sectionBeyond } from '../station/lines';
import { opposite, type Direction, type LineEnd, type LineTrack, type Section } from '../station/model';
import {
  isOccupied,
  lineState,
  routesAround,
  planOf,
  sectionState,
  type Interlocking,
  type Running,
} from './interlocking';
import { isAutomatic } from './access';
import { raiseMessage } from './messages';
import { obstacle, when, type Obstacle } from './obstacle';

/** The direction turns only while the track is free and no departure is locked. */
export function turningObstacles(il: Interlocking, line: LineTrack): Obstacle[] {
  const departures = Object.values(line.ends)
    .flatMap(({ station }) => routesAround(il, station))
    .map((route) => planOf(il, route))
    .filter(({ target }) => target.line === line);
  return [
    ...when(line.block === 'oneWay', 'oneWayBlock', line),
    ...when(lineState(il, line).stuck, 'consentFailed', line),
    ...line.sections.flatMap((section) => {
      const { occupied, blockFault } = sectionState(il, section);
      return [...when(occupied, 'occupied', section), ...when(blockFault, 'blockFault', section)];
    }),
    ...departures.slice(0, 1).map(({ target, from }) => obstacle('locked', target, from.id)),
  ];
}

export function turnLine(run: Running, line: LineTrack, direction: Direction): void {
  Object.assign(lineState(run, line), { direction, requested: null });
  lineChanged(run, line);
}

/** A line without equipment has no consent. Its direction only tells the crossings which way the next train goes. */
export function followDeparture(run: Running, line: LineTrack | undefined, direction: Direction): void {
  if (line?.block === 'telephone' && turningObstacles(run, line).length === 0) turnLine(run, line, direction);
}

export function lineChanged(run: Running, line: LineTrack): void {
  for (const element of [...Object.values(line.ends), ...line.sections]) run.changed(element);
}

/** A neighbour that nobody operates here answers requests by itself. */
export function answerRequest(run: Running, { line, departure }: LineEnd): void {
  if (lineState(run, line).requested !== departure) return;
  const neighbour = line.ends[departure]?.station;
  const operatedHere = neighbour && !isAutomatic(run, neighbour);
  if (!operatedHere && turningObstacles(run, line).length === 0) turnLine(run, line, departure);
}

/** Follows a train from block section to block section, and records one that vanishes on the way. */
export function watchBlock(run: Running, section: Section): void {
  if (!section.line || section.line.block === 'telephone') return;
  const state = sectionState(run, section);
  const { direction } = lineState(run, section.line);
  if (state.occupied) {
    const rear = sectionBeyond(section, opposite(direction));
    state.handedIn = rear !== undefined && isOccupied(run, rear);
    return;
  }
  const next = sectionBeyond(section, direction);
  // Where the next section was occupied already, or is the neighbour's, a treadle at the joint must tell.
  const ahead = next && sectionState(run, next);
  const wentOn = ahead
    ? ahead.occupied && (ahead.occupiedRank > state.occupiedRank || state.lastAxleOutward)
    : state.lastAxleOutward;
  if (state.handedIn && !wentOn && !state.blockFault) {
    state.blockFault = true;
    raiseMessage(run, section, 'blockFault');
  }
  state.handedIn = false;
}
