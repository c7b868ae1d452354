import { Pause, Play } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { Showing } from '../../connection/classroom-protocol';
import { timeOfDay } from '../../display/top-bar';
import { finalState, type Recording } from '../../training/recording';
import { logOf } from '../../training/report';
import { useT } from '../app/preferences';
import { Replay } from '../debrief/Replay';
import { Findings } from '../training/Findings';
import '../debrief/debrief.css';
import './classroom.css';

const STEP_MS = 100;
const SPEED = 5;

export type Position = Pick<Showing, 'atMs' | 'playing'>;

interface Props {
  recording: Recording;
  position: Position;
  /** Without it, the replay only follows its position. */
  onMove?: (position: Position) => void;
}

/** By the wall's clock and not by counting steps, so that a slow computer keeps up with the others. */
function usePlayedMs({ atMs, playing }: Position): number {
  const [played, setPlayed] = useState({ from: atMs, ms: 0 });
  useEffect(() => {
    if (!playing) return;
    const sinceMs = performance.now();
    const timer = setInterval(
      () => setPlayed({ from: atMs, ms: Math.round((performance.now() - sinceMs) * SPEED) }),
      STEP_MS,
    );
    return () => clearInterval(timer);
  }, [atMs, playing]);
  return playing && played.from === atMs ? played.ms : 0;
}

/** A recording that plays on from a position, so that all who are given the position see the same. */
export function SharedReplay({ recording, position, onMove }: Props) {
  const t = useT();
  const { start, endMs } = recording;
  const { findings } = useMemo(() => finalState(recording).training.lesson, [recording]);
  const log = useMemo(() => logOf(recording, t), [recording, t]);
  const nowMs = Math.min(endMs, Math.max(start.nowMs, position.atMs) + usePlayedMs(position));
  const isPlaying = position.playing && nowMs < endMs;
  const latest = log.findLast(({ atMs }) => atMs <= nowMs);
  const jump = onMove && ((ms: number) => onMove({ atMs: Math.min(endMs, ms), playing: false }));
  const toggle = () => onMove?.({ atMs: nowMs < endMs ? nowMs : start.nowMs, playing: !isPlaying });
  return (
    <div className="stacked shared-replay">
      <div className="replays">
        <Replay recording={recording} nowMs={nowMs} label={t('debrief.relief')} secondary />
      </div>
      <div className="row">
        {onMove && (
          <button type="button" onClick={toggle}>
            {isPlaying ? <Pause size={14} aria-hidden /> : <Play size={14} aria-hidden />}
            {t(isPlaying ? 'desk.pause' : 'debrief.replay')}
          </button>
        )}
        <input
          className="grow"
          type="range"
          aria-label={t('debrief.time')}
          aria-valuetext={timeOfDay(nowMs)}
          disabled={!jump}
          min={0}
          max={Math.ceil((endMs - start.nowMs) / 1000)}
          value={Math.ceil((nowMs - start.nowMs) / 1000)}
          onChange={({ target }) => jump?.(start.nowMs + target.valueAsNumber * 1000)}
        />
      </div>
      <p className="quiet">{latest ? `${timeOfDay(latest.atMs)} ${latest.who}: ${latest.what}` : t('log.empty')}</p>
      <Findings findings={findings} onJump={jump} />
    </div>
  );
}
