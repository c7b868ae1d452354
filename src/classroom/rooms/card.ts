/** A desk as the instructor's wall shows it. */
import type { Card, Sketch } from '../../connection/classroom-protocol';
import { marksOf } from '../../display/symbols';
import type { World } from '../../simulation/world';
import { exerciseOf, openGoals, textPhrase } from '../../training/exercise';
import { findingsOf } from '../rules/blame';
import { digestOf } from '../secrets';
import type { Session } from './session';

function sketchOf(world: World, stations: string[] | undefined): Sketch {
  const strokes = new Map<string, Sketch['strokes'][number]>();
  const box: Sketch['box'] = [Infinity, Infinity, -Infinity, -Infinity];
  const shown = world.layout.stations.filter(({ id }) => !stations?.length || stations.includes(id));
  for (const element of shown.flatMap(({ elements }) => elements))
    for (const mark of element.kind === 'station' ? [] : marksOf(world, element)) {
      if (!('shape' in mark) || mark.layer === 'ground') continue;
      const { shape, color, flipX, flipY, x, y } = mark;
      const key = `${shape} ${color} ${flipX} ${flipY}`;
      const stroke = strokes.get(key) ?? { shape, color, flipX, flipY, cells: [] };
      strokes.set(key, stroke);
      stroke.cells.push(x, y);
      box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1));
    }
  return { box, strokes: [...strokes.values()] };
}

/** `known` is the revision of the sketch that the wall has. */
export function cardOf(session: Session, trainee: string, known?: string): Card {
  const { world, setup, stationChanges } = session.play;
  const { findings: all } = world.training.lesson;
  const findings = findingsOf(all, trainee);
  const exercise = exerciseOf(setup);
  const [index = -1] = exercise ? openGoals(exercise, world) : [];
  const goal = exercise?.goals[index];
  const stations = session.standing.assignment.seating?.places[trainee]?.stations;
  const revision = digestOf(`${session.id} ${stationChanges} ${stations?.join()}`).slice(0, 8);
  return {
    connected: session.present.has(trainee),
    ...session.pace,
    nowMs: world.nowMs,
    goal: goal ? { index: index + 1, count: exercise.goals.length, text: textPhrase(goal.text) } : null,
    findings: findings.map(({ severity, text }) => ({ severity, text })),
    trains: Object.keys(world.field.trains),
    revision,
    sketch: revision === known ? undefined : sketchOf(world, stations),
  };
}
