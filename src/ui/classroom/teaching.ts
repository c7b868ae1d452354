/** What the parts of the instructor's page for one class share. */
import { createContext, useContext, type ReactNode } from 'react';
import type { ClassroomApi } from '../../connection/classroom-api';
import type { Wall } from '../../connection/classroom-protocol';
import { link } from '../app/address';

export interface Teaching {
  api: ClassroomApi;
  code: string;
  wall: Wall;
  /** A request about this class, after which the wall is fetched again. */
  ask: <Answer>(method: string, path: string, body?: object) => Promise<Answer>;
  /** Saves what the server gives for that path as a file. */
  save: (path: string, fileName: string) => Promise<void>;
  /** Runs it, and shows on the page why it failed. */
  act: (action: () => Promise<unknown>) => void;
  open: (dialog: ReactNode) => void;
  close: () => void;
}

export const TeachingContext = createContext<Teaching | null>(null);

export function useTeaching(): Teaching {
  const teaching = useContext(TeachingContext);
  if (!teaching) throw new Error('This component needs a class');
  return teaching;
}

export const debriefLink = (code: string, debrief: string, trainee: string): string =>
  link({ page: 'classroom', class: code, debrief, trainee });
