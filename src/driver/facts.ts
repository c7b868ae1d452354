import type { ElementId } from '../station/model';
import type { Fact, FactKind } from './fact';
import type { Traffic } from './state';

export const factsOf = ({ traffic }: Traffic, kind: FactKind): Fact[] =>
  traffic.office.facts.filter((fact) => fact.kind === kind);

export const factAt = ({ traffic }: Traffic, kind: FactKind, place: ElementId): Fact | undefined =>
  traffic.office.facts.find((fact) => fact.kind === kind && fact.place === place);

/** These show only through the trains that meet them, and one train alone may be at fault itself (5.1). */
const WITNESSES_NEEDED: Partial<Record<FactKind, number>> = { trackside: 1, balise: 2, baseStation: 2 };

export function beginFact(world: Traffic, kind: FactKind, place: ElementId, speedKmh: number | null = null): Fact {
  const standing = factAt(world, kind, place);
  if (standing) return standing;
  const knownMs = WITNESSES_NEEDED[kind] ? null : world.nowMs;
  const fact: Fact = { kind, place, knownMs, witnesses: [], reportedTo: [], speedKmh, mendedMs: null };
  world.traffic.office.facts.push(fact);
  return fact;
}

export function witness({ nowMs }: Traffic, fact: Fact | undefined, train: string): void {
  if (!fact || fact.witnesses.includes(train)) return;
  if (fact.witnesses.push(train) >= (WITNESSES_NEEDED[fact.kind] ?? 0)) fact.knownMs ??= nowMs;
}

export function endFact({ traffic: { office } }: Traffic, fact: Fact | undefined): void {
  office.facts = office.facts.filter((other) => other !== fact);
}
