/** Proposes names, numbers and lengths by SŽ D1 50–54 and 85–101. What the author has given is never changed or repeated. */
import { parsePoint, pointKey } from '../station/grid';
import type { GridPoint } from '../station/model';
import { nameKey } from '../station/names';
import { lineTrackNumbers, stationTrackNumbers } from './numbering';
import { entrySignalOf, facesOn, isMain } from './open-lines';
import { entriesOf, isProposed, placesOf, renameReferences, type Entry, type Marked, type Plan } from './plan';
import { farEnd, isLevel, type Rail, type Topology } from './topology';

const LINE_M = 1500;
const APPROACH_M = 200;
const POINTS_M = 40;
const CELL_M = 45;
const MAX_TRACK_M = 800;
const MIN_TRACK_STEPS = 3;
/** Line tracks further apart than this lead to different neighbours. */
const SAME_LINE_ROWS = 2;

type Section = Entry<'sections'>;
type Signal = Entry<'signals'>;

function propose<E extends Marked, Key extends keyof E & string>(entry: E, key: Key, value: E[Key]): void {
  if (isProposed(entry, key)) entry[key] = value;
}

const fromLeft = <E extends Entry>(entries: E[]): E[] =>
  entries
    .map((entry) => ({ entry, at: placesOf(entry)[0] ?? { x: 0, y: 0 } }))
    .sort((a, b) => a.at.x - b.at.x || a.at.y - b.at.y)
    .map(({ entry }) => entry);

class Namer {
  private readonly taken: Set<string>;
  private readonly renamed = new Map<string, string>();
  private readonly named = new Set<Marked>();
  /** The level rails of each section, and the points at which it ends, forks or has a signal. */
  private readonly shapes = new Map<Section, { level: Rail[]; marks: GridPoint[] }>();
  private readonly entries = new Map<Signal, Entry<'lines'>>();
  private readonly onLine: Set<Section>;
  private mainRows: number[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly topology: Topology,
  ) {
    const given = entriesOf(plan).flatMap(([, entry]) => {
      if ('left' in entry)
        return (['left', 'right'] as const).flatMap((side) => (isProposed(entry, side) ? [] : entry[side].name));
      return 'name' in entry && entry.name && !isProposed(entry, 'name') ? entry.name : [];
    });
    this.taken = new Set([plan.name, ...given].map(nameKey));
    for (const section of plan.sections) this.shapes.set(section, { level: [], marks: [] });
    for (const rail of topology.rails) if (isLevel(rail)) this.shapes.get(rail.section)?.level.push(rail);
    for (const { point, rails } of topology.meetings.filter((meeting) => !topology.isPlain(meeting)))
      for (const { section } of rails) this.shapes.get(section)?.marks.push(point);
    const lineNames = new Set(plan.lines.flatMap(({ sections }) => sections));
    this.onLine = new Set(plan.sections.filter(({ name }) => lineNames.has(name)));
    for (const line of plan.lines) {
      const signal = entrySignalOf(plan, topology, line);
      if (signal) this.entries.set(signal, line);
    }
  }

  /** Gives the first name that is free. */
  private call(holder: { name: string }, nameFor: (attempt: number) => string): void {
    let attempt = 0;
    while (this.taken.has(nameKey(nameFor(attempt)))) attempt++;
    this.taken.add(nameKey(nameFor(attempt)));
    if (holder.name !== nameFor(attempt)) this.renamed.set(holder.name, nameFor(attempt));
    holder.name = nameFor(attempt);
  }

  private name(entry: Marked & { name: string }, wanted: string): void {
    if (!isProposed(entry, 'name') || this.named.has(entry)) return;
    this.named.add(entry);
    this.call(entry, (attempt) => (attempt === 0 ? wanted : `${wanted}.${attempt + 1}`));
  }

  private count(entries: (Entry & { name: string })[], prefix: string): void {
    let last = 0;
    for (const entry of fromLeft(entries).filter((one) => isProposed(one, 'name'))) {
      const first = last + 1;
      this.call(entry, (attempt) => `${prefix}${(last = first + attempt)}`);
    }
  }

  private pointsOf = (section: Section): GridPoint[] => this.shapes.get(section)?.marks ?? [];

