import { withSuggestion, type JsonPath } from '../files/problem';
import { phrase, type Phrase } from '../text/phrase';
import { STOP_COMMANDS, DEFAULT_ETCS_VALUES } from './etcs-values';
import { parsePoint, parsePolyline, plus, pointKey } from './grid';
import type { Element, ElementId, ElementOf, GridPoint, Section, Station } from './model';
import { nameKey, pointsAlias } from './names';
import type { LayoutOptions, StationData } from './schema';

/** A fault of the data, located by the station's index in the source and a path within that station. */
export interface Flaw {
  stationIndex: number;
  path: JsonPath;
  cause: Phrase;
  at?: GridPoint;
}

/** The `stationIndex` of a flaw that lies in the area's own keys. */
export const AREA_ITSELF = -1;

/** One station while it is being built: its data, its elements so far, and where to complain. */
export class StationDraft {
  readonly station: Station;
  /** The parts of each section that a signal cuts. */
  readonly parts = new Map<Section, Section[]>();
  private readonly signalNames: Set<string>;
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
    this.signalNames = new Set(data.signals?.map(({ name }) => nameKey(name)));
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
      devices: [],
      watchesFlank: data.watchesFlank ?? false,
      lineEnds: [],
      platforms: [],
      texts: (data.texts ?? []).map(({ text, at }) => ({ text, ...this.point(at) })),
      watchers: [],
      closeWatchers: [],
    };
    this.station = Object.assign(station, { station: station as Station });
    this.add(this.station, []);
  }

  point(text: string): GridPoint {
    return plus(parsePoint(text), this.offset);
  }

  polyline(text: string): GridPoint[] {
    return parsePolyline(text).map((point) => plus(point, this.offset));
  }

  named(name: string) {
    return { id: name as ElementId, index: 0, name, station: this.station };
  }

  add<E extends Element>(element: E, path: JsonPath): E {
    const key = this.keyOf(element.name, element.kind);
    if (this.byName.has(key)) this.report(path, phrase('station.duplicateName'));
    else this.byName.set(key, element);
    this.paths.set(element, path);
    this.station.elements.push(element);
    return element;
  }

  abandon(name: string): void {
    this.abandoned.add(nameKey(name));
  }

  private keyOf(name: string, kind?: Element['kind']): string {
    return nameKey(kind === 'points' && this.signalNames.has(nameKey(name)) ? pointsAlias(name) : name);
  }

  lookUp(name: string, kind?: Element['kind']): Element | undefined {
    return this.byName.get(this.keyOf(name, kind));
  }

  /** Follows a reference within the station, and complains if it leads nowhere. */
  find<Kind extends Element['kind']>(kind: Kind, name: string, path: JsonPath): ElementOf<Kind> | undefined {
    const element = this.lookUp(name, kind);
    if (element?.kind === kind) return element as ElementOf<Kind>;
    if (this.abandoned.has(nameKey(name))) return undefined;
    const candidates = this.station.elements.filter((other) => other.kind === kind).map((other) => other.name);
    const cause = phrase('station.unknownReference', { name, kind: phrase(`kind.${kind}`) });
    this.report(path, withSuggestion(cause, name, candidates));
    return undefined;
  }

  /** The name of a section that a signal cuts stands for all its parts. */
  findSections(names: string[], path: JsonPath): Section[] {
    const found = names.flatMap((name, index) => this.find('section', name, [...path, index]) ?? []);
    return [...new Set(found.flatMap((section) => this.parts.get(section) ?? section))];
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
