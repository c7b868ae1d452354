import { phrase, type Phrase } from './phrase';

const PRACTICE = [
  'interlocking',
  'crossings',
  'loss of shunt',
  'risky commands',
  'closures',
  'messages',
  'accidents',
  'punctuality',
  'goals',
] as const;

/** A clause's id as a reader sees it. Those of regulations are the same in any language, and ours are English words. */
export function citation(clause: string): Phrase {
  const topic = PRACTICE.find((name) => clause === `Practice ${name}`);
  if (topic) return phrase(`cite.${topic}`);
  const [, number] = /^Full lock (.*)/.exec(clause) ?? [];
  return number ? phrase('cite.fullLock', { number }) : phrase('status.part', { name: clause });
}
