import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { timeOfDay } from '../../display/top-bar';
import { useT } from '../app/preferences';
import { IconButton } from './IconButton';
import './playback.css';

const FRAME_MS = 100;

/** A clock that runs over something already recorded. */
export function usePlayback(fromMs: number, toMs: number, { startMs = fromMs, speed = 1, autoplay = false }) {
  const [wantedMs, setWantedMs] = useState(startMs);
  const [isOn, setOn] = useState(autoplay);
  const nowMs = Math.max(fromMs, Math.min(toMs, wantedMs));
  const playing = isOn && nowMs < toMs;
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => setWantedMs((ms) => ms + FRAME_MS * speed), FRAME_MS);
    return () => clearInterval(timer);
  }, [playing, speed]);
  return {
    fromMs,
    toMs,
    nowMs,
    playing,
    seek: (ms: number) => {
      setOn(false);
      setWantedMs(ms);
    },
    toggle: () => {
      setWantedMs(nowMs < toMs ? nowMs : fromMs);
      setOn(!playing);
    },
  };
}

export type Playback = ReturnType<typeof usePlayback>;

interface Props {
  playback: Playback;
  /** The moments that the arrows step between. */
  stops: number[];
  /** Lanes of marks below the slider. */
  children?: ReactNode;
}

/** The left and right keys step too, wherever no control wants them. */
export function PlaybackControls({ playback: { fromMs, toMs, nowMs, playing, seek, toggle }, stops, children }: Props) {
  const t = useT();
  const back = () => seek(stops.reduce((best, ms) => (ms < nowMs ? Math.max(best, ms) : best), fromMs));
  const forward = () => seek(stops.reduce((best, ms) => (ms > nowMs ? Math.min(best, ms) : best), toMs));
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const wanting = event.key === ' ' ? 'button, a, input, select' : 'input, select, .separator, .table';
      const action = { ArrowLeft: back, ArrowRight: forward, ' ': toggle }[event.key];
      if (!action || event.altKey || (event.target as Element).closest(`dialog, ${wanting}`)) return;
      event.preventDefault();
      action();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
  const Icon = playing ? Pause : Play;
  return (
    <div className="playback">
      <button className="pace" onClick={toggle}>
        <Icon size={14} aria-hidden />
        {t(playing ? 'desk.pause' : 'debrief.replay')}
      </button>
      <IconButton icon={ChevronLeft} className="icon" label={t('debrief.previous')} onClick={back} />
      <IconButton icon={ChevronRight} className="icon" label={t('debrief.next')} onClick={forward} />
      <div className="grow">
        <input
          type="range"
          aria-label={t('debrief.time')}
          aria-valuetext={timeOfDay(nowMs)}
          min={0}
          max={Math.ceil((toMs - fromMs) / 1000)}
          value={Math.ceil((nowMs - fromMs) / 1000)}
          onChange={({ target }) => seek(fromMs + target.valueAsNumber * 1000)}
        />
        {children}
      </div>
    </div>
  );
}
