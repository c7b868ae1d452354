/** What several duties ask: which warnings the desk gave, and whether the track was checked on site. */
import { trackTruth } from '../field/state';
import { warningsOf } from '../interlocking/commands/table';
import { obstaclePhrase, type Obstacle } from '../interlocking/obstacle';
import { sectionsToCheck } from '../office/staff';
import type { ClauseId } from '../rulebook/ids';
import { resolveCommand, type CommandInput } from '../simulation/input';
import type { World } from '../simulation/world';
import type { Section } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import type { Fault } from './duty';
import { isByTelephone } from '../office/shift/working';

/** The act that is judged, as a finding names it, and the clause that it falls under. */
export interface Charge {
  code: string | Phrase;
  clause: ClauseId;
}

export function warningsBefore(world: World, input: CommandInput): Obstacle[] {
  const { element, args } = resolveCommand(world.layout, input);
  return warningsOf(world, input.cmd, element, args);
}

export const having = (obstacles: Obstacle[], ...reasons: Obstacle['reason'][]): Obstacle[] =>
  obstacles.filter(({ reason }) => reasons.includes(reason));

export const despite = ({ code, clause }: Charge, warnings: Obstacle[], advice: Phrase): Fault[] =>
  warnings.slice(0, 1).map((warning) => ({
    severity: 'safety',
    clause,
    text: phrase('finding.despite', { code, cause: obstaclePhrase(warning) }),
    advice,
    element: warning.element,
  }));

export function sectionsNamedBy(world: World, obstacles: Obstacle[]): Section[] {
  return obstacles.flatMap(({ element: id }) => {
    const element = world.layout.elements.get(id);
    return !element ? [] : element.kind === 'section' ? [element] : sectionsToCheck(world, element);
  });
}

/** `vehicleAllowed`: it is enough to know what stands there, as for NUZ or a movement on sight. */
export function unchecked(
  world: World,
  { code, clause }: Charge,
  sections: Section[],
  vehicleAllowed: boolean,
): Fault[] {
  const fault = (checked: 'occupied' | null, key: 'unchecked' | 'reportedOccupied'): Fault[] => {
    const ids = sections.filter((section) => trackTruth(world, section).checked === checked).map(({ id }) => id);
    const values = { code, element: ids.join(', ') };
    const [text, advice] = [phrase(`finding.${key}`, values), phrase(`advice.${key}`, values)];
    return ids.slice(0, 1).map((element) => ({ severity: 'safety', clause, text, advice, element }));
  };
  return [...fault(null, 'unchecked'), ...(vehicleAllowed ? [] : fault('occupied', 'reportedOccupied'))].slice(0, 1);
}

/** Sending a movement past a signal at stop puts on the dispatcher every check that the interlocking could not make. */
export function judgePassing(world: World, charge: Charge, unmet: Obstacle[]): Fault[] {
  const isByTelephoneOnly = ({ reason, element }: Obstacle) => {
    const section = world.layout.elements.get(element);
    return (
      reason === 'lineDirection' && section?.kind === 'section' && section.line && isByTelephone(world, section.line)
    );
  };
  // Under telephone block the neighbour's word stands in for the consent, and another duty asks for that.
  const conflicts = having(
    unmet.filter((obstacle) => !isByTelephoneOnly(obstacle)),
    'locked',
    'pointsLocked',
    'pointsLockedByHand',
    'wrongPosition',
    'lineDirection',
    'flankSignalOpen',
    'protectsFlank',
    'departureBan',
  );
  const doubts = having(unmet, 'occupied', 'fouled', 'lossOfShunt', 'noSupervision');
  const doubtful = sectionsNamedBy(world, doubts).filter(({ line }) => !line);
  return [
    ...despite(charge, conflicts, phrase('advice.conflict')),
    ...unchecked(world, charge, [...new Set(doubtful)], true),
  ];
}
