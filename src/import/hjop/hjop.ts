/** Stations from the model-railway interlocking hJOP: its panel, its blocks and, if given, its routes. */
import { failure, type Outcome } from '../../files/problem';
import { pointKey } from '../../station/grid';
import type { GridPoint } from '../../station/model';
import { ofKind } from '../../station/names';
import { stepsOf } from '../../station/polylines';
import { phrase } from '../../text/phrase';
import { CellGrid, runsOf } from '../cell-grid';
import { deskOver, pointsAt, sectionsOf, signalAt } from '../cell-track';
import { declareLines, finished, markSidings, mend, speedWithin, survey, type SectionData } from '../finish';
import { cleanName, commonest, decimal, Names, newStation, noticeBoard, wholeMetres } from '../imported';
import type { Imported, Note, OpenData } from '../imported';
import { listIn, numbered, tuples, unpack, type Ini, type IniSection } from './ini';
import { cellsOf, isShuntSignal, type PanelCell } from './panel';
import { reportMissingRoutes, type Named } from './routes';

const CELL_M = 12;
const MIN_SECTION_M = 40;
const MIN_TRACK_M = 150;
const LINE_SECTION_M = 1000;
const USUAL_KMH = 60;
const POINTS_KMH = 40;
const BLOCK = { line: '5', lineSection: '9' };
/** Objects of the panel that have no counterpart. */
const LEFT_OUT = { R: 'uncouplers', PSt: 'localPanels' } as const;

export interface HjopFiles {
  name: string;
  panel: Ini;
  blocks: Ini;
  routes?: Ini;
}

class Conversion {
  readonly stations: OpenData[];
  readonly named: Named = new Map();
  readonly sectionIds = new Map<SectionData, string>();
  readonly grid: CellGrid<PanelCell>;
  private readonly names = new Map<OpenData, Record<'points' | 'others', Names>>();

  constructor(
    readonly files: HjopFiles,
    readonly note: Note,
  ) {
    this.grid = new CellGrid(cellsOf(files.panel));
    const stationNames = new Names();
    const listed = Object.values(files.panel.get('OR') ?? {});
    const speeds = [...files.blocks.values()].flatMap((block) => speedOf(block) ?? []);
    this.stations = (listed.length > 0 ? listed : ['']).map((entry = '', index) => {
      const [name, abbreviation] = entry.split(';');
      const own = this.grid.cells.filter(({ object, role }) => role !== 'track' && Number(object.or) === index);
      return newStation({
        name: stationNames.take(cleanName(name, 'hJOP')),
        abbreviation: cleanName(abbreviation, '') || undefined,
        desk: deskOver(own.map((cell) => this.grid.placeOf(cell))),
        speedKmh: commonest(speeds) ?? USUAL_KMH,
      });
    });
  }

  blockOf = (id: string | undefined): IniSection => this.files.blocks.get(id ?? '') ?? {};
  stationOf = ({ or }: IniSection): OpenData => this.stations[Number(or)] ?? (this.stations[0] as OpenData);

  /** The block's name, less its station's prefix. */
  nameOf(id: string | undefined, station: OpenData, fallback: string, kind: 'points' | 'others' = 'others'): string {
    const onRepeat = (wanted: string, given: string) => this.note(phrase('import.renamed', { name: given }), wanted);
    const names = this.names.get(station) ?? { points: new Names(onRepeat), others: new Names(onRepeat) };
    this.names.set(station, names);
    const { nazev = '' } = this.blockOf(id);
    const prefix = [station.abbreviation, station.name].find((word) => word && nazev.startsWith(`${word} `));
    const name = names[kind].take(cleanName(nazev.slice(prefix?.length), fallback));
    if (id !== undefined) this.named.set(id, [...(this.named.get(id) ?? []), { station: station.name, name }]);
    return name;
  }

  addTrack(): void {
    let unnamed = 0;
    for (const { cells, draw, diamonds } of sectionsOf(this.grid)) {
      const track = cells.filter(({ role }) => role === 'track');
      const id = commonest(cells.map(({ group }) => group));
      const block = this.blockOf(id);
      const station = this.stationOf({ or: commonest(cells.map(({ object }) => object.or)) });
      const number = cleanName(track.find(({ object }) => object.n)?.object.n, '') || undefined;
      const columns = new Set(stepsOf(draw).map(([a, b]) => Math.min(a.x, b.x))).size;
      const guessM =
        block.typ === BLOCK.lineSection
          ? LINE_SECTION_M
          : Math.max(number ? MIN_TRACK_M : MIN_SECTION_M, columns * CELL_M);
      const section: SectionData = {
        name: this.nameOf(id, station, number ? `${number}K` : `U${++unnamed}`),
        track: number,
        lengthM: wholeMetres(Math.max(guessM, decimal(block.delka) ?? 0)),
        detection: commonest(track.map(({ undetected }) => undetected)) ? 'none' : undefined,
        speedKmh: speedOf(block) === station.speedKmh ? undefined : speedOf(block),
        draw,
      };
      station.sections.push(section);
      this.sectionIds.set(section, id ?? '');
      station.diamonds.push(...diamonds.map((point) => ({ at: pointKey(point) })));
    }
  }

