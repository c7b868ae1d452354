import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Run } from '../../connection/run';
import type { Problem } from '../../files/problem';
import type { LayoutSource } from '../../station/schema';
import { phrase, type Phrase } from '../../text/phrase';
import type { Recording } from '../../training/recording';

/** The ways from a debrief back to a run that a server has. */
export interface InClass {
  back: () => void;
  /** Absent where the trainee may not go back in time. */
  rewind?: (toMs: number, retry: boolean) => void;
}

export type Screen =
  | { name: 'loading' }
  | { name: 'start' }
  | { name: 'desk' | 'instructor'; run: Run }
  | { name: 'debrief'; recording: Recording; inClass?: InClass }
  | { name: 'page'; page: string }
  | { name: 'failed'; cause: Phrase };

interface AppState {
  screen: Screen;
  /** Of a file that could not be opened. They are shown over whatever is running, which goes on untouched. */
  rejected: { problems: Problem[]; source?: LayoutSource } | null;
  /** A dialog that belongs to no screen. */
  dialog: ReactNode;
}

export const useApp = create<AppState>(() => ({ screen: { name: 'loading' }, rejected: null, dialog: null }));

export function currentRun(): Run | undefined {
  const { screen } = useApp.getState();
  return 'run' in screen ? screen.run : undefined;
}

export function showScreen(screen: Screen): void {
  currentRun()?.close();
  useApp.setState({ screen, rejected: null });
}

export function reject(problems: Problem[], source?: LayoutSource): void {
  useApp.setState(({ screen }) => ({
    screen: screen.name === 'loading' ? { name: 'start' } : screen,
    rejected: { problems, source },
  }));
}

export const errorPhrase = (error: unknown): Phrase =>
  phrase('fail.unexpected', { error: error instanceof Error ? error.message : String(error) });

export function failWith(error: unknown): void {
  showScreen({ name: 'failed', cause: errorPhrase(error) });
}
