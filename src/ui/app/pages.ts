import type { ComponentType } from 'react';
import { lazyPart } from './lazy-part';

export const SCREENS = {
  start: lazyPart(() => import('../pages/StartPage')),
  instructor: lazyPart(() => import('../instructor/InstructorDesk')),
  debrief: lazyPart(() => import('../debrief/Debrief')),
};

/** By the value of `?page=`. */
export const PAGES: Record<string, ComponentType> = {
  course: lazyPart(() => import('../pages/CoursePage')),
  instructor: lazyPart(() => import('../pages/InstructorPage')),
  results: lazyPart(() => import('../pages/ResultsPage')),
  classroom: lazyPart(() => import('../classroom/ClassroomPage')),
  join: lazyPart(() => import('../classroom/JoinPage')),
  drill: lazyPart(() => import('../shift/DrillPage')),
  editor: lazyPart(() => import('../editor/EditorPage')),
  gallery: lazyPart(() => import('../review/Gallery')),
  annex: lazyPart(() => import('../review/Annex')),
  scenario: lazyPart(() => import('../review/ScenarioPage')),
  workbench: lazyPart(() => import('../review/Workbench')),
  guard: lazyPart(() => import('../review/GuardLesson')),
};
