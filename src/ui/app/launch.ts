import { format } from 'date-fns';
import { initialState, FIXED_CLOCK, type Setup } from '../../simulation/world';
import { buildLayout } from '../../station/build-layout';
import { loadLayout } from '../../station/load';
import type { LayoutOptions, LayoutSource } from '../../station/schema';
import type { ServedStation } from '../../station/served';
import { phrase } from '../../text/phrase';
import { resetDesk, type DeskState } from '../desk/store';
import { Run } from '../run/run';
import { addressQuery, link, optionsIn, type Query } from './address';
import { openShipped } from './shipped-files';
import { currentRun, reject, showScreen, useApp } from './store';

export async function openFromAddress(): Promise<void> {
  const query = addressQuery();
  const [runId, station, figure] = [query.get('run'), query.get('station'), query.get('figure')];
  const run = runId === null ? undefined : await Run.join(runId);
  if (run) showRun(run);
  if (query.has('served')) return followServedStation();
  if (run) return;
  if (figure !== null) return (await import('./figures')).openFigure(figure, query.get('variant'));
  if (station !== null) return openShippedStation(station, optionsIn(query), query.has('paused'));
  if (runId !== null) return reject([{ file: runId, cause: phrase('fail.runGone') }]);
  showScreen({ name: 'start' });
}

export function showRun(run: Run, desk?: Partial<DeskState>): void {
  showScreen({ name: 'desk', run });
  resetDesk(desk);
}

/** The address then names the run, so that a reload or a second window comes back to it. */
export function startRun(run: Run, query: Query, desk?: Partial<DeskState>): void {
  showRun(run, desk);
  history.replaceState(null, '', link({ ...query, run: run.id }));
}

function wallClock(): Pick<Setup, 'date' | 'startMs'> {
  const now = new Date();
  return {
    date: format(now, 'yyyy-MM-dd'),
    startMs: ((now.getHours() * 60 + now.getMinutes()) * 60 + now.getSeconds()) * 1000,
  };
}

/** A paused start has the fixed clock, so that a script sees the same screen every time. */
export function openSource(source: LayoutSource, options: LayoutOptions, query: Query = {}, paused = false): void {
  const { layout, flaws } = buildLayout(source, options);
  if (flaws.length > 0)
    return reject(
      flaws.map(({ cause, at }) => ({ file: source.name, cause, at })),
      source,
    );
  const setup = { source, options, ...(paused ? FIXED_CLOCK : wallClock()) };
  startRun(Run.start({ setup, state: initialState(layout, setup), pace: { paused, speed: 1 } }, layout), {
    ...query,
    ...options,
  });
}

function openShippedStation(id: string, options: LayoutOptions, paused: boolean): void {
  const file = openShipped(id, '');
  const loaded = file.ok ? loadLayout(file.value, openShipped) : file;
  if (loaded.ok) openSource(loaded.source, options, { station: id }, paused);
  else reject(loaded.problems);
}

/** `jop serve FILE` sends the station when the page connects, and again on every save. */
function followServedStation(): void {
  const events = new EventSource('./served-station');
  events.addEventListener('message', ({ data }: MessageEvent<string>) => {
    const { source, problems } = JSON.parse(data) as ServedStation;
    const setup = currentRun()?.replica.setup;
    const unchanged = JSON.stringify(setup?.source) === JSON.stringify(source);
    if (!source || problems.length > 0) reject(problems, source);
    else if (unchanged) useApp.setState({ rejected: null });
    else openSource(source, setup?.options ?? {}, { served: '' });
  });
  events.addEventListener('error', () => {
    if (!currentRun()) reject([{ file: 'jop serve', cause: phrase('fail.nothingServed') }]);
  });
}
