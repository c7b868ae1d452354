import { startRun } from '../../connection/window-link';
import type { Recording } from '../../training/recording';
import { rewound } from '../../training/rewind';
import { addressQuery } from './address';
import { showRun } from './show-run';

/** Goes on from an earlier moment, paused, as a new run that remembers the rewind. */
export function takeOver(recording: Recording, toMs: number, retry: boolean): void {
  const query = addressQuery();
  const run = startRun({ recording: rewound(recording, toMs, retry), pace: { paused: true, speed: 1 } });
  showRun(run, {
    query: { exercise: query.get('exercise') ?? undefined, seed: query.get('seed') ?? undefined },
    desk: {
      panel: recording.setup.timetable && 'trains',
      acceptedFindings: run.replica.world.training.lesson.findings.length,
    },
  });
}
