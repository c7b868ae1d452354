/** Running on sight is lifted only over track that is known to be clear. */
import { SIGHT_M } from '../driver/cab';
import { hasDuties } from '../driver/state';
import { trackTruth } from '../field/state';
import { sectionState } from '../interlocking/interlocking';
import type { World } from '../simulation/world';
import type { Section } from '../station/model';
import type { Duty, Fault } from './duty';
import { faultIf, slip, unsafe } from './finding';
import { holdsOnly, sectionsOn, startOrdersIn, type StartOrder } from './ordered-way';

const CLAUSES = { 1: 'Z8 IV 4.6.9.4', 2: 'Z8 IV 4.8.3.5.1 g', 7: 'Z8 IV 4.3.2.12' } as const;

function judge(world: World, { train, number, code, items, way }: StartOrder): Fault[] {
  const isWhole = items.onSight === false;
  if (!isWhole && !items.exemptFrom) return [];
  const from = isWhole ? 0 : way.stretches.findIndex(({ signal }) => signal?.id === items.exemptFrom) + 1;
  const isDoubtful = (section: Section) => {
    const { occupied, lossOfShunt, blockFault } = sectionState(world, section);
    const isInDoubt = occupied || lossOfShunt || blockFault || section.detection === 'none';
    return isInDoubt && trackTruth(world, section).checked !== 'clear' && !holdsOnly(world, section, train);
  };
  const doubtful = sectionsOn({ stretches: way.stretches.slice(from) }).find(isDoubtful);
  if (doubtful) return [unsafe(CLAUSES[number], 'exemptInDoubt', { code, element: doubtful.id })];
  // No detector can tell what lies between a train and a signal in the section that the train itself occupies.
  const first = way.stretches.find(({ signal }) => signal && items.signals.includes(signal.id));
  const own = way.stretches[0]?.segment.section;
  const isUnproved =
    isWhole &&
    first &&
    own &&
    Math.min(first.endM, way.stretches[0]?.endM ?? 0) - way.headM > SIGHT_M &&
    !trackTruth(world, own).checked;
  return faultIf(
    isUnproved && hasDuties(world),
    slip('Z8 IV C.9', 'exemptTooEarly', { code, element: first?.signal?.id ?? '' }),
  );
}

export const exemptions: Duty = {
  command: (world, input) => startOrdersIn(world, input).flatMap((order) => judge(world, order)),
};
