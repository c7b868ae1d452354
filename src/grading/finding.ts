import type { ClauseId } from '../rulebook/ids';
import type { Severity } from '../simulation/training-state';
import type { TextKey } from '../text/catalogue';
import { phrase, type PhraseValues } from '../text/phrase';
import type { Fault } from './duty';

/** The names that have both a `finding.NAME` and an `advice.NAME`. */
type Named<Key = TextKey> = Key extends `finding.${infer Name}`
  ? `advice.${Name}` extends TextKey
    ? Name
    : never
  : never;

const faultOf =
  (severity: Severity) =>
  (clause: ClauseId, name: Named, values: PhraseValues & { element?: string } = {}): Fault => ({
    severity,
    clause,
    text: phrase(`finding.${name}`, values),
    advice: phrase(`advice.${name}`, values),
    element: values.element,
  });

export const unsafe = faultOf('safety');
export const slip = faultOf('procedure');

export const faultIf = (condition: unknown, fault: Fault): Fault[] => (condition ? [fault] : []);
