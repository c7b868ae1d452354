// Prints seeded random moves at a station, and the state that they lead to in Node.
import { runnerImport } from 'vite';

const { module } = await runnerImport('./test/random-run.js');
const [station, seed] = process.argv.slice(2);
console.log(JSON.stringify(module.randomRunAt(station, Number(seed))));
