import { lightFormat } from 'date-fns';
import { joinRun, resumeRun, startRun } from '../../connection/window-link';
import { loadRun } from '../../connection/storage';
import { FIXED_CLOCK, initialState, stageOf, type Setup } from '../../simulation/world';
import { buildLayout } from '../../station/build-layout';
import type { ServedStation } from '../../station/served';
import { phrase } from '../../text/phrase';
import { newRecording } from '../../training/recording';
import { NOTICE_AHEAD_MS } from '../../driver/shift-state';
import { shiftStartMs } from '../../training/shift-start';
import { addressQuery, flagIn, optionsIn, type Query } from './address';
import { usePreferences } from './preferences';
import { loadShipped } from './shipped-files';
import { showRun } from './show-run';
import { currentRun, reject, showScreen, useApp } from './store';

/** The first train is offered this soon after the start. */
const FIRST_OFFER_MS = 5000;

export async function openFromAddress(): Promise<void> {
  const query = addressQuery();
  const [id, station, figure, exercise] = ['run', 'station', 'figure', 'exercise'].map((key) => query.get(key));
  const page = query.get('page');
  if (query.has('join')) return (await import('../classroom/attendance')).openJoin(query);
  if (page) return showScreen({ name: 'page', page });
  const resumed = typeof id === 'string' && (await openRun(id, query.get('view')));
  if (query.has('served')) return followServedStation();
  if (resumed) return;
  if (query.has('shared')) return (await import('./shared-exercise')).openSharedExercise(query);
  if (typeof figure === 'string') return (await import('./figures')).openFigure(figure, query.get('variant'));
  if (typeof exercise === 'string') return (await import('./shipped-exercises')).openShippedExercise(exercise, query);
  if (typeof station === 'string') return openShippedStation(station, query);
  if (typeof id === 'string') return reject([{ file: id, cause: phrase('fail.runGone') }]);
  showScreen({ name: 'start' });
}

/** Joins the run where another window has it, or else takes it from storage. */
async function openRun(id: string, view: string | null): Promise<boolean> {
  const joined = await joinRun(id);
  const history = joined ? undefined : await loadRun(id);
  const recording = joined?.recording ?? history?.recording;
  if (recording && view === 'debrief') {
    joined?.close();
    showScreen({ name: 'debrief', recording });
    return true;
  }
  const run = joined ?? (history && resumeRun(id, history));
  if (run) showRun(run, { instructor: view === 'instructor' });
  return run !== undefined;
}

function wallClock(): Pick<Setup, 'date' | 'startMs'> {
  const now = new Date();
  return {
    date: lightFormat(now, 'yyyy-MM-dd'),
    startMs: ((now.getHours() * 60 + now.getMinutes()) * 60 + now.getSeconds()) * 1000,
  };
}

type Opening = Omit<Setup, 'date' | 'startMs'> & {
  /** The earliest train to start with. */
  fromMs?: number;
  /** How long before that train comes. Default: in time for its offer. */
  leadMs?: number;
  paused?: boolean;
};

/** A paused start has the fixed clock, so that a script sees the same screen every time. */
export function openSource(
  { paused = false, fromMs = 0, leadMs = NOTICE_AHEAD_MS + FIRST_OFFER_MS, ...opening }: Opening,
  query?: Query,
): void {
  const { source, options } = opening;
  const { layout, flaws } = buildLayout(source, options);
  if (flaws.length > 0)
    return reject(
      flaws.map(({ cause, at }) => ({ file: source.name, cause, at })),
      source,
    );
  const { trainee } = usePreferences.getState();
  const setup = { trainee, ...opening, ...(paused ? FIXED_CLOCK : wallClock()) };
  const stage = stageOf(setup, layout);
  const startMs = shiftStartMs(stage.schedule, fromMs, leadMs);
  setup.startMs = startMs ?? setup.startMs;
  const run = startRun(
    { recording: newRecording(setup, initialState(stage, setup)), pace: { paused, speed: 1 } },
    stage,
  );
  showRun(run, {
    query: query && { ...query, ...(query.station === undefined ? {} : options) },
    desk: { panel: startMs === undefined ? undefined : 'trains' },
    instructor: !query && addressQuery().get('view') === 'instructor',
  });
}

async function openShippedStation(id: string, query: URLSearchParams): Promise<void> {
  const loaded = loadShipped(id);
  if (!loaded.ok) return reject(loaded.problems);
  const opening = {
    source: loaded.source,
    options: optionsIn(query),
    paused: query.has('paused'),
    automatic: query.has('automatic'),
    duties: flagIn(query, 'duties'),
    delays: /^\d{1,9}$/.test(query.get('delays') ?? '') ? Number(query.get('delays')) : undefined,
  };
  if (!query.has('traffic')) return openSource(opening);
  const { shippedTimetable, startTimeIn } = await import('./timetables');
  const timetable = await shippedTimetable(id, loaded.layout);
  return timetable.ok
    ? openSource({ ...opening, timetable: timetable.value, fromMs: startTimeIn(query) })
    : reject(timetable.problems);
}

/** `jop serve FILE` sends the station when the page connects, and again on every save. */
function followServedStation(): void {
  const events = new EventSource('./served-station');
  events.addEventListener('message', ({ data }: MessageEvent<string>) => {
    const { source, problems } = JSON.parse(data) as ServedStation;
    const setup = currentRun()?.replica.setup;
    if (!source || problems.length > 0) reject(problems, source);
    else if (JSON.stringify(setup?.source) === JSON.stringify(source)) useApp.setState({ rejected: null });
    else openSource({ source, options: setup?.options ?? {} }, { served: '' });
  });
  events.addEventListener('error', () => {
    if (!currentRun()) reject([{ file: 'jop serve', cause: phrase('fail.nothingServed') }]);
  });
}
