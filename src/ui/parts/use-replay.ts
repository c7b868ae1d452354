import { useEffect, useMemo } from 'react';
import { Replica } from '../../simulation/replica';
import { Timeline, type Recording } from '../../training/recording';
import { useRevision } from '../run/hooks';

/** A replica that shows the recording as it was at that moment, or at its end. */
export function useReplay(recording: Recording, nowMs: number): Replica {
  const timeline = useMemo(() => new Timeline(recording), [recording]);
  const replica = useMemo(() => new Replica(recording.setup, recording.start), [recording]);
  useEffect(
    () => replica.reset(timeline.stateAt(Math.min(nowMs, recording.endMs))),
    [replica, timeline, recording, nowMs],
  );
  useRevision(replica);
  return replica;
}
