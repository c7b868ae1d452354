/** The small reliefs of the wall. One costs as much as several commands, so they are drawn seldom and one by one. */
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Sketch } from '../../connection/classroom-protocol';
import type { ShapeMark } from '../../display/marks';
import { marksOf } from '../../display/symbols';
import type { World } from '../../simulation/world';
import { newId } from '../secrets';
import type { Play } from './play';
import { remembered } from '../../station/remembered';

const REDRAW_MS = 2500;
/** Redrawing gets this share of the process at most, so that the desks' clocks come first. */
const REDRAW_SHARE = 0.08;

interface Drawn {
  revision: string;
  sketch: Sketch;
  stationChanges: number;
  /** When it may be drawn again. */
  dueMs: number;
}

const bookOf = remembered<Play, Map<string, Drawn>>(() => new Map());
const queues = { first: Promise.resolve(), again: Promise.resolve() };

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

/** Of those stations, or of all if there are none. Only the first is waited for; a redrawn one goes to the next asker. */
export async function sketchOf(play: Play, stations: string[]): Promise<Pick<Drawn, 'revision' | 'sketch'>> {
  const book = bookOf(play);
  const drawNow = () => {
    const { world, stationChanges } = play;
    const dueMs = performance.now() + REDRAW_MS;
    const next = { revision: newId(), sketch: draw(world, stations), stationChanges, dueMs };
    book.set(stations.join(), next);
    return next;
  };
  const last = book.get(stations.join());
  if (!last) {
    await (queues.first = queues.first.then(() => nextTurn()));
    return drawNow();
  }
  if (last.stationChanges !== play.stationChanges && last.dueMs <= performance.now()) {
    last.dueMs = Infinity;
    queues.again = queues.again
      .then(() => {
        const startMs = performance.now();
        drawNow();
        return sleep((performance.now() - startMs) / REDRAW_SHARE, undefined, { ref: false });
      })
      .catch((error: unknown) => console.error('A sketch could not be drawn:', error));
  }
  return last;
}
