import { useId } from 'react';
import { link, type Query } from '../app/address';
import { exportRecording } from '../app/export-recording';
import { useT } from '../app/preferences';
import { openDebrief } from '../app/open-debrief';
import { Choice, LanguageSwitch } from '../parts/fields';
import { OpenFile } from '../parts/OpenFile';
import type { CameraControl } from '../parts/use-camera';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { mayTouchField } from './operation';
import { Slot, useOffered } from './Slot';
import { MORE_ITEMS, PANELS, TOOLS } from './slots';
import { useDesk, type PanelName } from './store';

const SPEEDS = [1, 2, 5, 10, 30, 60];

export function PaceControls() {
  const t = useT();
  const run = useRun();
  const paused = useRunStatus((status) => status.paused);
  const speed = useRunStatus((status) => status.speed);
  return (
    <>
      <button className={paused ? 'attention' : undefined} onClick={() => void run.setPace({ paused: !paused })}>
        {t(paused ? 'desk.play' : 'desk.pause')}
      </button>
      <Choice
        label={t('desk.speed')}
        value={String(speed)}
        options={SPEEDS.map((n) => [String(n), `${n}×`])}
        onChange={(value) => void run.setPace({ speed: Number(value) })}
      />
    </>
  );
}

export function PanelButtons({ names }: { names: PanelName[] }) {
  const t = useT();
  const panel = useDesk((desk) => desk.panel);
  return (
    <span className="group">
      {names.map((name) => (
        <button
          key={name}
          aria-expanded={panel === name}
          onClick={() => useDesk.setState({ panel: panel === name ? undefined : name, preview: undefined })}
        >
          {t(`panel.${name}`)}
        </button>
      ))}
    </span>
  );
}

export function ZoomButtons({ control }: { control: CameraControl | undefined }) {
  const t = useT();
  return (
    <>
      {' '}
      <button aria-label={t('desk.zoomOut')} onClick={() => control?.zoom(-1)}>
        −
      </button>
      <button aria-label={t('desk.zoomIn')} onClick={() => control?.zoom(1)}>
        +
      </button>
      <button onClick={control?.fit}>{t('desk.fit')}</button>
    </>
  );
}

function AddTrain() {
  const t = useT();
  const placing = useDesk((desk) => desk.placing);
  return (
    <button aria-pressed={placing === true} onClick={() => useDesk.setState({ placing: !placing, selection: null })}>
      {t('field.train')}
    </button>
  );
}

const openWindow = (query: Query) => open(link(query), '_blank', 'noopener,popup,width=1366,height=768');

export function Toolbar({ control }: { control: CameraControl | undefined }) {
  const t = useT();
  const run = useRun();
  const offered = useOffered();
  const moreId = useId();
  const { exam } = useWorld().training.lesson;
  const panels = (Object.keys(PANELS) as PanelName[]).filter((name) => offered(PANELS[name]));
  return (
    <nav className="toolbar" aria-label={t('desk.tools')}>
      <a href={link()}>{t('app.home')}</a>
      <PaceControls />
      <Slot entries={TOOLS} />
      <PanelButtons names={panels} />
      {mayTouchField(run) && <AddTrain />}
      <span className="group end">
        <ZoomButtons control={control} />{' '}
      </span>
      <span className="group">
        <button onClick={() => useDesk.setState({ dialog: { name: 'help' } })}>{t('help.title')}</button>
        <LanguageSwitch />
        <button popoverTarget={moreId}>{t('desk.more')}</button>
      </span>
      <div id={moreId} popover="auto" className="more" onClick={({ currentTarget }) => currentTarget.hidePopover()}>
        <button onClick={() => openWindow({ run: run.id })}>{t('desk.monitor')}</button>
        {!exam && (
          <button onClick={() => openWindow({ run: run.id, view: 'instructor' })}>{t('instructor.open')}</button>
        )}
        <button onClick={() => openDebrief(run)}>{t('debrief.open')}</button>
        <button onClick={() => exportRecording(run.recording, t)}>{t('recording.export')}</button>
        <Slot entries={MORE_ITEMS} />
        <OpenFile />
        <button onClick={() => useDesk.setState({ dialog: { name: 'settings' } })}>{t('desk.settings')}</button>
      </div>
    </nav>
  );
}
