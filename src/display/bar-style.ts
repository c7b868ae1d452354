import { palette } from './palette';
import { DEFAULT_DATE_PATTERN } from './top-bar';

/** The choices that annex D leaves open. */
export interface BarStyle {
  color: number;
  /** Multiples of the 16 px font. */
  textScale: number;
  abbreviated: boolean;
  datePattern: string;
}

export const DEFAULT_BAR_STYLE: BarStyle = {
  color: palette.bar,
  textScale: 2,
  abbreviated: false,
  datePattern: DEFAULT_DATE_PATTERN,
};
