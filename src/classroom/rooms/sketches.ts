/** The small reliefs of the wall. One costs as much as several commands, so they are drawn seldom and one by one. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Sketch } from '../../connection/classroom-protocol';
import type { ShapeMark } from '../../display/marks';
import { marksOf } from '../../display/symbols';
import type { World } from '../../simulation/world';
import { newId } from '../secrets';
import type { Play } from './play';

const REDRAW_MS = 2500;

interface Drawn {
  revision: string;
  sketch: Sketch;
  stationChanges: number;
  wallMs: number;
}

const drawn = new WeakMap<Play, Map<string, Drawn>>();
let queue = Promise.resolve();

const looksAlike = (stroke: Sketch['strokes'][number], mark: ShapeMark) =>
  stroke.shape === mark.shape &&
  stroke.color === mark.color &&
  stroke.flipX === mark.flipX &&
  stroke.flipY === mark.flipY;

function draw(world: World, stations: string[]): Sketch {
  const strokes: Sketch['strokes'] = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  let stroke = strokes.at(0);
  for (const station of world.layout.stations.filter(({ id }) => stations.length === 0 || stations.includes(id)))
    for (const element of station.elements)
      for (const mark of element === station ? [] : marksOf(world, element)) {
        if (!('shape' in mark) || mark.layer === 'ground') continue;
        const { shape, color, flipX, flipY, x, y } = mark;
        if (!stroke || !looksAlike(stroke, mark)) stroke = strokes.find((other) => looksAlike(other, mark));
        if (!stroke) strokes.push((stroke = { shape, color, flipX, flipY, cells: [] }));
        stroke.cells.push(x, y);
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = Math.max(bottom, y + 1);
      }
  return { box: [left, top, right, bottom], strokes };
}

/** Of those stations, or of all if there are none. */
export async function sketchOf(play: Play, stations: string[]): Promise<Pick<Drawn, 'revision' | 'sketch'>> {
  const book = drawn.get(play) ?? new Map<string, Drawn>();
  drawn.set(play, book);
  const last = book.get(stations.join());
  if (last && (last.stationChanges === play.stationChanges || performance.now() < last.wallMs + REDRAW_MS)) return last;
  await (queue = queue.then(() => nextTurn()));
  const { world, stationChanges } = play;
  const next = { revision: newId(), sketch: draw(world, stations), stationChanges, wallMs: performance.now() };
  book.set(stations.join(), next);
  return next;
}
