/** The stations, lines and halts of a Staničář drawing. */
import { pointKey } from '../../station/grid';
import { phrase } from '../../text/phrase';
import { CellGrid, runsOf, type Side } from '../cell-grid';
import { deskOver, pointsAt, sectionsOf, signalAt, type CellSection } from '../cell-track';
import { declareLines, speedWithin, type SectionData } from '../finish';
import { clamp, cleanName, commonest, decimal, groupBy, Names, newStation, wholeMetres } from '../imported';
import type { Note, OpenData } from '../imported';
import type { PlanCell } from './cells';

const USUAL_KMH = 100;
const MIN_SECTION_M = 10;

const speedOf = (cells: PlanCell[]) =>
  speedWithin(commonest(cells.map(({ attributes }) => decimal(attributes.rOsobni) || undefined)));
const areaOf = ({ attributes: { oblast } }: PlanCell) => oblast?.replace('-', '');

/** Column by column, so that the legs of points count once. */
const lengthOf = (cells: PlanCell[]) =>
  [...groupBy(cells, ({ x }) => x).values()].reduce((sum, column) => {
    const isOneTrack = column.every(({ ways }) => !ways.includes('LR') && !ways.includes('RL'));
    const lengths = column.map(({ lengthM }) => lengthM);
    return sum + (isOneTrack ? lengths.reduce((a, b) => a + b) : Math.max(...lengths));
  }, 0);

export class Drawing {
  readonly stations: OpenData[] = [];
  private readonly grid: CellGrid<PlanCell>;
  private readonly byArea = new Map<string | undefined, OpenData>();
  private readonly names = new Map<OpenData, Record<'points' | 'others', Names>>();
  private readonly cellsOf = new Map<SectionData, PlanCell[]>();

  /** `places` has the name of each station and halt by its abbreviation. */
  constructor(
    private readonly all: PlanCell[],
    private readonly places: Map<string, string>,
    title: string,
    private readonly note: Note,
  ) {
    this.grid = new CellGrid(all.filter(({ role }) => role !== 'platform'));
    const inside = this.grid.cells.filter(({ role }) => role === 'signal' || role === 'points');
    for (const [area, cells] of groupBy(inside.length > 0 ? inside : this.grid.cells, areaOf)) {
      const own = all.filter((cell) => areaOf(cell) === area && !cell.marks.includes('AB'));
      const abbreviation = commonest(
        own.flatMap(({ label, marks }) => [label, ...marks]).filter((mark) => places.has(mark)),
      );
      const name = cleanName(places.get(abbreviation ?? ''), title);
      const speeds = own.flatMap((cell) => speedOf([cell]) ?? []);
      const station =
        this.stations.find((other) => other.name === name) ??
        newStation({
          name,
          abbreviation,
          desk: deskOver(own.concat(cells).map((cell) => this.grid.placeOf(cell))),
          speedKmh: speeds.reduce((a, b) => Math.max(a, b), USUAL_KMH),
        });
      if (!this.stations.includes(station)) this.stations.push(station);
      this.byArea.set(area, station);
    }
    // Equipment comes first, so that it keeps the source's names.
    this.addEquipment();
    for (const section of sectionsOf(this.grid)) this.addSection(section);
    this.addSurroundings();
  }

  private stationOf(cells: PlanCell[]): OpenData {
    return commonest(cells.map((cell) => this.byArea.get(areaOf(cell)))) ?? (this.stations[0] as OpenData);
  }

  private namesOf(station: OpenData) {
    const names = this.names.get(station) ?? { points: new Names(), others: new Names() };
    this.names.set(station, names);
    return names;
  }

  private addEquipment(): void {
    const motors = new Map<string, [PlanCell, { name: string; coupledWith?: string }]>();
    for (const cell of this.grid.cells) {
      const { role, label, attributes } = cell;
      const station = this.stationOf([cell]);
      const { points, others } = this.namesOf(station);
      if (role === 'signal' || role === 'shuntSignal') {
        const name = others.take(cleanName(label, attributes.typ === 'OZNACNIK' ? 'Oz' : 'N'));
        const isInside = role === 'signal' && !this.isOnLine(this.grid.beside(cell, cell.faces === 'L' ? 'R' : 'L'));
        station.signals.push({
          name,
          ...signalAt(this.grid, cell),
          kind: role === 'signal' ? undefined : 'shunt',
          shunting: isInside || undefined,
        });
      }
      if (role !== 'points' && role !== 'derailer') continue;
      const name = points.take(cleanName(label, role === 'points' ? 'V' : 'Vk'));
      const speedKmh = speedWithin(decimal(attributes.rDoOdbocky)) || undefined;
      const motor =
        role === 'points'
          ? { name, ...pointsAt(this.grid, cell), speedKmh }
          : { name, at: pointKey(this.grid.placeOf(cell)) };
      station[role === 'points' ? 'points' : 'derailers'].push(motor);
      motors.set(`${attributes.x ?? ''},${attributes.y ?? ''}`, [cell, motor]);
    }
    for (const [
      {
        attributes: { x1 = '', y1 = '' },
      },
      motor,
    ] of motors.values()) {
      const [, partner] = motors.get(`${x1},${y1}`) ?? [];
      if (partner && partner !== motor && partner.coupledWith !== motor.name) motor.coupledWith = partner.name;
    }
  }

