// `npm run plant [WORD]`: builds the checker with one fault at a time, and sees whether it finds it.
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { build } from 'vite';
import { LISTED, patternOf } from './faults.js';

const MOST_STEPS = 100_000;
const MUST_CATCH = 0.95;

async function outcomeOf({ file, sound, faulty }, outDir) {
  const plant = {
    name: 'plant',
    enforce: 'pre',
    transform: (code, id) => (id.endsWith(file) ? code.replace(patternOf(sound), () => faulty) : null),
  };
  await build({ configFile: 'vite.cli.config.ts', plugins: [plant], build: { ssr: 'test/planted/hunt.js', outDir } });
  const { stdout } = await promisify(execFile)(process.execPath, [`${outDir}/hunt.js`, MOST_STEPS]);
  return JSON.parse(stdout);
}

// A checker that cried wolf would catch everything.
const sound = process.argv[2] ? {} : await outcomeOf({ file: 'none' }, 'dist/planted-0');
if (sound.rule) throw new Error(`With no fault planted, ${sound.rule} breaks`);

const faults = LISTED.filter(({ name }) => new RegExp(process.argv[2] ?? '').test(name));
const waiting = faults.values();
let caught = 0;
await Promise.all(
  Array.from({ length: availableParallelism() }, async (_, core) => {
    for (const fault of waiting) {
      const { rule, steps } = await outcomeOf(fault, `dist/planted-${core}`);
      if (rule) caught++;
      console.log(`${rule ? 'caught' : 'MISSED'}  ${fault.name}: ${rule ?? 'nothing'} after ${steps} steps`);
    }
  }),
);
console.log(`${caught} of ${faults.length} caught`);
process.exitCode = caught >= MUST_CATCH * faults.length ? 0 : 1;