  addEquipment(): void {
    const motors = new Map<string, { name: string; coupledWith?: string }>();
    for (const cell of this.grid.cells.filter(({ role }) => role !== 'track')) {
      const { object, role } = cell;
      const station = this.stationOf(object);
      const fallback = `${role === 'signal' ? 'N' : 'V'}${cell.x}-${cell.y}`;
      const name = this.nameOf(object.b, station, fallback, role === 'signal' ? 'others' : 'points');
      if (role === 'signal') {
        station.signals.push({ name, ...signalAt(this.grid, cell), kind: isShuntSignal(object) ? 'shunt' : undefined });
        continue;
      }
      const motor =
        role === 'points'
          ? { name, ...pointsAt(this.grid, cell, object.p !== '1'), speedKmh: POINTS_KMH }
          : { name, at: pointKey(this.grid.placeOf(cell)) };
      station[role === 'points' ? 'points' : 'derailers'].push(motor);
      motors.set(object.b ?? '', motor);
    }
    for (const [id, motor] of motors) {
      const partner = motors.get(this.blockOf(id).spojka ?? 'none');
      if (partner && partner.coupledWith !== motor.name) motor.coupledWith = partner.name;
    }
  }

  addSurroundings(): void {
    const { panel } = this.files;
    const place = ([x = 0, y = 0]: number[]) => pointKey(this.grid.placeOf({ x, y }));
    for (const object of numbered(panel, 'PRJ')) {
      const station = this.stationOf(object);
      const at = unpack(object.bp, [3, 3, 3]).map(place);
      if (at.length > 0) station.levelCrossings.push({ name: this.nameOf(object.b, station, 'P'), at });
    }
    const nearest = (cell: GridPoint) => {
      const distance = ({ x, y }: GridPoint) => Math.abs(x - cell.x) + 3 * Math.abs(y - cell.y);
      return this.stationOf(
        this.grid.cells.reduce((best, other) => (distance(other) < distance(best) ? other : best)).object,
      );
    };
    const platformCells = numbered(panel, 'P')
      .filter(({ s }) => ['59', '60', '61'].includes(s ?? ''))
      .flatMap(({ p }) => unpack(p, [3, 3]).map(([x = 0, y = 0]) => ({ x, y })));
    for (const [cell, draw] of runsOf(platformCells, (at) => this.grid.placeOf(at)))
      nearest(cell).platforms.push({ draw });
    for (const { t, x, y } of numbered(panel, 'T')) {
      const [text, cell] = [cleanName(t, ''), { x: Number(x) % 1000 || 0, y: Number(y) % 1000 || 0 }];
      if (text && this.stations.every(({ name }) => name !== text))
        nearest(cell).texts.push({ text, at: place([cell.x, cell.y]) });
    }
    for (const [prefix, what] of Object.entries(LEFT_OUT)) {
      const count = numbered(panel, prefix).length;
      if (count > 0) this.note(phrase('import.leftOut', { what: phrase(`import.what.${what}`), count }));
    }
  }

  addLines(): void {
    const lines = [...this.files.blocks.values()].filter(({ typ }) => typ === BLOCK.line);
    const lineOf = (section: SectionData) =>
      lines.find(({ useky }) => listIn(useky).includes(this.sectionIds.get(section) ?? ''));
    const onLine = [...this.sectionIds].filter(
      ([section, id]) => lineOf(section) ?? this.blockOf(id).typ === BLOCK.lineSection,
    );
    const names = new Names();
    declareLines(
      this.stations,
      new Set(onLine.map(([section]) => section)),
      ({ sections: [first], farSignal }) => {
        const name = names.take(cleanName(first && lineOf(first)?.nazev, `TK ${first?.name ?? ''}`));
        return { name, neighbour: farSignal?.station.name ?? name };
      },
      this.note,
    );
    // A signal that is drawn between two sections of a line is its block signal.
    const { layout } = survey(this.stations);
    layout.stations.forEach(({ elements }, index) => {
      for (const signal of elements) {
        const entry = this.stations[index]?.signals.find(({ name }) => name === signal.name);
        if (!entry || signal.kind !== 'signal' || entry.kind) continue;
        if (signal.rear.section.line && signal.ahead.section.line) entry.kind = 'block';
        else if (!signal.rear.section.line && this.allowsShunting(signal.name, signal.station.name))
          entry.shunting = true;
      }
    });
  }

