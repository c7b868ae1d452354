import assert from 'node:assert/strict';
import { warningsOf } from '../src/interlocking/commands/table';
import { resolveCommand } from '../src/simulation/input';
import { Simulation } from '../src/simulation/simulation';
import { initialState, stateOf } from '../src/simulation/world';
import { resolveElement } from '../src/station/lookup';
import { compare, isExpectation } from '../src/training/expectations';
import { Lesson, startingState } from '../src/training/lesson';
import { assertWellMade } from './duty-plays.js';

const PATIENCE_MS = 1_800_000;
export const rulesByFile = Object.entries(
  import.meta.glob('./rules/{interlocking,etcs,grading}/*.js', { eager: true, import: 'default' }),
);

const listed = (obstacles = []) =>
  obstacles.map(({ reason, element, detail }) => [reason, element, detail].filter(Boolean).join(' ')).sort();

/** The last word of a phrase's key, and its values in the order of their names. */
const wordsOf = (value) =>
  value.key
    ? [
        value.key.split('.').at(-1),
        ...Object.entries(value.values ?? {})
          .sort()
          .flatMap(([, inner]) => wordsOf(inner)),
      ]
    : [value].filter((word) => word !== '');

const inWords = ({ severity, clause, text }) => `${severity} ${clause}: ${wordsOf(text).join(' ')}`;

/** Plays a rule, and has `same` compare what each step found with what it expects. */
export function checkRule({ steps, isGraded }, { setup, stage }, same = assert.deepEqual) {
  const lesson = isGraded && new Lesson(setup, stage, startingState(setup, stage));
  const world = lesson ? lesson.simulation : new Simulation(stage, initialState(stage, setup));
  const engine = lesson || world;
  // What a window has: the state alone, without the simulation's indexes.
  const view = () => ({ ...stage, ...stateOf(world) });
  const unmet = (conditions) => conditions.flatMap((one) => compare(view(), one)).filter(({ met }) => !met);
  const named = (name) => resolveElement(world.layout, name);
  let judged = 0;

  function outcomeOf(step) {
    if ('wait' in step) return [engine.advanceTo(world.nowMs + Math.round(step.wait * 1000))];
    if (step.until) {
      const endMs = world.nowMs + PATIENCE_MS;
      while (unmet(step.until).length > 0 && engine.nextEventMs() < endMs) engine.advanceTo(engine.nextEventMs());
      return [unmet(step.until), []];
    }
    if (step.read) return [step.read(view(), named), step.expected];
    if (step.asks) return [listed(step.asks(view(), named)), step.obstacles.toSorted()];
    if (step.tries) return [engine.apply(step.tries).status, 'refused'];
    if (step.refuses) return [listed(engine.apply(step.refuses).obstacles), step.obstacles.toSorted()];
    if (step.warnsOf) {
      const { element, args } = resolveCommand(world.layout, step.warnsOf);
      return [listed(warningsOf(view(), step.warnsOf.cmd, element, args)), step.obstacles.toSorted()];
    }
    if (step.finds) {
      const findings = world.training.lesson.findings.filter(({ severity }) => severity !== 'goal');
      const fresh = findings.slice(judged);
      judged = findings.length;
      fresh.forEach(assertWellMade);
      return [fresh.map(inWords).sort(), step.finds.toSorted()];
    }
    return isExpectation(step) && !step.training ? [unmet([step]), []] : [engine.apply(step), { status: 'done' }];
  }

  [...steps, ...(isGraded ? [{ finds: [] }] : [])].forEach((step, index) => {
    const [found, expected] = outcomeOf(step);
    same(found, expected, `step ${index + 1}, ${JSON.stringify(step)}, found ${JSON.stringify(found)}`);
  });
}
