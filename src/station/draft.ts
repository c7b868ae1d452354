import { withSuggestion, type JsonPath } from '../files/problem';
import { phrase, type Phrase } from '../text/phrase';
import { STOP_COMMANDS, DEFAULT_ETCS_VALUES } from './etcs-values';
import type { Element, ElementId, ElementOf, GridPoint, Station } from './model';
import { nameKey } from './names';
import type { LayoutOptions, StationData } from './schema';

/** A fault of the data, located by the station's index in the source and a path within that station. */
export interface Flaw {
  stationIndex: number;
  path: JsonPath;
  cause: Phrase;
  at?: GridPoint;
}

export const pointKey = ({ x, y }: GridPoint): string => `${x},${y}`;
export const toList = <T>(value: T | T[]): T[] => (Array.isArray(value) ? value : [value]);

function parsePoint(text: string): GridPoint {
  const [x = 0, y = 0] = text.split(',').map(Number);
  return { x, y };
}

/** One station while it is being built: its data, its elements so far, and where to complain. */
export class StationDraft {
  readonly station: Station;
  private readonly offset: GridPoint;
  private readonly byName = new Map<string, Element>();
  private readonly paths = new Map<Element, JsonPath>();
  /** Elements that were declared but could not be built. References to them raise no second complaint. */
  private readonly abandoned = new Set<string>();

  constructor(
    readonly data: StationData,
    offset: string | undefined,
    readonly options: LayoutOptions,
    private readonly index: number,
    private readonly flaws: Flaw[],
  ) {
    this.offset = parsePoint(offset ?? '0,0');
    const station: Omit<Station, 'station'> = {
      kind: 'station',
      id: data.name as ElementId,
      index: 0,
      name: data.name,
      abbreviation: data.abbreviation ?? data.name,
      desk: this.point(data.desk),
      speedKmh: data.speedKmh,
      interlocking: options.interlocking ?? data.interlocking ?? 'electronic',
      etcs: options.etcs ?? data.etcs ?? false,
      shortenApproach: options.shortenApproach ?? data.shortenApproach ?? false,
      stopCommands: data.stopCommands ?? STOP_COMMANDS,
      provisional: options.provisional ?? data.provisional ?? false,
      etcsValues: {
        ...DEFAULT_ETCS_VALUES,
        ...data.etcsValues,
        ...(options.authorityLifeS && { authorityLifeS: options.authorityLifeS }),
      },
      elements: [],
      crossings: [],
      detectors: [],
      lineEnds: [],
      platforms: [],
      watchers: [],
      closeWatchers: [],
    };
    this.station = Object.assign(station, { station: station as Station });
    this.add(this.station, []);
  }

  point(text: string): GridPoint {
    const { x, y } = parsePoint(text);
    return { x: x + this.offset.x, y: y + this.offset.y };
  }

  polyline(text: string): GridPoint[] {
    return text.replaceAll(', ', ',').split(/ +/).map(this.point, this);
  }

  named(name: string) {
    return { id: name as ElementId, index: 0, name, station: this.station };
  }

  add<E extends Element>(element: E, path: JsonPath): E {
    if (this.byName.has(nameKey(element.name))) this.report(path, phrase('station.duplicateName'));
    else this.byName.set(nameKey(element.name), element);
    this.paths.set(element, path);
    this.station.elements.push(element);
    return element;
  }

  abandon(name: string): void {
    this.abandoned.add(nameKey(name));
  }

  lookUp(name: string): Element | undefined {
    return this.byName.get(nameKey(name));
  }

  /** Follows a reference within the station, and complains if it leads nowhere. */
  find<Kind extends Element['kind']>(kind: Kind, name: string, path: JsonPath): ElementOf<Kind> | undefined {
    const element = this.lookUp(name);
    if (element?.kind === kind) return element as ElementOf<Kind>;
    if (this.abandoned.has(nameKey(name))) return undefined;
    const candidates = this.station.elements.filter((other) => other.kind === kind).map((other) => other.name);
    const cause = phrase('station.unknownReference', { name, kind: phrase(`kind.${kind}`) });
    this.report(path, withSuggestion(cause, name, candidates));
    return undefined;
  }

  findAll<Kind extends Element['kind']>(kind: Kind, names: string[], path: JsonPath): ElementOf<Kind>[] {
    return [...new Set(names.flatMap((name, index) => this.find(kind, name, [...path, index]) ?? []))];
  }

  report(path: JsonPath, cause: Phrase, at?: GridPoint): void {
    this.flaws.push({ stationIndex: this.index, path, cause, at: at && { x: at.x, y: at.y } });
  }

  reportOn(element: Element, cause: Phrase, at?: GridPoint): void {
    this.report(this.pathOf(element), cause, at);
  }

  pathOf(element: Element): JsonPath {
    return this.paths.get(element) ?? [];
  }

  /** A grid point as the station's own file writes it. */
  spell({ x, y }: GridPoint): string {
    return pointKey({ x: x - this.offset.x, y: y - this.offset.y });
  }
}

export type DraftOf = (element: Element) => StationDraft;
