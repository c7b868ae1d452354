import { decodeText } from '../../files/decode';
import type { SourceFile } from '../../files/json-document';
import type { Outcome } from '../../files/problem';
import { loadLayout, type OpenStation } from '../../station/load';
import type { Layout } from '../../station/model';
import type { LayoutSource } from '../../station/schema';
import { phrase } from '../../text/phrase';
import { loadTimetable, readTimetable } from '../../timetable/load';
import type { TimetableTrain } from '../../timetable/schema';
import { FILE_KINDS, kindOf, type FileKind } from '../../training/file-set';
import { loadRecording } from '../../training/load-recording';
import { loadScenario } from '../../training/load-scenario';
import { reviewTimetable } from '../timetable/SheetReview';
import { link } from './address';
import { collectRecordings } from './collected';
import { openExercise } from './exercises';
import { openScenario } from './scenarios';
import { openSource } from './launch';
import { readPicked } from './picked-files';
import { currentRun, reject, showScreen, useApp } from './store';

type Opener = (file: SourceFile, open: OpenStation, others: SourceFile[]) => void;

const whenLoaded = <T>(outcome: Outcome<T>, then: (value: T) => void) =>
  outcome.ok ? then(outcome.value) : reject(outcome.problems);

function loadStation(file: SourceFile, open: OpenStation) {
  const loaded = loadLayout(file, open);
  if (!loaded.ok) reject(loaded.problems, loaded.source);
  return loaded.ok ? loaded : undefined;
}

const openStation: Opener = (file, open) => {
  const loaded = loadStation(file, open);
  if (loaded) openSource({ source: loaded.source, options: {} }, {});
};

/** Shows how the timetable was read before it runs. One that needs no mending already waits on a paused desk. */
function runTimetable(file: SourceFile, source: LayoutSource, layout: Layout, options = {}): void {
  const start = (timetable: TimetableTrain[]) => openSource({ source, options, timetable }, {});
  const reading = loadTimetable(layout, file);
  if (reading.columns.length === 0 && (!reading.ok || reading.notices.length === 0)) return whenLoaded(reading, start);
  if (reading.ok) start(reading.value);
  const waiting = reading.ok ? currentRun() : undefined;
  void waiting?.setPace({ paused: true });
  reviewTimetable(file, layout, 'planner.run', (trains, isChanged) =>
    waiting && !isChanged ? void waiting.setPace({ paused: false }) : start(trains),
  );
}

/** A timetable runs on a station opened with it, else on the one that it names, else on the one that is open. */
const openTimetable: Opener = (file, open, [companion]) => {
  const read = readTimetable(file);
  if (!read.ok && read.columns.length === 0) return reject(read.problems);
  const station = read.ok ? read.value.station : undefined;
  const named = companion
    ? { ok: true as const, value: companion }
    : station === undefined
      ? undefined
      : open(station, file.name);
  const replica = currentRun()?.replica;
  if (named?.ok) {
    const loaded = loadStation(named.value, open);
    if (loaded) runTimetable(file, loaded.source, loaded.layout);
  } else if (replica) runTimetable(file, replica.setup.source, replica.world.layout, replica.setup.options);
  else
    reject(
      named?.problems ?? (read.ok ? [{ file: file.name, cause: phrase('timetable.needsStation') }] : read.problems),
    );
};

const OPENERS: Record<FileKind, Opener> = {
  recording: (file, open) =>
    whenLoaded(loadRecording(file, open), (recording) => {
      showScreen({ name: 'debrief', recording });
      history.replaceState(null, '', link());
    }),
  exercise: (file, open) => openExercise(file, open, new URLSearchParams(), {}),
  scenario: (file, open) => whenLoaded(loadScenario(file, open), (loaded) => openScenario(loaded, {})),
  timetable: openTimetable,
  area: openStation,
  station: openStation,
};
/** XML, or an INI file. */
const isForeign = ({ content }: SourceFile) =>
  /^(\s*;.*\n)*\s*(<[?!\w]|\[\w+\]\s*\n)/.test(decodeText(content.slice(0, 2000)));

export async function openFiles(picked: File[]): Promise<void> {
  const read = await readPicked(picked);
  if (!read.ok) return reject(read.problems);
  const { files, open } = read.value;
  if (files.some(isForeign)) return (await import('../editor/open')).importIntoEditor(files);
  const known = files
    .map((file) => ({ file, kind: kindOf(file) }))
    .sort((a, b) => FILE_KINDS.indexOf(a.kind) - FILE_KINDS.indexOf(b.kind));
  const [main, ...others] = known;
  const { screen } = useApp.getState();
  const ofKind = (...kinds: FileKind[]) => known.find(({ kind }) => kinds.includes(kind))?.file;
  const [station, timetable] = [ofKind('area', 'station'), ofKind('timetable')];
  if (screen.name === 'page' && screen.page === 'editor' && [station, timetable].includes(main?.file))
    return (await import('../editor/open')).editOwnFiles(station, timetable, open);
  if ((screen.name === 'page' && screen.page === 'results') || others[0]?.kind === 'recording')
    return collectRecordings(files);
  if (main)
    OPENERS[main.kind](
      main.file,
      open,
      others.map(({ file }) => file),
    );
}
