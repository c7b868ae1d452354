import { startRun } from '../../connection/window-link';
import { stateOf } from '../../simulation/world';
import { findElement } from '../../station/names';
import { phrase } from '../../text/phrase';
import { loadScenario, type LoadedScenario } from '../../training/load-scenario';
import { newRecording } from '../../training/recording';
import { runScenario } from '../../training/scenario-player';
import type { Query } from './address';
import { showRun } from './show-run';
import { filesOf, openShipped } from './shipped-files';
import { reject } from './store';

const files = filesOf(
  import.meta.glob<string>('/scenarios/figures/*.json', { query: '?raw', import: 'default', eager: true }),
);

/** File names run `09-ko.json`, `09-pcn-no-etcs.json`, `12.json`. The variant with track circuits and ETCS comes first. */
export function variantsOf(figure: number): string[] {
  const names = files.map(({ name }) => name.replace(/\.json$/, '')).filter((name) => parseInt(name, 10) === figure);
  return names.sort((a, b) => +a.includes('no-etcs') - +b.includes('no-etcs') || a.localeCompare(b, 'en'));
}

export function loadFigure(variant: string): LoadedScenario {
  const file = files.find(({ name }) => name === `${variant}.json`);
  const loaded = file && loadScenario(file, openShipped);
  if (!loaded?.ok) throw new Error(`Figure ${variant} is missing from the build`);
  return loaded.value;
}

export function openFigure(figure: string, wanted: string | null): void {
  const variants = variantsOf(Number(figure));
  const variant = variants.find((name) => name === wanted) ?? variants[0];
  if (variant === undefined) reject([{ file: `?figure=${figure}`, cause: phrase('fail.noSuchFigure') }]);
  else openScenario(loadFigure(variant));
}

/** Opens a scenario paused after `count` steps, with the pointer where its last expectation had it. */
export function openScenario(loaded: LoadedScenario, query?: Query, count = loaded.scenario.steps.length): void {
  const { simulation } = runScenario(loaded, count);
  const last = loaded.scenario.steps.slice(0, count).findLast((step) => 'expect' in step);
  const pointed = last?.expect ? findElement(loaded.stage.layout, last.expect) : undefined;
  const run = startRun(
    { recording: newRecording(loaded.setup, stateOf(simulation)), pace: { paused: true, speed: 1 } },
    loaded.stage,
  );
  showRun(run, {
    query,
    desk: { pointed, pinned: true, menu: last?.menuOpen ? pointed : undefined, scenario: loaded.scenario },
  });
}
