import { useMemo } from 'react';
import { pointersAt } from '../../display/overlays';
import { palette } from '../../display/palette';
import { goalElements } from '../../training/coaching';
import { exerciseOf, openGoals } from '../../training/exercise';
import { useReliefMarks } from '../desk/use-marks';
import { useRun, useWorld } from '../run/hooks';

/** Frames what the present goal speaks of. An exam gets no such help. */
export function useGoalMarks(): void {
  const exercise = exerciseOf(useRun().replica.setup);
  const world = useWorld();
  const [index = -1] = exercise && !world.training.lesson.exam ? openGoals(exercise, world) : [];
  const goal = exercise?.goals[index];
  useReliefMarks(
    useMemo(() => (goal ? pointersAt(world.layout, goalElements(world, goal), palette.coach) : []), [world, goal]),
  );
}
