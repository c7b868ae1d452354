import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MAX_FILE_BYTES, type SourceFile } from '../files/json-document';
import { failure, withSuggestion, type Outcome } from '../files/problem';
import { loadLayout, type LoadResult, type OpenStation } from '../station/load';
import { isShippedId, SHIPPED_IDS } from '../station/shipped';
import { phrase } from '../text/phrase';

/** This module lies two folders down, in `src/cli` and in `dist/cli` alike. */
export const packageRoot = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

export function readFile(path: string): Outcome<SourceFile> {
  try {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isFIFO()) return failure(path, phrase('file.notAFile'));
    if (stats.size > MAX_FILE_BYTES) return failure(path, phrase('file.tooLarge', { mb: MAX_FILE_BYTES / 1e6 }));
    return { ok: true, value: { name: path, content: readFileSync(path) } };
  } catch (error) {
    const { code = 'unknown' } = error as NodeJS.ErrnoException;
    return failure(path, code === 'ENOENT' ? phrase('file.notFound') : phrase('file.unreadable', { reason: code }));
  }
}

export const openStation: OpenStation = (reference, referrer) => {
  if (isShippedId(reference)) return readFile(join(packageRoot, 'stations', `${reference}.json`));
  // A scenario written on Windows may have backslashes in its path.
  const spellings = [reference, reference.replaceAll('\\', '/'), reference.normalize('NFD')];
  const path = spellings.map((name) => (isAbsolute(name) ? name : join(dirname(referrer), name))).find(existsSync);
  if (path !== undefined) return readFile(path);
  return failure(
    reference,
    withSuggestion(phrase('file.unknownStation', { ids: SHIPPED_IDS.join(', ') }), reference, SHIPPED_IDS),
  );
};

/** A station argument is a shipped id, or a path from the working directory. */
export function loadStationArgument(argument: string, open: OpenStation = openStation): LoadResult {
  const file = open(argument, '.');
  return file.ok ? loadLayout(file.value, open) : file;
}
