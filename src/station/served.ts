import type { Problem } from '../files/problem';
import type { LayoutSource } from './schema';

/** What `jop serve` tells the page about the file that it watches. With problems, the source is only for drawing. */
export interface ServedStation {
  source?: LayoutSource;
  problems: Problem[];
}
