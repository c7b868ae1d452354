/** Putting trains on the track, taking them off, and changing what they are made of. */
import { readHandover, readSection } from '../interlocking/inputs';
import { lineState, type Interlocking } from '../interlocking/interlocking';
import { opposite, type Direction, type Section, type Segment } from '../station/model';
import { enterSection, leaveSection, reportDetectors } from './detection';
import { trackTruth, type Field, type RunningField } from './state';
import { onwardLink } from './track-ahead';
import { endOf, findTrain, headPart, sectionsOf, segmentOf, type PathPart, type Train } from './train';
import { spanOn } from './vehicle-ahead';

type Place = Pick<Train, 'path' | 'headM'>;

/** The way through a section as its points lie, in running order. */
function wayThrough(world: Field, section: Section, direction: Direction): Segment[] {
  const ways = section.segments.map((first) => {
    const way = [first];
    for (
      let link = onwardLink(world, first, direction);
      link?.segment.section === section;
      link = onwardLink(world, link.segment, direction)
    ) {
      way.push(link.segment);
    }
    return way;
  });
  const lengthOf = (way: Segment[]) => way.reduce((sum, { lengthM }) => sum + lengthM, 0);
  return ways.sort((a, b) => lengthOf(b) - lengthOf(a))[0] ?? [];
}

/** Where a train would lie with its head that share of the way through a section, or undefined if it does not fit. */
export function placeFor(
  world: Field,
  section: Section,
  direction: Direction,
  lengthM: number,
  share: number,
): Place | undefined {
  const way = wayThrough(world, section, direction);
  const headM = share * way.reduce((sum, segment) => sum + segment.lengthM, 0);
  let [segment] = way;
  let startM = 0;
  for (const next of way.slice(1)) {
    if (segment && startM + segment.lengthM < headM) [startM, segment] = [startM + segment.lengthM, next];
  }
  const path: PathPart[] = [];
  while (segment) {
    path.unshift({ segment: segment.index, startM });
    const leavesLayout = segment.section.line && segment.next[opposite(direction)].length === 0;
    if (startM <= headM - lengthM || leavesLayout) return { path, headM };
    segment = onwardLink(world, segment, opposite(direction))?.segment;
    startM -= segment?.lengthM ?? 0;
  }
  return undefined;
}

/** Another train that stands where this one would. */
export function trainInTheWay(world: Interlocking & Field, train: Train): Train | undefined {
  const others = sectionsOf(world.layout, train).flatMap((section) =>
    trackTruth(world, section).occupants.flatMap((number) => findTrain(world, number) ?? []),
  );
  return others.find((other) =>
    train.path.some((part) => {
      const [own, theirs] = [train, other].map((body) => spanOn(world, body, segmentOf(world.layout, part), 'right'));
      return own && theirs && own[0] < theirs[1] && theirs[0] < own[1];
    }),
  );
}

export function putOnTrack(run: RunningField, train: Train): void {
  run.field.trains[train.number] = train;
  for (const section of sectionsOf(run.layout, train)) {
    enterSection(run, section, train.number);
    if (section.line) readHandover(run, section, lineState(run, section.line).direction === train.direction);
  }
}

export function takeOffTrack(run: RunningField, train: Train, isPutAway = false): void {
  for (const section of sectionsOf(run.layout, train)) {
    const { occupants, failed } = trackTruth(run, section);
    if (occupants.length === 1) readHandover(run, section, false);
    if (occupants.length === 1 && isPutAway && !failed && section.detection === 'KO')
      readSection(run, section, { occupied: false, lastAxleOutward: true }, true);
    leaveSection(run, section, train.number);
  }
  Reflect.deleteProperty(run.field.trains, train.number);
}

/** The tail becomes the head, and the odometer changes sign. The train must stand. */
export function turnAround({ layout }: Interlocking, train: Train): void {
  train.path = train.path.map((part) => ({ segment: part.segment, startM: 0 - endOf(layout, part) })).reverse();
  train.headM = train.lengthM - train.headM;
  train.direction = opposite(train.direction);
}

/** Exchanges bodies without any axle passing a counter, so that no detector flickers. */
function regroup(run: RunningField, before: Train[], after: Train[]): void {
  const sections = new Set([...before, ...after].flatMap((train) => sectionsOf(run.layout, train)));
  for (const { number } of before) Reflect.deleteProperty(run.field.trains, number);
  for (const train of after) run.field.trains[train.number] = train;
  for (const section of sections) {
    const truth = trackTruth(run, section);
    const present = after
      .filter((train) => sectionsOf(run.layout, train).includes(section))
      .map(({ number }) => number);
    truth.occupants = [
      ...truth.occupants.filter((number) => !before.some((train) => train.number === number)),
      ...present,
    ];
    reportDetectors(run, section);
  }
}

export const renumber = (run: RunningField, train: Train, number: string): void =>
  regroup(run, [train], [{ ...train, number }]);

/** Keeps the two parts from counting as touching. */
const UNCOUPLING_GAP_M = 1;

/** The front part keeps the number; the rest stays behind as vehicles without a driver. */
export function split(run: RunningField, train: Train, frontM: number, rearNumber: string): void {
  const part = (headM: number, lengthM: number): Train => ({
    ...train,
    headM,
    lengthM,
    path: train.path
      .filter((piece) => piece.startM < headM && endOf(run.layout, piece) >= headM - lengthM)
      .map((piece) => ({ ...piece })),
  });
  const rear = part(train.headM - frontM - UNCOUPLING_GAP_M, train.lengthM - frontM - UNCOUPLING_GAP_M);
  regroup(run, [train], [part(train.headM, frontM), { ...rear, number: rearNumber, powered: false }]);
}

/** Couples the train to one that stands `gapM` ahead of it. It keeps its number, and the gap counts to its length. */
export function join(run: RunningField, train: Train, ahead: Train, gapM: number): void {
  const front = { ...ahead };
  if (front.direction !== train.direction) turnAround(run, front);
  const headM = train.headM + gapM + front.lengthM;
  const path = [...train.path];
  const joined = { ...train, headM, path, lengthM: train.lengthM + gapM + front.lengthM };
  while (endOf(run.layout, headPart(joined)) < headM) {
    const last = segmentOf(run.layout, headPart(joined));
    const links = last.next[train.direction];
    const link =
      links.find(({ segment }) => front.path.some((part) => part.segment === segment.index)) ??
      onwardLink(run, last, train.direction);
    if (!link) break;
    path.push({ segment: link.segment.index, startM: endOf(run.layout, headPart(joined)) });
  }
  joined.topSpeedKmh = Math.min(train.topSpeedKmh, front.topSpeedKmh);
  regroup(run, [train, ahead], [joined]);
}
