import { palette } from './palette';
import { DEFAULT_DATE_PATTERN } from './top-bar';

export const TEXT_SCALES = [1, 2, 3];
export const DATE_PATTERNS = [DEFAULT_DATE_PATTERN, 'd. M. yyyy', 'dd.MM.yy', 'yyyy-MM-dd'];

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
