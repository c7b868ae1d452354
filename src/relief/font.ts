import fontBase64 from 'virtual:screen-font';

export const SCREEN_FONT = 'JOP Screen';
export const GLYPH_WIDTH = 8;
export const GLYPH_HEIGHT = 16;

let loading: Promise<unknown> | undefined;

/** Glyphs are copied into a texture once, so the font must be there before the first of them is drawn. */
export function loadScreenFont(): Promise<unknown> {
  loading ??= new FontFace(
    SCREEN_FONT,
    Uint8Array.from(atob(fontBase64), (character) => character.charCodeAt(0)),
  )
    .load()
    .then((face) => document.fonts.add(face));
  return loading;
}
