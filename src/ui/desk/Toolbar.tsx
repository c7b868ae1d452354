import { BookA, CircleHelp, Pause, Play, SkipForward, TrainFront } from 'lucide-react';
import { useT } from '../app/preferences';
import { UpdateOffer } from '../app/UpdateOffer';
import { HomeLink } from '../parts/HomeLink';
import { IconButton } from '../parts/IconButton';
import { LanguageSwitch } from '../parts/LanguageSwitch';
import type { CameraControl } from '../parts/use-camera';
import { ZoomButtons } from '../parts/ZoomButtons';
import { useRun, useRunStatus } from '../run/hooks';
import { More } from './More';
import { mayTouchField } from './operation';
import { PausingHelp } from './PausingHelp';
import { Slot, useOffered } from './Slot';
import { PANELS, TOOLS } from './slots';
import { showDialog, useDesk, type PanelName } from './store';

const SPEEDS = [1, 2, 5, 10, 30, 60];

export function PaceControls() {
  const t = useT();
  const run = useRun();
  const paused = useRunStatus((status) => status.paused);
  const speed = useRunStatus((status) => status.speed);
  if (!useRunStatus((status) => status.rights.pace)) return paused && <b className="badge warn">{t('desk.pause')}</b>;
  const Icon = paused ? Play : Pause;
  return (
    <span className="group">
      <button className={paused ? 'pace attention' : 'pace'} onClick={() => void run.setPace({ paused: !paused })}>
        <Icon size={14} aria-hidden />
        <span className="word">{t(paused ? 'desk.play' : 'desk.pause')}</span>
      </button>
      <select
        aria-label={t('desk.speed')}
        title={t('desk.speed')}
        value={speed}
        onChange={({ target }) => void run.setPace({ speed: Number(target.value) })}
      >
        {SPEEDS.map((times) => (
          <option key={times} value={times}>{`${times}×`}</option>
        ))}
      </select>
      <IconButton icon={SkipForward} label={t('desk.skip')} className="icon" onClick={() => void run.skip()} />
    </span>
  );
}

export function PanelButtons({ names }: { names: PanelName[] }) {
  const t = useT();
  const panel = useDesk((desk) => (desk.why || desk.briefing ? undefined : desk.panel));
  const toggle = (name: PanelName) =>
    useDesk.setState({ panel: panel === name ? undefined : name, preview: undefined, why: undefined, briefing: false });
  return names.map((name) => (
    <button key={name} className="tab" aria-expanded={panel === name} onClick={() => toggle(name)}>
      {t(`panel.${name}`)}
    </button>
  ));
}

function AddTrain() {
  const t = useT();
  const placing = useDesk((desk) => desk.placing);
  return (
    <button
      aria-pressed={placing === true}
      title={t('field.train')}
      onClick={() => useDesk.setState({ placing: !placing, selection: null })}
    >
      <TrainFront size={14} aria-hidden />
      <span className="word">{t('field.train')}</span>
    </button>
  );
}

export function Toolbar({ control }: { control: CameraControl | undefined }) {
  const t = useT();
  const run = useRun();
  const offered = useOffered();
  const panels = (Object.keys(PANELS) as PanelName[]).filter((name) => offered(PANELS[name]));
  return (
    <nav className="toolbar" aria-label={t('desk.tools')}>
      <HomeLink />
      <PaceControls />
      <Slot entries={TOOLS} />
      <span className="group tabs">
        <PanelButtons names={panels} />
      </span>
      {mayTouchField(run) && <AddTrain />}
      <span className="group">
        <UpdateOffer />
        <ZoomButtons control={control} />
        <IconButton icon={BookA} label={t('help.key')} onClick={() => showDialog(<PausingHelp topic="symbols" />)} />
        <IconButton
          icon={CircleHelp}
          label={t('help.title')}
          onClick={() => useDesk.setState({ dialog: { name: 'help' } })}
        />
        <LanguageSwitch />
        <More />
      </span>
    </nav>
  );
}
