import { kindKey } from '../../display/status-page';
import type { Element, ElementId } from '../../station/model';
import type { Translate } from '../../text/translate';

export const byKindAndName = (a: Element, b: Element): number =>
  a.kind.localeCompare(b.kind) || a.id.localeCompare(b.id, 'cs', { numeric: true });

/** As the options of a choice. */
export const elementOptions = (elements: Element[], t: Translate): [ElementId, string][] =>
  elements.toSorted(byKindAndName).map((element) => [element.id, `${element.id} (${t(kindKey(element))})`]);
