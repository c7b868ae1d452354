/** The ways out of the editor: to a file, and to the desk. */
import { loadDocument } from '../../editing/analysis';
import { documentOf, sourceOf, type Timetable } from '../../editing/project';
import { safeFileName } from '../../files/file-name';
import { readableJson } from '../../files/readable-json';
import { governsTrains } from '../../station/model';
import { ofKind } from '../../station/names';
import { generateTimetable } from '../../timetable/generate';
import { buildSchedule } from '../../timetable/schedule';
import { TIMETABLE_FORMAT } from '../../timetable/schema';
import { pushAddress } from '../app/address';
import { openSource } from '../app/launch';
import { currentRun, reject } from '../app/store';
import { download } from '../parts/download';
import { useEditor } from './store';

const TRIAL = { trainsPerHour: 1, fromMs: 8 * 3_600_000, toMs: 9 * 3_600_000 };
const LEAD_MS = 5000;

const stationFileName = () => safeFileName(sourceOf(useEditor.getState().project).name, 'json');

export const saveStation = (): void =>
  download(stationFileName(), readableJson(documentOf(useEditor.getState().project)));

export function saveTimetable({ name, trains }: Timetable): void {
  const station = stationFileName();
  download(
    safeFileName(`${station.replace(/\.json$/, '')} ${name}`, 'json'),
    readableJson({ format: TIMETABLE_FORMAT, station, trains }),
  );
}

/** Opens the desk just before a train comes: the timetable's, or else one made up. A station without lines has one put on its track. */
export function tryOut(fromMs = 0): void {
  const { project, timetable: index, automatic } = useEditor.getState();
  const loaded = loadDocument(documentOf(project));
  const file = sourceOf(project).name;
  if (!loaded.ok) return reject(loaded.problems.map((problem) => ({ ...problem, file, line: undefined })));
  const { source, layout } = loaded;
  const own = project.timetables[index]?.trains ?? [];
  const { flaws } = buildSchedule(layout, own);
  if (flaws.length > 0)
    return reject(flaws.map(({ path: [at], cause }) => ({ file, element: own[Number(at)]?.number, cause })));
  const timetable = own.length > 0 ? own : generateTimetable(layout, TRIAL);
  // The browser's Back leads to the editor again.
  pushAddress({ page: 'editor' });
  openSource({ source, options: {}, timetable, automatic, fromMs, leadMs: LEAD_MS }, { from: 'editor' });
  const signal = ofKind(layout.elements.values(), 'signal').find(
    (one) => governsTrains(one) && one.plans.length > 0 && one.rear.section.lengthM > 100,
  );
  if (timetable.length === 0 && signal)
    void currentRun()?.give({ field: 'train', train: '1', on: signal.rear.section.id, toward: signal.id, lengthM: 40 });
}
