import { isMainThread } from 'node:worker_threads';
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { TABLE_FORMATS } from '../display/table-formats';
import { classroom, CLASSROOM_DEFAULTS } from './classroom';
import { serveJobs } from './cores';
import { day } from './day';
import { exercise, PLAYS } from './exercise';
import { importCommand } from './import';
import { EXIT, type ExitCode } from './report';
import { run } from './run';
import { schema, SCHEMA_NAMES } from './schemas';
import { DEFAULT_PORT, serve } from './serve';
import { check, table } from './stations';
import { addMeaning, calendarDate, timetable } from './timetable';
import { verify } from './verify';

const wholeNumber = (min: number, max: number) => (text: string) => {
  if (!/^\d+$/.test(text) || +text < min || +text > max)
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  return Number(text);
};

const exitWith =
  <Args extends unknown[]>(action: (...args: Args) => ExitCode | Promise<ExitCode>) =>
  async (...args: Args) => {
    process.exitCode = await action(...args);
  };

const program = new Command('jop')
  .description('A training emulator of the JOP workstation.')
  .version(version)
  .exitOverride();

program
  .command('serve')
  .description('serve the app on loopback')
  .argument('[station]', 'a shipped id, or a file that is reloaded whenever it is saved')
  .option('--port <n>', `0 picks a free one (default: ${DEFAULT_PORT} if it is free)`, wholeNumber(0, 65_535))
  .action(exitWith(serve));

program
  .command('classroom')
  .description("serve a class: the instructor's wall, and a desk for each trainee's browser")
  .option('--host <host>', 'the address to listen on; 0.0.0.0 for the whole network', CLASSROOM_DEFAULTS.host)
  .option('--port <n>', '0 picks a free one', wholeNumber(0, 65_535), CLASSROOM_DEFAULTS.port)
  .option('--data <folder>', 'where the SQLite database is kept', CLASSROOM_DEFAULTS.data)
  .option('--database <url>', 'PostgreSQL in place of SQLite')
  .option('--redis <url>', 'with --database, for more than one process')
  .option('--url <url>', 'the public address, behind a proxy')
  .action(exitWith(classroom));

program
  .command('run')
  .description('run scenarios')
  .argument('<file...>')
  .option('--json', 'print the results as JSON')
  .action(exitWith(run));

program
  .command('check')
  .description('validate stations')
  .argument('<station...>', 'shipped ids or paths')
  .action(exitWith(check));

program
  .command('table')
  .description('print the locking table')
  .argument('<station>', 'a shipped id or a path')
  .addOption(new Option('--format <format>').choices(TABLE_FORMATS).default('json'))
  .addOption(new Option('--lang <language>', 'of the headings').choices(['cs', 'en']).default('cs'))
  .action(exitWith(table));

program
  .command('day')
  .description('run a whole timetable with routes set automatically')
  .argument('<station>', 'a shipped id or a path')
  .argument('[timetable]', "a JSON, CSV or .xlsx file (default: a shipped station's own)")
  .option('--delays <seed>', 'a disturbed day: trains come late and overstay', wholeNumber(0, 2 ** 32 - 1))
  .option('--date <yyyy-mm-dd>', 'for trains with a calendar (default: an ordinary Wednesday)', calendarDate)
  .option('--column <heading=meaning>', "what a spreadsheet's column means", addMeaning)
  .action(exitWith(day));

program
  .command('import')
  .description('convert a station from hJOP, Staničář or railML 3')
  .argument('<file...>', "one XML file, or hJOP's .opnl, bloky.ini and JC.ini")
  .requiredOption('--out <folder>', 'for station.json and timetable-1.json and so on')
  .action(exitWith(importCommand));

program
  .command('timetable')
  .description('print a timetable as it was read')
  .argument('<station>', 'a shipped id or a path')
  .argument('<file>', 'a JSON, CSV or .xlsx file')
  .option('--column <heading=meaning>', "what a spreadsheet's column means", addMeaning)
  .action(exitWith(timetable));

program
  .command('exercise')
  .description('play an exercise without a browser')
  .argument('[exercise]', 'an id or a path')
  .option('--list', 'print the ids as JSON')
  .option('--json', 'print the result as JSON')
  .option('--seed <n>', 'which variant of its trains, tracks and times')
  .addOption(new Option('--play <play>').choices(PLAYS).default('solution'))
  .action(exitWith(exercise));

program
  .command('verify')
  .description('throw random commands, faults and trains at a station, under the safety checker')
  .argument('[station]', 'a shipped id or a path')
  .option('--layouts <n>', 'in place of a station, that many generated ones', wholeNumber(1, 10_000))
  .option(
    '--sweep [n]',
    'cancel each pair of routes, in each way, at every second of each approach, or of one in n',
    wholeNumber(1, 1e6),
  )
  .option('--exhaustive', 'search every state of a small station, by default the passing loop of the manual')
  .option('--depth <n>', 'how many inputs the search goes to; by default "all"', (text) =>
    text === 'all' ? Infinity : wholeNumber(1, 1000)(text),
  )
  .option('--seed <n>', 'the same seed gives the same run', wholeNumber(0, 2 ** 32 - 1), 1)
  .option('--steps <n>', 'how many moves to make', wholeNumber(1, 1e10), 20_000)
  .action(exitWith(verify.bind(null, new URL(import.meta.url))));

program
  .command('schema')
  .description('print the JSON Schema of a format')
  .addArgument(new Argument('<format>').choices(SCHEMA_NAMES))
  .action(exitWith(schema));

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  if (isMainThread) await program.parseAsync();
  else serveJobs();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.unusableInput;
}
