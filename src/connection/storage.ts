import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Patch } from '../simulation/patch';
import type { Pace } from '../simulation/protocol';
import { upgradeRun } from '../simulation/upgrade';
import { initialState, stageOf } from '../simulation/world';
import type { Mode } from '../training/exercise';
import type { Recording } from '../training/recording';
import type { Phrase } from '../text/phrase';

const STORAGE_VERSION = 1;

/** What the start page lists without reading the run itself. */
export interface SavedRun {
  id: string;
  title: Phrase;
  savedAt: number;
  patchCount: number;
  endMs: number;
  pace: Pace;
  outcome: { passed: boolean; score: number } | null;
  /** Absent in what the first release saved. */
  mode?: Mode;
  /** The id of a shipped exercise. */
  exercise?: string;
}

/** Patches are only ever appended, each batch under the index of its first one. */
interface Schema extends DBSchema {
  runs: { key: string; value: SavedRun };
  starts: { key: string; value: Pick<Recording, 'setup' | 'start'> };
  patches: { key: [string, number]; value: Patch[] };
}

const STORES = ['runs', 'starts', 'patches'] as const;
let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  try {
    opening ??= openDB<Schema>('jop', STORAGE_VERSION, {
      upgrade: (db) => STORES.forEach((store) => db.createObjectStore(store)),
      terminated: () => (opening = undefined),
    });
    return await opening;
  } catch (error) {
    opening = undefined;
    throw error;
  }
}

const patchesOf = (id: string) => IDBKeyRange.bound([id, 0], [id, Infinity]);

/** One transaction, so that a crash leaves either the old state or the new one. */
export async function saveRun(
  summary: Omit<SavedRun, 'patchCount'>,
  { setup, start, patches }: Recording,
): Promise<void> {
  const { id } = summary;
  const patchCount = patches.length;
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const write = async () => {
    const stored = await transaction.objectStore('runs').get(id);
    const from = stored?.patchCount ?? 0;
    if (!stored) await transaction.objectStore('starts').put({ setup, start }, id);
    if (patchCount > from) await transaction.objectStore('patches').put(patches.slice(from, patchCount), [id, from]);
    if (patchCount >= from) await transaction.objectStore('runs').put({ ...summary, patchCount }, id);
  };
  await Promise.all([write(), transaction.done]);
}

/** Where storage is forbidden there is nothing to find, which is no error until something must be saved. */
const orNothing = <T>(reading: Promise<T>) => reading.catch(() => undefined);

export const loadRun = (id: string) =>
  orNothing(
    database().then(async (db): Promise<{ recording: Recording; pace: Pace } | undefined> => {
      const transaction = db.transaction(STORES);
      const [summary, head, batches] = await Promise.all([
        transaction.objectStore('runs').get(id),
        transaction.objectStore('starts').get(id),
        transaction.objectStore('patches').getAll(patchesOf(id)),
      ]);
      if (!summary || !head) return undefined;
      const recording = { ...head, patches: batches.flat(), endMs: summary.endMs };
      upgradeRun(recording, initialState(stageOf(head.setup), head.setup));
      return { recording, pace: summary.pace };
    }),
  );

export async function listRuns(): Promise<SavedRun[]> {
  const runs = await orNothing(database().then((db) => db.getAll('runs')));
  return runs?.sort((a, b) => b.savedAt - a.savedAt) ?? [];
}

export async function wasDemonstration(id: string): Promise<boolean> {
  const head = await orNothing(database().then((db) => db.get('starts', id)));
  return head?.setup.play !== undefined;
}

export async function deleteRun(id: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    transaction.objectStore('runs').delete(id),
    transaction.objectStore('starts').delete(id),
    transaction.objectStore('patches').delete(patchesOf(id)),
    transaction.done,
  ]);
}
