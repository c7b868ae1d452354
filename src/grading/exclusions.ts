/** The steps of an exclusion of ETCS, each in its turn and none left waiting (4.8.11). */
import { factAt } from '../driver/facts';
import { liesIn, placePhrase } from '../driver/places';
import { driverOf, unitOf } from '../driver/state';
import { wasTold } from '../driver/told';
import type { Exclusion } from '../etcs/state';
import { trackAhead } from '../field/track-ahead';
import { areaNamed } from '../office/commands/exclusion-commands';
import { exclusionIn, placeOfExclusion } from '../office/exclusions';
import type { ClauseId } from '../rulebook/ids';
import type { World } from '../simulation/world';
import type { ElementId } from '../station/model';
import { owing, SOON_MS, type Debts } from './debts';
import type { Duty } from './duty';
import { faultIf, slip } from './finding';

/** The fitted trains that are in the area or whose way leads into it, and that have not been told. */
const untold = (world: World, notice: 'etcsOff' | 'exclusionEnds', place: ElementId): string =>
  Object.values(world.field.trains)
    .filter((train) => unitOf(world, train) && !wasTold(driverOf(world, train), notice, place))
    .filter((train) => trackAhead(world, train).stretches.some(({ segment }) => liesIn(segment.section, place)))
    .map(({ number }) => number)
    .join(', ');

function awaitedStep(world: World, exclusion: Exclusion): ClauseId | undefined {
  const { phase, plan, end } = exclusion;
  const place = placeOfExclusion(exclusion);
  if (phase === 'lifted') return 'Z8 IV 4.8.11.17';
  if (phase === 'definitive') return end === 'ready' ? 'Z8 IV 4.8.11.12' : end && 'Z8 IV 4.8.11.14';
  if (phase !== 'requested') return undefined;
  const followsFailure = factAt(world, 'trackside', place) ?? factAt(world, 'baseStation', place);
  return plan ? 'Z8 IV 4.8.11.3' : followsFailure ? 'Z8 IV 4.9.10.5' : 'Z8 IV 4.8.11.5';
}

export const exclusions: Duty<Debts> = {
  ...owing((world) =>
    world.etcs.rbc.exclusions.flatMap((exclusion) => {
      const clause = awaitedStep(world, exclusion);
      const fault = clause && slip(clause, 'maintainerWaits', { place: placePhrase(exclusion.scope) });
      return fault ? [{ key: `${exclusion.scope} ${clause}`, withinMs: SOON_MS, fault }] : [];
    }),
  ),
  needsDuties: true,
  command(world, input) {
    if (input.cmd !== 'consentExclusion' && input.cmd !== 'endExclusion') return [];
    const area = areaNamed(world, input);
    const exclusion = exclusionIn(world, area);
    const place = placePhrase(area);
    if (input.cmd === 'consentExclusion') {
      const trains = untold(world, 'etcsOff', area);
      return faultIf(trains, slip('Z8 IV 4.8.11.7', 'consentBeforeOrders', { trains, place }));
    }
    if (exclusion?.phase !== 'definitive') return [];
    if (exclusion.end !== 'agreed') return [slip('Z8 IV 4.8.11.12', 'endNotAgreed', { place })];
    const trains = untold(world, 'exclusionEnds', area);
    return faultIf(trains, slip('Z8 IV 4.8.11.13', 'endUntold', { trains, place }));
  },
};
