import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { safeFileName } from '../files/file-name';
import { phrase } from '../text/phrase';
import { Random } from '../simulation/random';
import { documentOf } from '../station/load';
import type { LayoutSource } from '../station/schema';
import { isShippedId } from '../station/shipped';
import { SCENARIO_FORMAT } from '../training/scenario-schema';
import type { Counterexample } from '../verify/counterexample';
import { TRAINS } from '../verify/exhaustive';
import { generateLayout } from '../verify/layouts';
import { GAP, RULES, type Rule } from '../verify/rules';
import { randomJobs, searchWhole, sweepJobs, type Job, type Verdict } from '../verify/verify';
import { doJobsOnAllCores } from './cores';
import { loadStationArgument, packageRoot } from './files';
import { showProgress } from './progress';
import { EXIT, reportProblems, type ExitCode } from './report';

interface Flags {
  seed: number;
  steps: number;
  /** With a number, only one in so many of the approaches. */
  sweep?: boolean | number;
  layouts?: number;
  exhaustive?: boolean;
  depth?: number;
}

function writeOut(
  { rule, detail, source, options, regime, moves }: Counterexample,
  id: string | undefined,
  seed: number,
) {
  const title = `Violated: ${RULES[rule]} (${detail})`;
  const head = { format: SCENARIO_FORMAT, title, station: id ?? documentOf(source), options, safety: regime };
  const scenario = `${JSON.stringify(head).slice(0, -1)},"steps":[\n${moves.map((move) => `  ${JSON.stringify(move)}`).join(',\n')}\n]}\n`;
  const file = safeFileName(`violation ${source.name} ${seed}`, 'json');
  console.log(title);
  try {
    writeFileSync(file, scenario);
    console.log(`Its ${moves.length} steps are in ${file}; "jop run" repeats them.`);
  } catch {
    console.log(`${file} cannot be written, so here it is:\n${scenario}`);
  }
}

function report(heading: string, { tested, gaps, counterexample }: Verdict, id: string | undefined, seed: number) {
  console.log(`${heading} Times that each rule could have failed:`);
  for (const [rule, text] of Object.entries(RULES))
    console.log(`${String(tested[rule as Rule]).padStart(10)}  ${text}`);
  if (gaps > 0) console.log(`Left open by the letter, ${gaps}×: ${GAP}. See docs/rules.md.`);
  if (counterexample) writeOut(counterexample, id, seed);
  else console.log('No violation.');
  return counterexample ? EXIT.checkFailed : EXIT.success;
}

async function searchAll(program: URL, station: string, { depth = Infinity, seed }: Flags): Promise<ExitCode> {
  const loaded = loadStationArgument(station);
  if (!loaded.ok) return reportProblems(loaded.problems);
  console.log(
    `Bounds: ${TRAINS} trains at a time; VC, RC, STUJ, DN, S+, S-, ZTS and UTS; any one fault; time as the order of deadlines.`,
  );
  const progress = showProgress('verify');
  const verdict = await searchWhole(loaded.source, depth, (jobs) =>
    doJobsOnAllCores(program, jobs.values(), (_, done, states) => progress(done / jobs.length, `(${states} states)`)),
  );
  const reach = verdict.isCutShort ? `all that ${depth} inputs reach` : 'all that can be reached';
  const heading = `${loaded.layout.name}: ${verdict.states} states${verdict.counterexample ? '' : `, ${reach}`}.`;
  return report(heading, verdict, isShippedId(station) ? station : undefined, seed);
}

/** `program` is the file that worker threads are started from. */
export async function verify(program: URL, station: string | undefined, flags: Flags): Promise<ExitCode> {
  const { seed, steps, sweep, layouts, exhaustive } = flags;
  if (exhaustive)
    return searchAll(program, station ?? join(packageRoot, 'docs', 'examples', 'passing-loop.json'), flags);
  if ((station === undefined) === (layouts === undefined))
    return reportProblems([{ file: 'jop verify', cause: phrase('verify.stationOrLayouts') }]);
  const loaded = station === undefined ? undefined : loadStationArgument(station);
  if (loaded && !loaded.ok) return reportProblems(loaded.problems);
  const id = station !== undefined && isShippedId(station) ? station : undefined;
  const sources: LayoutSource[] = loaded
    ? [loaded.source]
    : Array.from({ length: layouts ?? 0 }, (_, at) => generateLayout(seed + at));
  const name = loaded?.layout.name ?? `${layouts} generated layouts`;
  const progress = showProgress('verify');

  const swept = sweep
    ? sources.flatMap(sweepJobs).filter((_, at) => new Random(seed + at).chance(1 / Number(sweep)))
    : [];
  function* jobs(): Generator<Job> {
    if (sweep) yield* swept;
    else for (const source of sources) yield* randomJobs(source, seed, Math.ceil(steps / sources.length));
  }
  const verdict = await doJobsOnAllCores(program, jobs(), (sum, done) =>
    progress(sweep ? done / swept.length : sum.steps / steps),
  );
  const work = sweep ? 'swept' : `seed ${seed}, ${verdict.steps} steps`;
  return report(`${name}, ${work}, ${verdict.approaches} cancellations before a train.`, verdict, id, seed);
}
