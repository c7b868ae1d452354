import * as tables from './tables';
import type { Texts } from './texts';

type KeysOf<Table> = Table extends unknown ? keyof Table : never;

export type TextKey = KeysOf<(typeof tables)[keyof typeof tables]>;

export const catalogue = Object.assign({}, ...Object.values(tables)) as Record<TextKey, Texts[string]>;