  nameAll(): void {
    const { plan } = this;
    this.nameLines();
    for (const line of plan.lines) this.name(line, `TK ${line.neighbour}`);
    this.numberPoints();
    this.numberTracks();
    this.nameSignals();
    this.count(
      plan.signals.filter(({ kind }) => kind === 'shunt'),
      'Se',
    );
    this.count(
      plan.signals.filter(({ kind }) => kind === 'block'),
      'AB',
    );
    this.count(plan.derailers, 'Vk');
    this.count(plan.levelCrossings, 'P');
    this.count(plan.keyLocks, 'EZ');
    this.count(plan.localPanels, 'PSt');
    for (const section of fromLeft(plan.sections)) this.nameSection(section);
    renameReferences(plan, this.renamed);
  }

  /** On each side, the line with most tracks is the main one. A branch puts its neighbour's letter before L or S (87). */
  private nameLines(): void {
    const rowOf = (signal: Signal) => parsePoint(signal.at).y;
    const rowsOn = (onward: boolean) =>
      [...this.entries.keys()].filter((signal) => facesOn(signal) === onward).map(rowOf);
    for (const onward of [true, false]) {
      const groups: Signal[][] = [];
      for (const signal of [...this.entries.keys()]
        .filter((one) => facesOn(one) === onward)
        .sort((a, b) => rowOf(a) - rowOf(b))) {
        const last = groups.at(-1)?.at(-1);
        if (last && rowOf(signal) - rowOf(last) <= SAME_LINE_ROWS) groups.at(-1)?.push(signal);
        else groups.push([signal]);
      }
      const rank = (group: Signal[]) =>
        group.length + +group.some((signal) => rowsOn(!onward).includes(rowOf(signal))) / 2;
      const [main] = groups.toSorted((a, b) => rank(b) - rank(a));
      if (main && main.length > this.mainRows.length) this.mainRows = main.map(rowOf);
      groups.forEach((group, at) => {
        const branch = `${at < groups.indexOf(main ?? group) ? 'Horní' : 'Dolní'} ${onward ? 'Lhota' : 'Ves'}${groups.length > 2 ? ` ${at + 1}` : ''}`;
        group.forEach((signal, index) => {
          const line = this.entries.get(signal) as Entry<'lines'>;
          const number = group.length > 1 ? String(lineTrackNumbers(group.length)[index]) : '';
          propose(line, 'neighbour', group === main ? (onward ? 'Západ' : 'Východ') : branch);
          // Trains keep to the right, which on the screen is below.
          propose(line, 'direction', (group.length > 1 ? index >= group.length / 2 : onward) ? 'right' : 'left');
          const letter = group === main ? '' : line.neighbour.charAt(0).toUpperCase().replace(/[LS]/, 'A');
          this.name(signal, `${number}${letter}${onward ? 'L' : 'S'}`);
          this.name(line, `${number}TK ${line.neighbour}`);
          const own = this.plan.sections.filter(({ name }) => line.sections.includes(name));
          (onward ? fromLeft(own).reverse() : fromLeft(own)).forEach((section, order) =>
            this.name(section, `${signal.name}T${order + 1}`),
          );
        });
      });
    }
  }

  /** From the start of the line. The halves of a slip share a number. */
  private numberPoints(): void {
    let number = 0;
    const isFree = () => ['', 'a', 'b'].every((letter) => !this.taken.has(`${number}${letter}`));
    for (const entry of fromLeft<Entry<'points'> | Entry<'slips'>>([...this.plan.points, ...this.plan.slips])) {
      if (!isProposed(entry, 'left' in entry ? 'left' : 'name')) continue;
      for (number++; !isFree();) number++;
      if ('left' in entry)
        [entry.left, entry.right].forEach((motor, index) => this.call(motor, () => `${number}${'ab'.charAt(index)}`));
      else this.name(entry, String(number));
    }
  }

  private entryBefore(section: Section): Signal | undefined {
    return this.pointsOf(section)
      .flatMap(this.topology.signalsAt)
      .find((signal) => this.entries.has(signal));
  }

  private hasExit(section: Section): boolean {
    return this.pointsOf(section)
      .flatMap(this.topology.signalsAt)
      .some((signal) => isMain(signal) && this.topology.rearOf(signal)?.section === section);
  }

