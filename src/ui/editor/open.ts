/** Files that open in the editor: any from another program, and our own while the editor is on the screen. */
import { loadDocument } from '../../editing/analysis';
import { documentOf, projectOf, type Project } from '../../editing/project';
import type { SourceFile } from '../../files/json-document';
import type { Problem } from '../../files/problem';
import { loadLayout, type OpenStation } from '../../station/load';
import type { LayoutSource } from '../../station/schema';
import { phrase } from '../../text/phrase';
import { pushAddress } from '../app/address';
import { reject, showScreen, useApp } from '../app/store';
import { reviewTimetable } from '../timetable/SheetReview';
import { commit, replaceProject, useEditor } from './store';

function openInEditor(project: Project, notices: Problem[] = []): void {
  replaceProject(project, notices);
  const { screen } = useApp.getState();
  // A run that was open stays in the history.
  if (screen.name !== 'page' || screen.page !== 'editor') pushAddress({ page: 'editor' });
  showScreen({ name: 'page', page: 'editor' });
}

export async function importIntoEditor(files: SourceFile[]): Promise<void> {
  const imported = (await import('../../import/import-files')).importFiles(files);
  if (!imported.ok) return reject(imported.problems);
  const { source, timetables, notices } = imported.value;
  openInEditor(projectOf(source, timetables), notices);
}

/** A station with faults opens too. Those of its keys that had to be dropped are listed beside the drawing. */
export function editSource(source: LayoutSource, problems: Problem[]): void {
  openInEditor(
    projectOf(source),
    problems.filter(({ cause }) => cause.key.startsWith('file.')),
  );
}

export function editOwnFiles(
  station: SourceFile | undefined,
  timetable: SourceFile | undefined,
  open: OpenStation,
): void {
  const opened = station && loadLayout(station, open);
  if (opened && !opened.ok && !opened.source) return reject(opened.problems);
  if (opened?.source) editSource(opened.source, opened.ok ? [] : opened.problems);
  if (!timetable) return;
  const loaded = loadDocument(documentOf(useEditor.getState().project));
  if (!loaded.ok) return reject([{ file: timetable.name, cause: phrase('editor.mendFirst') }]);
  reviewTimetable(timetable, loaded.layout, 'planner.take', (trains) => {
    const { project } = useEditor.getState();
    const timetables = [
      ...project.timetables.filter((one) => one.trains.length > 0),
      { name: timetable.name.replace(/\.\w+$/, ''), trains },
    ];
    commit({ ...project, timetables }, { tab: 'timetable', timetable: timetables.length - 1 });
  });
}
