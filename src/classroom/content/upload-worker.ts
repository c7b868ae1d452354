/** The thread in which uploaded files are read. */
import { parentPort, workerData } from 'node:worker_threads';
import { failure, type Outcome } from '../../files/problem';
import { stageOf } from '../../simulation/world';
import { phrase } from '../../text/phrase';
import { Lesson, startingState } from '../../training/lesson';
import { LIMITS } from '../limits';
import { Library } from './library';
import { prepare, type Material, type Prepared } from './material';

const TIMINGS = 3;
const library = new Library(workerData as string);

/** A room builds its layout in the server's own thread. The best of a few tries tells a large one from a busy machine. */
function isLight({ setup }: Prepared): boolean {
  for (let timing = 0; timing < TIMINGS; timing++) {
    const fromMs = performance.now();
    const stage = stageOf(setup);
    new Lesson(setup, stage, startingState(setup, stage));
    const tookMs = performance.now() - fromMs;
    if (tookMs <= LIMITS.uploadLoadMs) return true;
    if (tookMs > TIMINGS * LIMITS.uploadLoadMs) break;
  }
  return false;
}

function load(material: Material, seed: number): Outcome<Prepared> {
  const prepared = prepare(library, material, seed);
  if (!prepared.ok) return prepared;
  const { kind, setup, start } = prepared.value;
  return seed > 0 || isLight(prepared.value)
    ? { ok: true, value: { kind, setup, start } }
    : failure(setup.source.name, phrase('class.tooCostly'));
}

parentPort?.on('message', ([material, seed]: [Material, number]) => parentPort?.postMessage(load(material, seed)));