  /** A lock that holds its points in any position but + has no counterpart. */
  addKeyLocks(): void {
    for (const object of numbered(this.files.panel, 'Z')) {
      const held = [...this.files.blocks].filter(([, { zamek }]) => zamek !== undefined && zamek === object.b);
      const [station, [x = 0, y = 0]] = [
        this.stationOf(object),
        [object.x, object.y].map((text) => Number(text) % 1000 || 0),
      ];
      const points = held
        .flatMap(([id, { spojka = '' }]) => [id, spojka])
        .flatMap((id) => this.named.get(id)?.[0]?.name ?? []);
      if (points.length === 0 || held.some(([, block]) => block['zamek-pol'] === '1'))
        this.note(phrase('import.leftOut', { what: phrase('import.what.keyLocks'), count: 1 }));
      else
        (station.keyLocks ??= []).push({
          name: this.nameOf(object.b, station, 'EZ'),
          at: pointKey(this.grid.placeOf({ x, y })),
          points: [...new Set(points)],
        });
    }
  }

  /** A line section names the signals that guard it. They are not drawn, and stand where ours would. */
  nameBlockSignals(): void {
    const { layout, dataOf } = survey(this.stations);
    const lines = [...this.files.blocks.values()]
      .filter(({ typ }) => typ === BLOCK.line)
      .map(({ useky }) => listIn(useky));
    for (const signal of ofKind(layout.elements.values(), 'signal').filter(({ type }) => type === 'block')) {
      const [rear = '', ahead = ''] = [signal.rear, signal.ahead].map(({ section }) =>
        this.sectionIds.get(dataOf(section)),
      );
      const order = lines.find((ids) => ids.includes(ahead)) ?? [];
      const id = this.blockOf(ahead)[order.indexOf(ahead) > order.indexOf(rear) ? 'navl' : 'navs'];
      const station = this.stations[layout.stations.indexOf(signal.station)];
      if (!station || !this.blockOf(id).nazev || this.named.has(id ?? '')) continue;
      const { x, y } = signal.rear.steps[signal.facing];
      const facing = x === 0 ? (y < 0 ? 'down' : 'up') : x < 0 ? 'right' : 'left';
      station.signals.push({ name: this.nameOf(id, station, 'AB'), at: pointKey(signal.node), facing, kind: 'block' });
    }
  }

  /** Without a table of routes, every signal inside a station does. */
  private allowsShunting(name: string, station: string): boolean {
    const starts = (nav = '') => this.named.get(nav)?.some((own) => own.name === name && own.station === station);
    return !this.files.routes || [...this.files.routes.values()].some(({ typ, nav }) => typ === '2' && starts(nav));
  }
}

const speedOf = ({ rychlost, rychlostil }: IniSection) =>
  speedWithin(decimal(tuples(rychlostil)[0]?.[0] ?? rychlost)) || undefined;

export function importHjop(files: HjopFiles): Outcome<Imported> {
  const version = files.panel.get('G')?.ver ?? '';
  if (!version.startsWith('2.'))
    return failure(files.name, phrase('import.panelVersion', { version: version.slice(0, 20) }));
  const { notices, note } = noticeBoard(files.name);
  const conversion = new Conversion(files, note);
  const { stations, sectionIds, named, grid } = conversion;
  if (grid.cells.length === 0) return failure(files.name, phrase('import.noTrack'));
  conversion.addTrack();
  conversion.addEquipment();
  conversion.addSurroundings();
  conversion.addLines();
  conversion.nameBlockSignals();
  conversion.addKeyLocks();
  note(phrase('import.hjopGuesses', { cellM: CELL_M, lineM: LINE_SECTION_M, pointsKmh: POINTS_KMH }));
  if (!files.routes) note(phrase('import.shuntingGuessed'));

  const inTrainRoutes = new Set(
    [...(files.routes?.values() ?? [])].filter(({ typ }) => typ !== '2').flatMap(({ useky }) => listIn(useky)),
  );
  markSidings(stations, new Set([...sectionIds].filter(([, id]) => inTrainRoutes.has(id)).map(([section]) => section)));
  mend(stations, note);
  if (files.routes) reportMissingRoutes(files.routes, survey(stations).layout, named, note);
  const drawn = stations.filter(({ sections }) => sections.length > 0);
  return {
    ok: true,
    value: {
      source: finished(cleanName(drawn.map(({ name }) => name).join(' – '), 'hJOP'), stations),
      timetables: [],
      notices,
    },
  };
}
