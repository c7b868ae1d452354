import type { TextKey } from '../../text/catalogue';

export interface Entrance {
  /** The value of `?page=`. */
  page: string;
  title: TextKey;
  about: TextKey;
  audience: 'trainee' | 'instructor' | 'author' | 'reviewer';
}

/** The pages that the start page leads to. */
export const ENTRANCES: Entrance[] = [
  { page: 'drill', title: 'drill.title', about: 'drill.about', audience: 'trainee' },
  { page: 'instructor', title: 'teach.title', about: 'teach.about', audience: 'instructor' },
  { page: 'classroom', title: 'hall.title', about: 'hall.about', audience: 'instructor' },
  { page: 'results', title: 'results.title', about: 'results.about', audience: 'instructor' },
  { page: 'editor', title: 'editor.title', about: 'editor.about', audience: 'author' },
  { page: 'gallery', title: 'start.figures', about: 'start.gallery', audience: 'reviewer' },
  { page: 'annex', title: 'annex.title', about: 'annex.about', audience: 'reviewer' },
  { page: 'workbench', title: 'bench.title', about: 'start.workbench', audience: 'reviewer' },
  { page: 'guard', title: 'guard.title', about: 'start.guard', audience: 'reviewer' },
];
