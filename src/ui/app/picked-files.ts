import { baseName } from '../../files/file-name';
import type { SourceFile } from '../../files/json-document';
import { failure, type Outcome } from '../../files/problem';
import type { OpenStation } from '../../station/load';
import { phrase } from '../../text/phrase';
import { openerOf } from '../../training/file-set';
import { MAX_RECORDING_BYTES } from '../../training/load-recording';
import { openShipped } from './shipped-files';

/** The files that were picked or dropped together, and a way for one of them to refer to another. */
export async function readPicked(picked: File[]): Promise<Outcome<{ files: SourceFile[]; open: OpenStation }>> {
  const files: SourceFile[] = [];
  for (const file of picked) {
    if (file.size > MAX_RECORDING_BYTES)
      return failure(file.name, phrase('file.tooLarge', { mb: MAX_RECORDING_BYTES / 1e6 }));
    try {
      files.push({ name: baseName(file.name), content: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      return failure(file.name, phrase('file.unreadable', { reason: (error as Error).name }));
    }
  }
  return { ok: true, value: { files, open: openerOf(files, openShipped) } };
}
