/** An exercise of one's own travels in the fragment of a link, which no server is sent. */
import { deflateSync, inflateSync, strToU8 } from 'fflate';
import { MAX_FILE_BYTES } from '../../files/json-document';
import { phrase } from '../../text/phrase';
import type { Exercise } from '../../training/exercise-schema';
import { link, type Query } from './address';
import { openExercise } from './exercises';
import { openShipped } from './shipped-files';
import { reject } from './store';

export const absoluteLink = (query: Query): string => new URL(link(query), location.href).href;

/** An exam goes without its model plays. */
export function exerciseLink(exercise: Exercise, terms: { exam?: ''; seed?: number }): string {
  const isExam = terms.exam !== undefined || exercise.exam;
  const sent = isExam ? { ...exercise, exam: true, solution: undefined, mistake: undefined } : exercise;
  const bytes = deflateSync(strToU8(JSON.stringify(sent)), { level: 9 });
  const packed = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${absoluteLink({ shared: '', seed: terms.seed })}#${packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function unpack(fragment: string): Uint8Array | undefined {
  try {
    const text = atob(fragment.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    // A buffer of fixed size keeps a short link from filling the memory, and the reader refuses what fills it.
    return bytes.length > 0 ? inflateSync(bytes, { out: new Uint8Array(MAX_FILE_BYTES + 1) }) : undefined;
  } catch {
    return undefined;
  }
}

export function openSharedExercise(query: URLSearchParams): void {
  const name = '?shared';
  const content = unpack(location.hash.slice(1));
  if (content) openExercise({ name, content }, openShipped, query);
  else reject([{ file: name, cause: phrase('handout.damaged') }]);
}
