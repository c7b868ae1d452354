import type * as z from 'zod';
import { readJson, type JsonDocument, type SourceFile } from '../files/json-document';
import type { JsonPath, Outcome, Problem } from '../files/problem';
import { checkFormat, isContainer, MAX_PROBLEMS, pathOf, validate, valueAt } from '../files/validate';
import { phrase } from '../text/phrase';
import { buildLayout } from './build-layout';
import type { Flaw } from './draft';
import type { Layout } from './model';
import { AREA_FORMAT, areaSchema, STATION_FORMAT, stationSchema, type LayoutSource } from './schema';
import { warningsOf } from './warnings';

/** The host's way to a station that a file names: a shipped id, or a path relative to that file. */
export type OpenStation = (reference: string, referrer: string) => Outcome<SourceFile>;

export type LoadResult =
  | { ok: true; source: LayoutSource; layout: Layout; warnings: Problem[] }
  /** `source` is as much as could be read. It can be drawn, to mark the problems on, but not run. */
  | { ok: false; problems: Problem[]; source?: LayoutSource };

interface Part {
  station: LayoutSource['stations'][number];
  document: JsonDocument;
  base: JsonPath;
}

/** The one gate for station and area files. It reports every problem that it can find. */
export function loadLayout(file: SourceFile, open: OpenStation): LoadResult {
  const problems: Problem[] = [];
  const parts = readParts(file, open, problems);
  if (!parts) return { ok: false, problems: inOrder(problems) };

  const { name, links, document, list } = parts;
  const source = { name, stations: list.map(({ station }) => station), ...(links && { links }) };
  const built = buildLayout(source);
  const locate = ({ stationIndex, path, cause, at }: Flaw): Problem => {
    const part = list[stationIndex] ?? { document, base: [] };
    return { ...part.document.problemAt([...part.base, ...path], cause), at };
  };
  problems.push(...built.flaws.slice(0, MAX_PROBLEMS).map(locate));
  if (problems.length > 0) return { ok: false, problems: inOrder(problems), source };
  return {
    ok: true,
    source,
    layout: built.layout,
    warnings: inOrder(warningsOf(built).slice(0, MAX_PROBLEMS).map(locate)),
  };
}

const inOrder = (problems: Problem[]) =>
  problems.slice(0, MAX_PROBLEMS).sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0));

function unwrap<T>(outcome: Outcome<T>, problems: Problem[]): T | undefined {
  if (outcome.ok) return outcome.value;
  problems.push(...outcome.problems);
  return undefined;
}

function readParts(file: SourceFile, open: OpenStation, problems: Problem[]) {
  const document = unwrap(readJson(file), problems);
  const format = document && unwrap(checkFormat(document, [STATION_FORMAT, AREA_FORMAT]), problems);
  if (!document || !format) return undefined;
  if (format === STATION_FORMAT) {
    const data = parse(document, stationSchema, problems);
    return (
      data && {
        name: data.name,
        links: undefined,
        document,
        list: [{ station: { data }, document, base: [] }] as Part[],
      }
    );
  }
  const area = parse(document, areaSchema, problems);
  const list = area?.stations.flatMap(({ station, offset }, index): Part[] => {
    const base = ['stations', index, 'station'];
    if (typeof station !== 'string') return [{ station: { data: station, offset }, document, base }];
    const opened = open(station, file.name);
    if (!opened.ok) {
      const cause = opened.problems[0]?.cause ?? phrase('file.notFound');
      problems.push(document.problemAt(base, phrase('file.inReference', { name: station, cause })));
      return [];
    }
    const member = unwrap(readJson(opened.value), problems);
    const isStation = member && unwrap(checkFormat(member, [STATION_FORMAT]), problems);
    const data = member && isStation && parse(member, stationSchema, problems);
    return member && data ? [{ station: { data, offset }, document: member, base: [] }] : [];
  });
  return area && list?.length === area.stations.length
    ? { name: area.name, links: area.links, document, list }
    : undefined;
}

/** After a schema error, a patched copy lets the checks of the track run too, so that one pass reports all. */
function parse<T>(document: JsonDocument, schema: z.ZodType<T>, problems: Problem[]): T | undefined {
  const data = unwrap(validate(document, schema), problems);
  if (data) return data;
  const copy: unknown = JSON.parse(JSON.stringify(document.value));
  for (const issue of schema.safeParse(copy).error?.issues ?? []) {
    const path = pathOf(issue);
    const keys = issue.code === 'unrecognized_keys' ? issue.keys : path.splice(-1);
    const holder = valueAt(copy, path);
    if (!isContainer(holder) || Array.isArray(holder)) continue;
    for (const key of keys) {
      if (issue.code !== 'unrecognized_keys' && (key === 'lengthM' || key === 'speedKmh')) holder[key] = 100;
      else if (!isContainer(holder[key]) || issue.code === 'unrecognized_keys') Reflect.deleteProperty(holder, key);
    }
  }
  return schema.safeParse(copy).data;
}

/** The layout as one area document with its stations inside, for files that must stand alone. */
export function documentOf({ name, stations, links }: LayoutSource): Record<string, unknown> {
  const body = (data: object) =>
    Object.fromEntries(Object.entries(data).filter(([key]) => !['format', '$schema', 'about'].includes(key)));
  return {
    format: AREA_FORMAT,
    name,
    stations: stations.map(({ data, offset }) => ({ station: body(data), offset })),
    links,
  };
}

/** The same, but a single station is a station document. */
export function plainDocumentOf(source: LayoutSource): Record<string, unknown> {
  const [only, second] = source.stations;
  const isAlone = only && !second && !only.offset && !source.links;
  return isAlone ? { format: STATION_FORMAT, ...only.data } : documentOf(source);
}
