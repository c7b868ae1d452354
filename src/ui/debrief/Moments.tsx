import { useMemo } from 'react';
import { describeInput } from '../../display/journal';
import { timeOfDay } from '../../display/top-bar';
import type { Translate } from '../../text/translate';
import { exerciseOf, textPhrase } from '../../training/exercise';
import { commandsOf, finalState, type Recording } from '../../training/recording';
import { aidPhrase } from '../../training/results';
import { useT } from '../app/preferences';
import type { Playback } from '../parts/Playback';

/** In a long shift the commands would run together into one bar. */
const MAX_COMMANDS = 200;
const SIGNS = { command: '', aid: '?', right: '✓', slip: '!', wrong: '✗' };

interface Moment {
  kind: keyof typeof SIGNS;
  atMs: number;
  text: string;
}

/** The weightiest last, so that it lies on top. */
function momentsOf(recording: Recording, t: Translate): Moment[] {
  const { goals, findings, aids } = finalState(recording).training.lesson;
  const commands = commandsOf(recording);
  const wanted = exerciseOf(recording.setup)?.goals ?? [];
  return [
    ...(commands.length > MAX_COMMANDS ? [] : commands).map(({ atMs, input }): Moment => ({
      kind: 'command',
      atMs,
      text: describeInput(input, t),
    })),
    ...aids.flatMap((aid): Moment[] =>
      aid.kind === 'pause' ? [] : [{ kind: 'aid', atMs: aid.toMs ?? aid.atMs, text: t(aidPhrase(aid)) }],
    ),
    ...wanted.flatMap(({ text }, index): Moment[] => {
      const atMs = goals[index];
      return typeof atMs === 'number' ? [{ kind: 'right', atMs, text: t(textPhrase(text)) }] : [];
    }),
    ...findings.map(({ atMs, severity, text }): Moment => ({
      kind: severity === 'safety' || severity === 'goal' ? 'wrong' : 'slip',
      atMs,
      text: t(text),
    })),
  ];
}

interface Props {
  recording: Recording;
  playback: Playback;
  /** For a finding. */
  onJump?: (ms: number) => void;
}

/** A lane below the slider, with what was right and wrong. The keyboard has the same moments in the tables below. */
export function Moments({ recording, playback: { fromMs, toMs, seek }, onJump = seek }: Props) {
  const t = useT();
  const moments = useMemo(() => momentsOf(recording, t), [recording, t]);
  const share = (ms: number) => `${(100 * (Math.min(ms, toMs) - fromMs)) / Math.max(1, toMs - fromMs)}%`;
  return (
    <div className={recording.setup.play ? 'moments model' : 'moments'} aria-hidden>
      <span className="span" style={{ width: share(recording.endMs) }} />
      {moments.map(({ kind, atMs, text }, index) => (
        <span
          key={index}
          className={`moment ${kind}`}
          style={{ left: share(atMs) }}
          title={`${timeOfDay(atMs)} ${text}`}
          onClick={() => (kind === 'wrong' || kind === 'slip' ? onJump : seek)(atMs)}
        >
          {SIGNS[kind]}
        </span>
      ))}
    </div>
  );
}
