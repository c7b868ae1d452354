/** A desk as the instructor's wall shows it. */
import type { Card } from '../../connection/classroom-protocol';
import { exerciseOf, openGoals, textPhrase } from '../../training/exercise';
import { findingsOf } from '../rules/blame';
import type { Session } from './session';
import { sketchOf } from './sketches';

/** `known` is the revision of the sketch that the wall has. */
export async function cardOf(session: Session, trainee: string, known?: string): Promise<Card> {
  const stations = session.standing.assignment.seating?.places[trainee]?.stations ?? [];
  const { revision, sketch } = await sketchOf(session.play, stations);
  const { world, setup } = session.play;
  const { findings: all } = world.training.lesson;
  const findings = findingsOf(all, trainee);
  const exercise = exerciseOf(setup);
  const [index = -1] = exercise ? openGoals(exercise, world) : [];
  const goal = exercise?.goals[index];
  return {
    connected: session.present.has(trainee),
    ...session.pace,
    nowMs: world.nowMs,
    goal: goal ? { index: index + 1, count: exercise.goals.length, text: textPhrase(goal.text) } : null,
    findings: findings.map(({ severity, text }) => ({ severity, text })),
    trains: Object.keys(world.field.trains),
    revision,
    sketch: revision === known ? undefined : sketch,
  };
}
