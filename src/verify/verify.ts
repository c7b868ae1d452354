/** The work of `jop verify`, cut into jobs that give the same result on any number of cores. */
import { Random } from '../simulation/random';
import { FIXED_CLOCK, stageOf } from '../simulation/world';
import { buildLayout } from '../station/build-layout';
import type { LayoutOptions, LayoutSource } from '../station/schema';
import type { Staged } from '../training/load-scenario';
import { shrink, type Counterexample } from './counterexample';
import { explore, searchesOf, type Search } from './exhaustive';
import { focusedMoves } from './focus';
import { MoveGenerator } from './moves';
import { Ledger, type Rule } from './rules';
import {
  approachesOn,
  begin,
  cancel,
  isApproaching,
  oppose,
  runOut,
  sweep,
  waysToCancel,
  type Approach,
} from './sweep';
import { WatchedRun } from './watched-run';

/** Each episode starts afresh, so that a violation has a short history to be shrunk. */
const EPISODE_STEPS = 250;
const JOB_STEPS = 10 * EPISODE_STEPS;

const OPTION_SETS: LayoutOptions[] = [
  {},
  {},
  {},
  { detection: 'KO', etcs: true, interlocking: 'electronic' },
  { detection: 'PCN', etcs: true, interlocking: 'electronic' },
  { detection: 'KO', etcs: false },
  { detection: 'PCN', etcs: false },
  { etcs: true, interlocking: 'relay' },
  { etcs: true, interlocking: 'electronic', shortenApproach: true },
];

export type Job =
  Search | ({ source: LayoutSource } & ({ seed: number; fromStep: number; steps: number } | { approach: number }));

export interface Verdict {
  steps: number;
  /** Runs of a train towards routes that are cancelled before it. */
  approaches: number;
  /** Of an exhaustive search, and whether further inputs might have led to more. */
  states: number;
  isCutShort: boolean;
  tested: Record<Rule, number>;
  gaps: number;
  counterexample?: Counterexample;
}

type Variant = Staged & { approaches: Approach[] };

let last: { key: string; variants: Map<LayoutOptions, Variant | undefined> } | undefined;

/** Absent where the options do not suit the layout. A job's source is a copy, so it is known by its content. */
function variantsOf(source: LayoutSource): (options: LayoutOptions | undefined) => Variant | undefined {
  const key = JSON.stringify(source);
  const { variants } = (last =
    last?.key === key ? last : { key, variants: new Map<LayoutOptions, Variant | undefined>() });
  return (options = {}) => {
    if (!variants.has(options)) {
      const { layout, flaws } = buildLayout(source, options);
      const setup = { source, options, ...FIXED_CLOCK };
      variants.set(
        options,
        flaws.length > 0 ? undefined : { setup, stage: stageOf(setup, layout), approaches: approachesOn(layout) },
      );
    }
    return variants.get(options);
  };
}

function randomWork(variant: Variant, random: Random, episode: number, steps: number, ledger: Ledger): WatchedRun {
  const regime = episode % 3 === 1 ? 'traffic' : 'interlocking';
  const run = new WatchedRun(variant, regime, ledger);
  const generator = new MoveGenerator(run.simulation, random, regime, regime === 'traffic' || episode % 6 === 3);
  // Stations that work themselves can get in each other's way as no operator would.
  if (episode % 9 === 4 || episode % 18 === 3)
    for (const { id } of variant.stage.layout.stations) run.make({ cmd: 'ASC>', on: id });
  for (let step = 0; step < steps && !ledger.violation; step++) run.make(generator.next());
  return run;
}

function focusedWork(variant: Variant, random: Random, steps: number, ledger: Ledger): WatchedRun {
  for (let left = steps; ;) {
    const run = new WatchedRun(variant, 'interlocking', ledger);
    const before = left;
    for (const move of focusedMoves(run.simulation, random)) if (left-- > 0) run.make(move);
    if (left <= 0 || left === before || ledger.violation) return run;
  }
}

