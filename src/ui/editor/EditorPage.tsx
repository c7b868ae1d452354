import { Play, Redo2, Undo2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { NOTHING } from '../../editing/selection';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { Dialog, textIn } from '../parts/Dialog';
import { LanguageSwitch } from '../parts/LanguageSwitch';
import { Check, Choice } from '../parts/fields';
import { IconButton } from '../parts/IconButton';
import { OpenFile } from '../parts/OpenFile';
import { AreaTab } from './AreaTab';
import { DrawingTab } from './DrawingTab';
import { FileTab } from './FileTab';
import { onEditorKey } from './keys';
import { saveStation, tryOut } from './leaving';
import { projectFrom, sourceOptions } from './sources';
import { redo, replaceProject, TABS, undo, useEditor } from './store';
import { TimetableTab } from './TimetableTab';
import { useAnalysis } from './use-analysis';
import './editor.css';

function NewStation({ onClose }: { onClose: () => void }) {
  const t = useT();
  const start = (form: FormData) => {
    const project = projectFrom(textIn(form, 'source'));
    if (project) replaceProject(project);
    onClose();
  };
  return (
    <Dialog title={t('editor.new')} onClose={onClose} onSubmit={start}>
      <Choice label={t('editor.startFrom')} name="source" options={sourceOptions(t)} defaultValue="loop" />
      <p className="quiet">{t('editor.newHint')}</p>
    </Dialog>
  );
}

function TopBar() {
  const t = useT();
  const [isStarting, setStarting] = useState(false);
  const { tab, past, future, automatic, active, project } = useEditor();
  return (
    <header className="row editor-bar">
      <a href={link()} aria-label={t('app.home')}>
        JOP
      </a>
      <h1>{t('editor.title')}</h1>
      <span className="segmented">
        {TABS.map((name) => (
          <button key={name} aria-pressed={name === tab} onClick={() => useEditor.setState({ tab: name })}>
            {t(`editor.tab.${name}`)}
          </button>
        ))}
      </span>
      {project.members.length > 1 && tab === 'drawing' && (
        <Choice
          label={t('column.station')}
          value={String(active)}
          options={project.members.map(({ plan }, index) => [String(index), plan.name] as const)}
          onChange={(index) => useEditor.setState({ active: Number(index), selection: NOTHING })}
        />
      )}
      <span className="row tight grow">
        <IconButton icon={Undo2} label={t('editor.undo')} disabled={past.length === 0} onClick={undo} />
        <IconButton icon={Redo2} label={t('editor.redo')} disabled={future.length === 0} onClick={redo} />
      </span>
      <button onClick={() => setStarting(true)}>{t('editor.new')}</button>
      <OpenFile />
      <button onClick={saveStation}>{t('editor.save')}</button>
      <Check
        label={t('editor.automatic')}
        checked={automatic}
        onChange={({ target }) => useEditor.setState({ automatic: target.checked })}
      />
      <button className="primary" aria-keyshortcuts="F9" onClick={() => tryOut()}>
        <Play size={14} aria-hidden />
        {t('editor.try')}
      </button>
      <LanguageSwitch />
      {isStarting && <NewStation onClose={() => setStarting(false)} />}
    </header>
  );
}

export default function EditorPage() {
  const t = useT();
  const tab = useEditor((state) => state.tab);
  const saveFailed = useEditor((state) => state.saveFailed);
  const analysis = useAnalysis(useEditor((state) => state.project));
  useEffect(() => void (document.title = t('editor.title')), [t]);
  useEffect(() => {
    addEventListener('keydown', onEditorKey);
    return () => removeEventListener('keydown', onEditorKey);
  }, []);
  return (
    <main className="editor">
      <TopBar />
      {saveFailed && (
        <p role="alert" className="note bad">
          {t('editor.saveFailed')}
        </p>
      )}
      {tab === 'drawing' && <DrawingTab analysis={analysis} />}
      {tab === 'timetable' && <TimetableTab />}
      {tab === 'area' && <AreaTab />}
      {tab === 'file' && <FileTab />}
    </main>
  );
}
