import { MAX_FILE_BYTES, readJson, type SourceFile } from '../../files/json-document';
import { failure } from '../../files/problem';
import { valueAt } from '../../files/validate';
import { loadLayout, type OpenStation } from '../../station/load';
import { isShippedId } from '../../station/shipped';
import { phrase } from '../../text/phrase';
import { loadScenario } from '../../training/load-scenario';
import { openScenario } from './figures';
import { openSource } from './launch';
import { baseName, openShipped } from './shipped-files';
import { reject } from './store';

/** Of several files, the one that comes first here is opened; the others are there for it to refer to. */
const KINDS = ['jop-scenario', 'jop-area', 'jop-station'];

function kindOf(file: SourceFile): string {
  const read = readJson(file);
  return String(read.ok && valueAt(read.value.value, ['format'])).split('/')[0] ?? '';
}

export async function openFiles(picked: File[]): Promise<void> {
  const files: SourceFile[] = [];
  for (const file of picked) {
    try {
      // One byte past the limit is enough for the reader to refuse it.
      files.push({
        name: baseName(file.name),
        content: new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()),
      });
    } catch (error) {
      return reject([{ file: file.name, cause: phrase('file.unreadable', { reason: (error as Error).name }) }]);
    }
  }
  const open: OpenStation = (reference, referrer) => {
    if (isShippedId(reference)) return openShipped(reference, referrer);
    const file = files.find(({ name }) => name === baseName(reference));
    return file ? { ok: true, value: file } : failure(reference, phrase('file.notAmongOpened'));
  };
  const [main] = files
    .map((file) => ({ file, kind: kindOf(file) }))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  if (!main) return;
  if (main.kind === 'jop-scenario') {
    const loaded = loadScenario(main.file, open);
    return loaded.ok ? openScenario(loaded.value) : reject(loaded.problems);
  }
  const loaded = loadLayout(main.file, open);
  return loaded.ok ? openSource(loaded.source, {}) : reject(loaded.problems, loaded.source);
}
