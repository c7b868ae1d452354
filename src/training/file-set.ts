/** Files that were dropped on the page, or uploaded to the classroom, together. */
import { decodeText } from '../files/decode';
import { baseName } from '../files/file-name';
import { readJson, type SourceFile } from '../files/json-document';
import { failure } from '../files/problem';
import { valueAt } from '../files/validate';
import type { OpenStation } from '../station/load';
import { isShippedId } from '../station/shipped';
import { phrase } from '../text/phrase';
import { looksLikeJson } from '../timetable/load';

/** Of several files, the kind that comes first here is opened; the others are there for it to refer to. */
export const FILE_KINDS = ['recording', 'exercise', 'scenario', 'timetable', 'area', 'station'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** A file that does not parse is still known by its `format` line, so that its own reader can say what is wrong. */
export function kindOf(file: SourceFile): FileKind {
  if (!looksLikeJson(file)) return 'timetable';
  const read = readJson(file);
  const written = read.ok ? valueAt(read.value.value, ['format']) : decodeText(file.content.slice(0, 2000));
  const [, named] = /jop-([a-z]+)/.exec(String(written)) ?? [];
  return FILE_KINDS.find((kind) => kind === named) ?? 'station';
}

/** One of them may refer to the others and to shipped stations, and to nothing else. */
export const openerOf =
  (files: SourceFile[], openShipped: OpenStation): OpenStation =>
  (reference, referrer) => {
    if (isShippedId(reference)) return openShipped(reference, referrer);
    const file = files.find(({ name }) => baseName(name) === baseName(reference));
    return file ? { ok: true, value: file } : failure(reference, phrase('file.notAmongOpened'));
  };
