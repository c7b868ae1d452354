import { link } from '../app/address';
import { useT } from '../app/preferences';
import { PANELS } from '../panels/Dock';
import { Choice, LanguageSwitch } from '../parts/fields';
import { OpenFile } from '../parts/OpenFile';
import type { CameraControl } from '../parts/use-camera';
import { useRun, useRunStatus } from '../run/hooks';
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

export function Toolbar({ control }: { control: CameraControl | undefined }) {
  const t = useT();
  const run = useRun();
  const panel = useDesk((desk) => desk.panel);
  return (
    <nav className="toolbar" aria-label={t('desk.tools')}>
      <a href={link()}>{t('app.home')}</a>
      <PaceControls />
      <span className="group">
        {(Object.keys(PANELS) as PanelName[]).map((name) => (
          <button
            key={name}
            aria-expanded={panel === name}
            onClick={() => useDesk.setState({ panel: panel === name ? undefined : name, preview: undefined })}
          >
            {t(`panel.${name}`)}
          </button>
        ))}
      </span>
      <span className="group">
        <button aria-label={t('desk.zoomOut')} onClick={() => control?.zoom(-1)}>
          −
        </button>
        <button aria-label={t('desk.zoomIn')} onClick={() => control?.zoom(1)}>
          +
        </button>
        <button onClick={control?.fit}>{t('desk.fit')}</button>
      </span>
      <span className="group end">
        <button onClick={() => open(link({ run: run.id }), '_blank', 'noopener,popup,width=1300,height=760')}>
          {t('desk.monitor')}
        </button>
        <OpenFile />
        <button onClick={() => useDesk.setState({ dialog: { name: 'settings' } })}>{t('desk.settings')}</button>
        <button onClick={() => useDesk.setState({ dialog: { name: 'help' } })}>{t('help.title')}</button>
        <LanguageSwitch />
      </span>
    </nav>
  );
}
