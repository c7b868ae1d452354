import headings from 'virtual:course';
import { inCourseOrder } from '../../training/chapters';

export const COURSE = inCourseOrder(headings);

export type Heading = (typeof COURSE)[number];
