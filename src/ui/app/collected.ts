import { dequal } from 'dequal';
import { create } from 'zustand';
import type { SourceFile } from '../../files/json-document';
import type { Problem } from '../../files/problem';
import { loadRecording } from '../../training/load-recording';
import { finalState, type Recording } from '../../training/recording';
import { resultOf, type RunResult } from '../../training/results';
import { link } from './address';
import { openShipped } from './shipped-files';
import { showScreen } from './store';

interface Collected {
  runs: { file: string; recording: Recording; result: RunResult }[];
  /** Of the last files given. A bad file does not keep the good ones out. */
  problems: Problem[];
}

/** The recordings that an instructor has collected, for as long as the window is open. */
export const useCollected = create<Collected>(() => ({ runs: [], problems: [] }));

export function showResults(): void {
  showScreen({ name: 'page', page: 'results' });
  history.replaceState(null, '', link({ page: 'results' }));
}

export function collectRecordings(files: SourceFile[]): void {
  const runs = [...useCollected.getState().runs];
  const problems: Problem[] = [];
  for (const file of files) {
    const loaded = loadRecording(file, openShipped);
    if (!loaded.ok) problems.push(...loaded.problems.slice(0, 1));
    else if (!runs.some((run) => run.file === file.name && dequal(run.recording, loaded.value))) {
      const recording = loaded.value;
      runs.push({ file: file.name, recording, result: resultOf(recording.setup, finalState(recording)) });
    }
  }
  useCollected.setState({ runs, problems });
  showResults();
}
