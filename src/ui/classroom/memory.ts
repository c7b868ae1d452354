import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import { randomId } from '../../connection/transport';
import { forgivingStorage } from '../app/forgiving-storage';

interface Memory {
  /** What makes a desk this browser's. The server keeps only its digest. */
  secret: string;
  /** The name last used in each class, by its code. */
  desks: Record<string, { name: string; className: string }>;
  /** The instructor's. */
  key: string | null;
}

export const useMemory = create<Memory>()(
  persist((): Memory => ({ secret: '', desks: {}, key: null }), {
    name: 'jop-classroom',
    version: 1,
    storage: createJSONStorage(() => forgivingStorage),
  }),
);

/** Another window may have written meanwhile, and what it wrote must not be lost. */
export function remember(change: (memory: Memory) => Partial<Memory>): Memory {
  void useMemory.persist.rehydrate();
  useMemory.setState(change);
  return useMemory.getState();
}

export const ownSecret = (): string =>
  remember(({ secret }) => ({ secret: secret || randomId() + randomId() + randomId() })).secret;

export const serverBase = (): string => new URL('.', location.href).href;