  /** Of several tracks in a row, the longest has the plain number and the others a letter, from the left (50(11)). */
  private numberTracks(): void {
    const levelOf = (section: Section) => this.shapes.get(section)?.level ?? [];
    const rowOf = (section: Section) => levelOf(section)[levelOf(section).length >> 1]?.step[0].y ?? 0;
    const tracks = fromLeft(this.plan.sections).filter(
      (section) =>
        !this.onLine.has(section) &&
        levelOf(section).length >= MIN_TRACK_STEPS &&
        !this.pointsOf(section).some(this.topology.isJunction) &&
        (!this.entryBefore(section) || this.hasExit(section)),
    );
    const weightOf = (section: Section) => levelOf(section).length + 1000 * +this.hasExit(section);
    const rows = new Map(tracks.map((section) => [section, rowOf(section)]));
    const inRow = (row: number) => tracks.filter((section) => rows.get(section) === row);
    const sizes = new Map([...rows.values()].map((row) => [row, inRow(row).length]));
    const [[fullest] = [0]] = [...sizes].sort((a, b) => b[1] - a[1]);
    const numbers = stationTrackNumbers(tracks.map(rowOf), this.mainRows.length > 0 ? this.mainRows : [fullest]);
    const used = new Set(
      this.plan.sections.flatMap((section) => (isProposed(section, 'track') ? [] : (section.track ?? []))),
    );
    for (const section of this.plan.sections) propose(section, 'track', undefined);
    for (const [row, number] of numbers) {
      const [longest] = inRow(row).sort((a, b) => weightOf(b) - weightOf(a));
      for (const section of inRow(row).filter((one) => isProposed(one, 'track'))) {
        const letters = [...(section === longest ? [''] : []), ...'abcdefghijklmnopqrst'];
        section.track = letters.map((letter) => `${number}${letter}`).find((track) => !used.has(track));
        used.add(section.track ?? '');
      }
    }
  }

  /** An exit signal has its track's number (89). One with another main signal beyond it is a route signal, Lc or Sc. */
  private nameSignals(): void {
    const hasShunting = this.plan.signals.some(({ kind }) => kind === 'shunt');
    for (const signal of this.plan.signals) {
      const isInside = isMain(signal) && !this.entries.has(signal);
      propose(signal, 'shunting', (isInside && hasShunting) || undefined);
      if (!isInside || !isProposed(signal, 'name')) continue;
      const track = this.topology.rearOf(signal)?.section.track ?? '';
      this.name(signal, `${facesOn(signal) ? 'L' : 'S'}${this.isFollowed(signal) ? 'c' : ''}${track}`);
    }
  }

  private isFollowed(signal: Signal): boolean {
    const way = facesOn(signal) ? 1 : -1;
    const reached = new Map([[signal.at, parsePoint(signal.at)]]);
    for (const point of reached.values()) {
      if (
        this.topology
          .signalsAt(point)
          .some((other) => other !== signal && isMain(other) && other.facing === signal.facing)
      )
        return true;
      for (const next of this.topology.railsAt(point).map((rail) => farEnd(rail, point)))
        if (next.x - point.x === way) reached.set(pointKey(next), next);
    }
    return false;
  }

  private nameSection(section: Section): void {
    if (section.editor.proposed.length === 0) return;
    const own = new Set(this.pointsOf(section).map(pointKey));
    const motors = fromLeft<Entry<'points'> | Entry<'slips'>>(
      [...this.plan.points, ...this.plan.slips].filter(({ at }) => own.has(at)),
    );
    const numbers = motors.map((motor) => ('left' in motor ? motor.left.name.replace(/a$/, '') : motor.name));
    const entry = this.entryBefore(section);
    const cellsM = Math.min(MAX_TRACK_M, CELL_M * (this.shapes.get(section)?.level.length ?? 0));
    const isLine = this.onLine.has(section);
    const isDeadEnd = this.pointsOf(section).some(this.topology.isLooseEnd);
    propose(
      section,
      'siding',
      (!isLine && isDeadEnd && !!section.track && this.entries.size > 0 && !this.hasExit(section)) || undefined,
    );
    propose(
      section,
      'lengthM',
      isLine
        ? LINE_M
        : motors.length > 0
          ? POINTS_M * (motors.length + 1)
          : entry && !section.track
            ? APPROACH_M
            : Math.max(POINTS_M, cellsM),
    );
    const ofPoints = numbers.length > 0 ? `V${[...new Set([numbers[0], numbers.at(-1)])].join('-')}` : undefined;
    this.name(
      section,
      section.track ? `${section.track}K` : (ofPoints ?? (isLine ? 'T' : entry ? `${entry.name}K` : 'U')),
    );
  }
}

export const proposeNames = (plan: Plan, topology: Topology): void => new Namer(plan, topology).nameAll();
