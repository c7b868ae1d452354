import { writeFileSync } from 'node:fs';
import { safeFileName } from '../files/file-name';
import { documentOf } from '../station/load';
import { isShippedId } from '../station/shipped';
import { SCENARIO_FORMAT } from '../training/scenario-schema';
import { GAP, RULES, type Rule } from '../verify/rules';
import { verify as search } from '../verify/verify';
import { loadStationArgument } from './files';
import { EXIT, reportProblems, type ExitCode } from './report';

export function verify(station: string, { seed, steps }: { seed: number; steps: number }): ExitCode {
  const loaded = loadStationArgument(station);
  if (!loaded.ok) return reportProblems(loaded.problems);
  const verdict = search(loaded.source, seed, steps);
  console.log(`${loaded.layout.name}, seed ${seed}, ${verdict.steps} steps. Times that each rule was put to the test:`);
  for (const [rule, text] of Object.entries(RULES))
    console.log(`${String(verdict.tested[rule as Rule]).padStart(10)}  ${text}`);
  if (verdict.gaps > 0)
    console.log(`Allowed by the letter as we read it, ${verdict.gaps}×: ${GAP}. See docs/rules.md.`);
  if (!verdict.counterexample) {
    console.log('No violation.');
    return EXIT.success;
  }

  const { rule, detail, options, regime, moves } = verdict.counterexample;
  const title = `Violated: ${RULES[rule]} (${detail})`;
  const head = {
    format: SCENARIO_FORMAT,
    title,
    station: isShippedId(station) ? station : documentOf(loaded.source),
    options,
    safety: regime,
  };
  const scenario = `${JSON.stringify(head).slice(0, -1)},"steps":[\n${moves.map((move) => `  ${JSON.stringify(move)}`).join(',\n')}\n]}\n`;
  const file = safeFileName(`violation ${loaded.layout.name} ${seed}`, 'json');
  console.log(title);
  try {
    writeFileSync(file, scenario);
    console.log(`Its ${moves.length} steps are in ${file}; "jop run" repeats them.`);
  } catch {
    console.log(`${file} cannot be written, so here it is:\n${scenario}`);
  }
  return EXIT.checkFailed;
}
