/** When points may move, and when a line may turn. */
import type { LineTrack, Points, Position } from '../../station/model';
import { isTaken } from './equipment';
import { actOf, hasVanished, isDetected, isEmergency, must, planOf, pointsRow, vehiclesOn } from './facts';
import type { History, Watch } from './watch';

function isHeldAgainst(watch: Watch, history: History, points: Points, position: Position, held: string[]): boolean {
  const plan = planOf(watch, history);
  const listed = [...plan.points, ...plan.rearPoints, ...plan.flankPoints].filter((lock) => lock.points === points);
  if (isEmergency(history))
    return history.setMs < watch.world.nowMs && listed.some((lock) => lock.position !== position);
  return (
    listed.some((lock) => lock.position !== position && held.includes(lock.section.id)) ||
    history.relies.some(
      (lock) => lock.points === points.id && lock.position !== position && held.includes(lock.section),
    )
  );
}

export function checkPoints(watch: Watch): void {
  const { world, ledger, memory, survey } = watch;
  survey.points.forEach((points, index) => {
    const before = must(memory.points[index]);
    const { position } = pointsRow(watch, points);
    const { lockedByHand } = must(world.indexed?.points[points.index]);
    const detected = isDetected(watch, points.section);
    if (position !== before.position) {
      const isLocal = isTaken(watch, points.device);
      if (points.device?.type === 'keyLock' && !isLocal)
        ledger.fail('localWorking', `points ${points.id} moved without their key`);
      const isHeld = watch.memory.routes.some((history) =>
        isHeldAgainst(watch, history, points, position, history.held),
      );
      if (isHeld || (before.lockedByHand && lockedByHand)) ledger.fail('pointsUnderLock', `points ${points.id}`);
      if (detected && before.wasDetected && !actOf(watch)?.startsWith('NS') && !isLocal)
        ledger.fail('pointsUnderVehicle', `points ${points.id}`);
    }
    before.position = position;
    before.wasDetected = detected;
    before.lockedByHand = lockedByHand;
  });
}

function checkTurn(watch: Watch, line: LineTrack): void {
  const { world, ledger } = watch;
  const { direction } = must(world.interlocking.lines[line.id]);
  const isOpposed = watch.memory.routes.some((history) => {
    const { target, from } = planOf(watch, history);
    return target.line === line && from.facing !== direction && history.setMs < world.nowMs;
  });
  // A neighbour turns the line and sends its train in one instant.
  const isEntering = (number: string) =>
    world.traffic.journeys[number]?.enteredMs === world.nowMs && world.field.trains[number]?.direction === direction;
  const taken = line.sections.find(
    (section) =>
      hasVanished(watch, section) || (isDetected(watch, section) && !vehiclesOn(watch, section).some(isEntering)),
  );
  if (isOpposed || taken) ledger.fail('lineDirection', taken?.id ?? line.id);
}

export function checkLines(watch: Watch): void {
  const { world, ledger, memory, survey, shown } = watch;
  world.layout.lines.forEach((line, index) => {
    const { direction } = must(world.indexed?.lines[index]);
    if (direction !== memory.directions[index]) checkTurn(watch, line);
    memory.directions[index] = direction;
  });
  if (memory.detectedAt !== memory.looks && !watch.input) return;
  for (const signal of survey.blockSignals) {
    const { section } = signal.ahead;
    const isAgainst = must(world.indexed?.lines[must(section.line).index]).direction !== signal.facing;
    const isHidden = hasVanished(watch, section);
    if (!isAgainst && memory.detected[section.index] === memory.looks) ledger.count('blockSignal');
    if ((isAgainst || isHidden || isDetected(watch, section)) && shown.aspect(signal) === 'proceed')
      ledger.fail(isHidden ? 'lossOfShunt' : 'blockSignal', signal.id);
  }
}
