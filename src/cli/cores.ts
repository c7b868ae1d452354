/** Shares the jobs of `jop verify` among all cores. */
import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import { addVerdict, doJob, noVerdict, type Job, type Verdict } from '../verify/verify';

const STATES_PER_TICK = 500;

/** What a worker thread does in place of reading the command line. A long search tells of its states as it goes. */
export function serveJobs(): void {
  let states = 0;
  const onState = () => ++states % STATES_PER_TICK === 0 && parentPort?.postMessage(STATES_PER_TICK);
  parentPort?.on('message', (job: Job) => parentPort?.postMessage(doJob(job, undefined, onState)));
}

/** Adds the verdicts up in the order of the jobs, so that the result is the same however they were shared. */
export async function doJobsOnAllCores(
  program: URL,
  jobs: Iterator<Job>,
  onProgress: (sum: Verdict, done: number, states: number) => void,
) {
  const waiting = new Map<number, Verdict>();
  let [sum, given, done, states, hasViolation] = [noVerdict(), 0, 0, 0, false];
  const work = async () => {
    let worker: Worker | undefined;
    for (let next = jobs.next(); !next.done && !hasViolation; next = jobs.next()) {
      const [index, thread] = [given++, (worker ??= new Worker(program))];
      const verdict = await new Promise<Verdict>((resolve, reject) => {
        const hear = (message: Verdict | number) =>
          typeof message === 'number' ? onProgress(sum, done, (states += message)) : resolve(message);
        thread.removeAllListeners('error').removeAllListeners('message');
        thread.once('error', reject).on('message', hear).postMessage(next.value);
      });
      hasViolation ||= verdict.counterexample !== undefined;
      waiting.set(index, verdict);
      for (let ready = waiting.get(done); ready && !sum.counterexample; ready = waiting.get(done)) {
        waiting.delete(done++);
        onProgress((sum = addVerdict(sum, ready)), done, states);
      }
    }
    await worker?.terminate();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return sum;
}
