import { lineState } from '../interlocking/interlocking';
import type { Section } from '../station/model';
import type { Etcs, Exclusion } from './state';

export const covers = ({ scope }: Pick<Exclusion, 'scope'>, section: Section): boolean =>
  scope === null || scope === (section.line ?? section.station).id;

/** The exclusion plug gives a definitive exclusion at once (A.29). */
export function exclusionOf(world: Etcs, section: Section): 'preliminary' | 'definitive' | undefined {
  if (section.line && lineState(world, section.line).plugOut) return 'definitive';
  let found: 'preliminary' | undefined;
  for (const exclusion of world.etcs.rbc.exclusions) {
    if (!covers(exclusion, section)) continue;
    if (exclusion.phase === 'definitive' || exclusion.phase === 'ending') return 'definitive';
    if (exclusion.phase === 'preliminary') found = 'preliminary';
  }
  return found;
}

export const offersLevel2 = (world: Etcs, section: Section): boolean => section.etcs && !exclusionOf(world, section);
