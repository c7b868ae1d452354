import { baseName } from '../../files/file-name';
import { phrase } from '../../text/phrase';
import { loadScenario, type LoadedScenario } from '../../training/load-scenario';
import { openedState } from '../../training/recording';
import { openShipped, type Shipped } from './shipped-files';
import { showScenario } from './show-scenario';
import { reject } from './store';

const files = Object.entries(
  import.meta.glob<Shipped>('/scenarios/figures/*.json', { query: '?opening', import: 'shipped', eager: true }),
).map(([path, shipped]) => ({ name: baseName(path), ...shipped }));

const fileOf = (variant: string) => files.find(({ name }) => name === `${variant}.json`);

/** File names run `09-ko.json`, `09-pcn-no-etcs.json`, `12.json`. The variant with track circuits and ETCS comes first. */
export function variantsOf(figure: number): string[] {
  const names = files.map(({ name }) => name.replace(/\.json$/, '')).filter((name) => parseInt(name, 10) === figure);
  return names.sort((a, b) => +a.includes('no-etcs') - +b.includes('no-etcs') || a.localeCompare(b, 'en'));
}

export function loadFigure(variant: string): LoadedScenario {
  const file = fileOf(variant);
  const loaded = file && loadScenario(file, openShipped);
  if (!loaded?.ok) throw new Error(`Figure ${variant} is missing from the build`);
  return loaded.value;
}

export async function openFigure(figure: string, wanted: string | null): Promise<void> {
  const variants = variantsOf(Number(figure));
  const variant = variants.find((name) => name === wanted) ?? variants[0];
  if (variant === undefined) return reject([{ file: `?figure=${figure}`, cause: phrase('fail.noSuchFigure') }]);
  const loaded = loadFigure(variant);
  const opening = fileOf(variant)?.openings[0];
  if (opening) showScenario(loaded, openedState(loaded, opening), loaded.scenario.steps);
  else (await import('./scenarios')).openScenario(loaded);
}