  private haltOf = ({ marks }: PlanCell) =>
    marks.find((mark) => this.places.has(mark) && this.stations.every(({ abbreviation }) => abbreviation !== mark));

  private isOnLine(cell: PlanCell | undefined): boolean {
    return !!cell && (cell.marks.includes('AB') || cell.role === 'entry' || this.haltOf(cell) !== undefined);
  }

  private addSection({ cells, draw, diamonds }: CellSection<PlanCell>): void {
    const station = this.stationOf(cells);
    const plain = cells.filter(({ role }) => role === 'track' || role === 'bufferStop');
    const digits = plain.filter(({ attributes }) => attributes.typ === 'ZOBRAZCISLOKOLEJE').sort((a, b) => a.x - b.x);
    const written = commonest(plain.filter((cell) => !digits.includes(cell)).map(({ label }) => label || undefined));
    const number = cleanName(written ?? digits.map(({ label }) => label).join(''), '');
    const isOnLine = cells.some((cell) => this.isOnLine(cell));
    const track = isOnLine || station.sections.some((other) => other.track === number) ? '' : number;
    const points = cells.filter(({ isPoints }) => isPoints).map(({ label }) => label);
    const signal = cells
      .flatMap((cell) => [cell, ...this.grid.neighboursOf(cell)])
      .filter(({ faces, label }) => faces && label)
      .sort((a, b) => +(b.role === 'signal') - +(a.role === 'signal'))[0]?.label;
    const kindName = points.length > 0 ? `V${[...new Set([points[0], points.at(-1)])].join('-')}` : `${signal ?? ''}K`;
    const speedKmh = speedOf(cells);
    const section: SectionData = {
      name: this.namesOf(station).others.take(cleanName(isOnLine ? 'T' : track ? `${track}K` : kindName, 'K')),
      track: track || undefined,
      lengthM: wholeMetres(Math.max(MIN_SECTION_M, lengthOf(cells))),
      speedKmh: speedKmh === station.speedKmh ? undefined : speedKmh,
      draw,
    };
    station.sections.push(section);
    station.diamonds.push(...diamonds.map((point) => ({ at: pointKey(point) })));
    this.cellsOf.set(section, cells);
  }

  private addSurroundings(): void {
    const place = (cell: PlanCell) => pointKey(this.grid.placeOf(cell));
    const withRole = (role: PlanCell['role']) => this.all.filter((cell) => cell.role === role);
    for (const [label, cells] of groupBy(withRole('crossing'), (cell) => cell.label)) {
      const station = this.stationOf(cells);
      const closingS = decimal(cells[0]?.attributes.cas);
      const name = this.namesOf(station).others.take(cleanName(label, 'P'));
      station.levelCrossings.push({
        name,
        at: cells.map(place),
        closingS: (closingS && clamp(closingS, 1, 120)) || undefined,
      });
    }
    for (const [station, cells] of groupBy(withRole('platform'), (cell) => this.stationOf([cell])))
      station.platforms.push(...runsOf(cells, (cell) => this.grid.placeOf(cell)).map(([, draw]) => ({ draw })));
    for (const [mark, cells] of groupBy(this.grid.cells, this.haltOf)) {
      const at = [...groupBy(cells, ({ y }) => y).values()].map((row) => place(row[row.length >> 1] as PlanCell));
      if (mark) this.stationOf(cells).halts.push({ name: cleanName(this.places.get(mark), mark), at });
    }
    const looseEnd = (cell: PlanCell) =>
      pointKey(this.grid.endOf(cell, (['L', 'R'] as Side[]).find((side) => !this.grid.beside(cell, side)) ?? 'R'));
    let count = 0;
    for (const [number, [from, to, third]] of groupBy(withRole('link'), ({ attributes }) => attributes.cislo)) {
      if (from && to && !third)
        this.stationOf([from]).links.push({ from: looseEnd(from), to: looseEnd(to), name: `→${++count}` });
      else this.note(phrase('import.linkAlone'), number);
    }
  }

  /** `isInward` tells from an entry's code whether most trains come in there. */
  addLines(isInward: (code: string) => boolean): void {
    const onLine = [...this.cellsOf].filter(([, cells]) => cells.some((cell) => this.isOnLine(cell)));
    const names = new Names();
    declareLines(
      this.stations,
      new Set(onLine.map(([section]) => section)),
      ({ sections, entrySignal, farSignal }) => {
        const entry = sections
          .flatMap((section) => this.cellsOf.get(section) ?? [])
          .find(({ role }) => role === 'entry');
        const between = [entrySignal, farSignal].flatMap((signal) => signal?.station.abbreviation ?? []).join('-');
        const name = names.take(cleanName(entry?.label, `${entrySignal.name.replace(/\D/g, '')}T ${between}`));
        sections.forEach((section, index) => (section.name = `${name} ${index + 1}`));
        const neighbour = cleanName(entry?.attributes.celejmeno ?? farSignal?.station.name, name);
        return { name, neighbour, inward: isInward(name) };
      },
      this.note,
    );
  }
}
