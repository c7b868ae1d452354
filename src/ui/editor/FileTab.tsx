import { useMemo } from 'react';
import { documentOf, projectOf } from '../../editing/project';
import { NOTHING } from '../../editing/selection';
import type { Outcome } from '../../files/problem';
import { loadLayout } from '../../station/load';
import type { LayoutSource } from '../../station/schema';
import { useT } from '../app/preferences';
import { openShipped } from '../app/shipped-files';
import { JsonField } from './JsonField';
import { commit, useEditor } from './store';

/** Faults of the track are taken, to be shown on the drawing. A key that would be lost is not. */
function read(content: string): Outcome<LayoutSource> {
  const loaded = loadLayout({ name: '', content }, openShipped);
  if (loaded.ok) return { ok: true, value: loaded.source };
  const ofKeys = loaded.problems.filter(
    ({ cause }) => cause.key.startsWith('file.') || /^station\.bad(Name|Point|Polyline)$/.test(cause.key),
  );
  return loaded.source && ofKeys.length === 0 ? { ok: true, value: loaded.source } : loaded;
}

export function FileTab() {
  const t = useT();
  const project = useEditor((state) => state.project);
  const document = useMemo(() => documentOf(project), [project]);
  return (
    <div className="stacked grow editor-sheet">
      <p className="quiet">{t('editor.fileHint')}</p>
      <JsonField
        label={t('editor.tab.file')}
        value={document}
        read={read}
        onTake={(source) => commit(projectOf(source, project.timetables), { selection: NOTHING })}
      />
    </div>
  );
}
