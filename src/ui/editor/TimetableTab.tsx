import { useMemo } from 'react';
import { loadDocument } from '../../editing/analysis';
import { documentOf } from '../../editing/project';
import type { TimetableTrain } from '../../timetable/schema';
import { useT } from '../app/preferences';
import { Choice } from '../parts/fields';
import { TimetableEditor } from '../timetable/TimetableEditor';
import { saveTimetable, tryOut } from './leaving';
import { commit, useEditor } from './store';

const NO_TRAINS: TimetableTrain[] = [];

export function TimetableTab() {
  const t = useT();
  const project = useEditor((state) => state.project);
  const index = useEditor((state) => state.timetable);
  const { name, members, links, timetables } = project;
  const loaded = useMemo(
    () => loadDocument(documentOf({ name, members, links, timetables: [] })),
    [name, members, links],
  );
  if (!loaded.ok) return <p className="empty">{t('editor.mendFirst')}</p>;
  const timetable = timetables[index] ?? { name: t('editor.tab.timetable'), trains: NO_TRAINS };
  const onChange = (trains: TimetableTrain[]) =>
    commit({ ...project, timetables: timetables.toSpliced(index, 1, { ...timetable, trains }) });
  return (
    <TimetableEditor layout={loaded.layout} trains={timetable.trains} onChange={onChange} onRun={tryOut}>
      {timetables.length > 1 && (
        <Choice
          label={t('editor.tab.timetable')}
          value={String(index)}
          options={timetables.map((one, at) => [String(at), one.name] as const)}
          onChange={(at) => useEditor.setState({ timetable: Number(at) })}
        />
      )}
      <button disabled={timetable.trains.length === 0} onClick={() => saveTimetable(timetable)}>
        {t('editor.saveTimetable')}
      </button>
    </TimetableEditor>
  );
}
