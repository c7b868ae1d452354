// Runs one check on one mutant, in this process.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction, createContext, Script } from 'node:vm';
import { Endless, newProbe } from './probe.js';

const NONE = -1;
const MANY_PASSES = 2 ** 30 - 1;
const TIMEOUT_MS = 20_000;
/** The product finds the package's root two folders above itself. */
const FILE = resolve('dist/mutation/checks.cjs');

const call = new Script('job()');
const caller = createContext({});

export const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

export class Bench {
  #prepared = new Map();

  constructor({ code, siteCount }) {
    this.probe = newProbe(siteCount);
    this.compile = (filename) => compileFunction(code, ['probe', 'exports', 'require', '__filename'], { filename });
    // V8 optimises code less once it has been loaded twice, so the copy that does most of the work is compiled apart.
    this.reloadable = this.compile('reloaded.cjs');
    this.renew();
    this.gaveOnLoading = this.probe.gave.slice();
    this.control = this.#load(this.reloadable, NONE);
  }

  renew() {
    this.#prepared.clear();
    this.checks = this.#load(this.compile('checks.cjs'), NONE);
  }

  #load(bundle, active) {
    const exports = {};
    this.probe.switchTo(active, MANY_PASSES);
    bundle(this.probe, exports, createRequire(FILE), FILE);
    return exports.checks;
  }

  /** Undefined if the check passes. Files are read and layouts built once, with no mutant at work. */
  #run(checksOf, index, active, passes) {
    this.probe.switchTo(NONE, MANY_PASSES);
    if (!this.#prepared.has(index)) this.#prepared.set(index, this.checks[index].prepare());
    caller.job = () => {
      const { run } = checksOf()[index];
      this.probe.switchTo(active, passes);
      run(this.#prepared.get(index));
    };
    try {
      return void call.runInContext(caller, { timeout: TIMEOUT_MS });
    } catch (error) {
      return error;
    }
  }

  /** What the check's run gives at each site, and how often it passes one. */
  survey(index) {
    const error = this.#run(() => this.checks, index, NONE, MANY_PASSES);
    if (error) throw new Error(`With no mutant, ${this.checks[index].name} fails: ${error.message}`);
    return { gave: this.probe.gave.slice(), passes: MANY_PASSES - this.probe.passesLeft };
  }

  isStatic({ site }) {
    return this.gaveOnLoading[site] > 0;
  }

  /** Gives a function that tries one check, and answers 'killed', 'endless' or undefined. */
  trialOf(mutant) {
    const isStatic = this.isStatic(mutant);
    let loaded;
    const mutated = () => (isStatic ? (loaded ??= this.#load(this.reloadable, mutant.id)) : this.checks);
    const sound = () => (isStatic ? this.control : this.checks);
    const attempt = (check, isRetry) => {
      const error = this.#run(mutated, check.index, mutant.id, 50 * check.passes + 1e6);
      if (!error) return undefined;
      const verdict = error instanceof Endless || error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'endless' : 'killed';
      if (!this.#run(sound, check.index, NONE, MANY_PASSES)) return verdict;
      // The check now fails by itself: some mutant has spoilt what runs share. Only a fresh copy can say which.
      this.renew();
      if (isRetry) this.survey(check.index);
      return isRetry ? verdict : attempt(check, true);
    };
    return attempt;
  }
}
