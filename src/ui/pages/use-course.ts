import { useEffect, useState } from 'react';
import { listRuns, wasDemonstration, type SavedRun } from '../../connection/storage';
import { CHAPTERS, type Chapter } from '../../training/chapters';
import { COURSE } from '../app/course';
import { noteResult, useProgress } from '../app/progress';

/** The first release kept results only with its saved runs, which name an exercise by its title. */
async function adoptOldResults(runs: SavedRun[]): Promise<void> {
  for (const { id, title, outcome, mode } of runs) {
    const exercise = COURSE.find((known) => typeof known.title === 'object' && known.title.cs === title.values?.cs);
    if (exercise && outcome && !mode && !(await wasDemonstration(id)))
      noteResult(exercise.id, { mode: 'practice', outcome });
  }
}

export function useSavedRuns(): [SavedRun[], () => void] {
  const [runs, setRuns] = useState<SavedRun[]>([]);
  const refresh = () => void listRuns().then(setRuns);
  useEffect(refresh, []);
  useEffect(() => void adoptOldResults(runs), [runs]);
  return [runs, refresh];
}

/** The chapters with this browser's results, and the exercise to go on with. */
export function useCourse() {
  const best = useProgress((progress) => progress.best);
  const exercises = COURSE.map((heading, index) => ({ ...heading, number: index + 1, best: best[heading.id] }));
  const chapters = (Object.keys(CHAPTERS) as Chapter[])
    .map((name) => ({ name, exercises: exercises.filter(({ chapter }) => chapter === name) }))
    .filter((chapter) => chapter.exercises.length > 0);
  return { chapters, exercises, next: exercises.find((exercise) => !exercise.best?.passed) };
}

export type Course = ReturnType<typeof useCourse>;
