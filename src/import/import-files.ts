/** Tells a foreign format by its content, and imports it. */
import { decodeText } from '../files/decode';
import { MAX_FILE_BYTES, type SourceFile } from '../files/json-document';
import { failure, type Outcome } from '../files/problem';
import { childOf, readXml, tagOf } from '../files/xml';
import { phrase } from '../text/phrase';
import { importHjop } from './hjop/hjop';
import { readIni, type Ini } from './hjop/ini';
import type { Imported } from './imported';
import { importRailml } from './railml/railml';
import { importStanicar } from './stanicar/stanicar';

function roleOf(ini: Ini): 'panel' | 'routes' | 'blocks' | undefined {
  const sections = [...ini.values()];
  if (ini.has('G') && ini.has('P')) return 'panel';
  if (sections.some(({ nav, useky }) => nav !== undefined && useky !== undefined)) return 'routes';
  return sections.some(({ nazev, typ }) => nazev !== undefined && typ !== undefined) ? 'blocks' : undefined;
}

function importXml(file: string, text: string): Outcome<Imported> {
  const root = readXml(file, text);
  if (!root.ok) return root;
  if (tagOf(root.value).toLowerCase() === 'railml') return importRailml(file, root.value);
  return childOf(root.value, 'policka')
    ? importStanicar(file, root.value)
    : failure(file, phrase('import.unknownFormat'));
}

export function importFiles(files: SourceFile[]): Outcome<Imported> {
  const large = files.find(({ content }) => content.length > MAX_FILE_BYTES);
  if (large) return failure(large.name, phrase('file.tooLarge', { mb: MAX_FILE_BYTES / 1e6 }));
  const read = files.map(({ name, content }) => {
    const text = decodeText(content);
    const ini = /^\s*</.test(text) ? undefined : readIni(text);
    return { name, text, ini: ini ?? new Map<string, never>(), role: ini ? roleOf(ini) : ('xml' as const) };
  });
  const [xml, panel, blocks, routes] = ['xml', 'panel', 'blocks', 'routes'].map((role) =>
    read.find((file) => file.role === role),
  );
  const first = read[0]?.name ?? '';
  const outcome = xml
    ? importXml(xml.name, xml.text)
    : panel && blocks
      ? importHjop({ name: panel.name, panel: panel.ini, blocks: blocks.ini, routes: routes?.ini })
      : failure(first, phrase((panel ?? blocks ?? routes) ? 'import.hjopIncomplete' : 'import.unknownFormat'));
  const used = xml ? [xml] : [panel, blocks, routes];
  for (const { name } of read.filter((file) => !used.includes(file)))
    if (outcome.ok) outcome.value.notices.push({ file: name, cause: phrase('import.fileUnused') });
  return outcome;
}
