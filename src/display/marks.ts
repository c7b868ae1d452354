import type { GridPoint } from '../station/model';

/** Shapes of one cell, each drawn for travel to the right or for a leg that goes up and to the right. */
export type Shape =
  | 'fill'
  | 'level'
  | 'levelDashed'
  | 'levelGap'
  | 'diagonal'
  | 'diagonalDashed'
  | 'diagonalGap'
  | 'upright'
  | 'uprightDashed'
  | 'uprightSignal'
  | 'uprightStop'
  | 'mainSignal'
  | 'shuntSignal'
  | 'stopMarker'
  | 'blockSignal'
  | 'derailerOn'
  | 'derailerOff'
  | 'road'
  | 'roadCut'
  | 'bufferStop'
  | 'platform'
  | 'arrowHead'
  | 'desk'
  | 'localPanel'
  | 'keyLock'
  | 'siren'
  | 'leader'
  | 'frame'
  | 'underline';

/** Drawn in this order. */
export const LAYERS = ['ground', 'track', 'symbol', 'text', 'number'] as const;
export type Layer = (typeof LAYERS)[number];

interface Painted extends GridPoint {
  color: number;
  /** Shown in turn with `color`, at 1 Hz. */
  flashTo?: number;
}

export interface ShapeMark extends Painted {
  shape: Shape;
  layer: Layer;
  flipX?: boolean;
  flipY?: boolean;
}

/** `x` is the middle of the text, and may be a fraction of a cell. */
export interface TextMark extends Painted {
  text: string;
  background?: number;
  /** A train's number beside its track lies over any name there. */
  layer?: 'number';
  /** `x` is that edge of it instead. */
  align?: 'start' | 'end';
}

/** What the relief draws. It knows nothing of railways, and the display nothing of WebGL. */
export type Mark = ShapeMark | TextMark;

/** At the default zoom, two characters fill a cell. */
export const textCells = (text: string): number => [...text].length / 2;

/** Where a text of that width starts, in the unit of `x`. */
export const leftEdge = ({ x, align }: Pick<TextMark, 'x' | 'align'>, width: number): number =>
  align === 'start' ? x : x - (align ? width : width / 2);
