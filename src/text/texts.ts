/** Each entry is the Czech text, then the English one, so that neither language can fall behind. */
export type Texts = Record<string, readonly [cs: string, en: string]>;
