import { catalogue } from './catalogue';
import { translatorsOf } from './translator';

export type { Translate } from './translator';

/** With every text. The page loads this module only after its first relief. */
export const translators = translatorsOf(catalogue, (key) => key);