/** One run out of the full sweep. */
function sampleOfSweep(variant: Variant, random: Random, ledger: Ledger): WatchedRun {
  const run = new WatchedRun(variant, 'traffic', ledger);
  const overRoads = variant.approaches.filter(({ routes }) => routes.at(-1)?.crossings.length);
  const approach = (random.chance(0.4) ? random.pick(overRoads) : undefined) ?? random.pick(variant.approaches);
  if (!approach || !begin(run, approach)) return run;
  // The seconds just before the signals are the ones that matter most, so the approach is drawn from its end.
  const ahead = run.fork();
  let seconds = 0;
  for (; seconds < 600 && isApproaching(ahead, approach); seconds += 10) ahead.make({ wait: 10 });
  oppose(ahead, approach);
  if (ledger.violation) return ahead;
  run.make({ wait: Math.max(0, seconds - random.between(5, random.chance(0.5) ? 40 : 120)) });
  cancel(run, approach, random.pick(waysToCancel(approach)) ?? []);
  runOut(run);
  return run;
}

export function doJob(job: Job, shorten = shrink, onState?: () => void): Verdict {
  if ('mostInputs' in job) {
    const { states, isCutShort, ledger, counterexample } = explore(job, onState);
    return { ...noVerdict(), states, isCutShort, tested: ledger.tested, gaps: ledger.gaps, counterexample };
  }
  const variantWith = variantsOf(job.source);
  const own = variantWith(OPTION_SETS[0]);
  const ledger = new Ledger();
  let [steps, approaches] = [0, 0];
  let run: WatchedRun | undefined;
  if (own && 'approach' in job) {
    const approach = own.approaches[job.approach];
    if (approach) ({ runs: approaches, last: run } = sweep(new WatchedRun(own, 'traffic', ledger), approach));
  }
  while (own && 'seed' in job && steps < job.steps && !ledger.violation) {
    const episode = (job.fromStep + steps) / EPISODE_STEPS;
    const random = new Random(new Random(job.seed).between(0, 2 ** 31) + Math.imul(episode, 0x2545f491));
    const variant = variantWith(random.pick(OPTION_SETS)) ?? own;
    const count = Math.min(EPISODE_STEPS, job.steps - steps);
    run =
      episode % 5 === 2
        ? focusedWork(variant, random, count, ledger)
        : randomWork(variant, random, episode, count, ledger);
    steps += count;
    if (ledger.violation || variant.approaches.length === 0) continue;
    run = sampleOfSweep(variant, random, ledger);
    approaches++;
  }
  const { tested, gaps, violation } = ledger;
  const counterexample = run && violation && shorten(run, violation);
  return { ...noVerdict(), steps, approaches, tested, gaps, counterexample };
}

/** Seeded commands, faults and trains, under each of several sets of options. */
export function* randomJobs(source: LayoutSource, seed: number, steps: number): Generator<Job> {
  for (let fromStep = 0; fromStep < steps; fromStep += JOB_STEPS)
    yield { source, seed, fromStep, steps: Math.min(JOB_STEPS, steps - fromStep) };
}

export const sweepJobs = (source: LayoutSource): Job[] =>
  variantsOf(source)(OPTION_SETS[0])?.approaches.map((_, approach) => ({ source, approach })) ?? [];

export const noVerdict = (): Verdict => ({
  steps: 0,
  approaches: 0,
  states: 0,
  isCutShort: false,
  tested: new Ledger().tested,
  gaps: 0,
});

export function addVerdict(sum: Verdict, verdict: Verdict): Verdict {
  const { steps, approaches, states, isCutShort, tested, gaps, counterexample } = verdict;
  const all = { ...sum.tested };
  for (const rule of Object.keys(tested) as Rule[]) all[rule] += tested[rule];
  return {
    steps: sum.steps + steps,
    approaches: sum.approaches + approaches,
    states: sum.states + states,
    isCutShort: sum.isCutShort || isCutShort,
    tested: all,
    gaps: sum.gaps + gaps,
    counterexample: sum.counterexample ?? counterexample,
  };
}

/** Does the jobs here and in order, up to the first violation. */
export function doJobs(jobs: Iterable<Job>, shorten = shrink): Verdict {
  let sum = noVerdict();
  for (const job of jobs) if (!sum.counterexample) sum = addVerdict(sum, doJob(job, shorten));
  return sum;
}

/** After a violation it searches again with fewer inputs, since another fault may have a shorter way to one. */
export async function searchWhole(
  source: LayoutSource,
  mostInputs: number,
  doAll: (jobs: Job[]) => Verdict | Promise<Verdict> = doJobs,
): Promise<Verdict> {
  const verdict = await doAll(searchesOf(source, mostInputs));
  const inputs = verdict.counterexample?.moves.filter((move) => !('wait' in move)).length ?? 0;
  const shorter = inputs > 1 ? await searchWhole(source, inputs - 1, doAll) : undefined;
  return shorter?.counterexample ? shorter : verdict;
}
