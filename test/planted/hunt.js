// The checker alone, on shipped and generated layouts in turn. It prints the first rule that breaks.
import { loadStationArgument } from '../../src/cli/files';
import { SHIPPED_IDS } from '../../src/station/shipped';
import { generateLayout } from '../../src/verify/layouts';
import { doJobs, randomJobs } from '../../src/verify/verify';

const STEPS = 1250;
// Only the rule is wanted, and some faults take minutes to shrink.
const unshrunk = (_, violation) => violation;

function hunt(mostSteps) {
  const shipped = SHIPPED_IDS.map((id) => loadStationArgument(id).source);
  let steps = 0;
  for (let round = 0; steps < mostSteps; round++) {
    const source = round % 2 ? generateLayout(round) : shipped[(round / 2) % shipped.length];
    const verdict = doJobs(randomJobs(source, round, STEPS), unshrunk);
    steps += verdict.steps;
    if (verdict.counterexample) return { steps, rule: verdict.counterexample.rule };
  }
  return { steps };
}

console.log(JSON.stringify(hunt(Number(process.argv[2]))));
