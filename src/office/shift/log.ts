/** Writing the traffic log. Only a run with duties keeps one. */
import type { Half, LogRow, Movement, NoteRow, Owed, TrainRow } from '../../driver/shift-state';
import { hasDuties, type Traffic } from '../../driver/state';
import { opposite, type Station } from '../../station/model';
import { DAY_MS } from '../../text/durations';
import { phrase, type Phrase } from '../../text/phrase';
import { lineOf } from './parties';
import { isRightTrack, lineTrackNumber } from './working';
import type { Service } from '../../timetable/schedule';

/** More than a week of a busy station. */
const MAX_ROWS = 4000;
/** A train that is still in the station is among these last rows. */
const OPEN_ROWS = 300;
const USUAL_CATEGORY = { express: 'R', stopping: 'Os', freight: 'Pn' };

export const isTrainRow = (row: LogRow | undefined): row is TrainRow => row !== undefined && 'train' in row;

const emptyHalf = (): Half => ({
  acceptedMs: null,
  predictedMs: null,
  track: null,
  lineTrack: null,
  routeMs: null,
  atMs: null,
  lateMinutes: null,
  clearedMs: null,
  struck: false,
});

function addRow<Row extends LogRow>(
  world: Traffic,
  station: Station,
  rest: Omit<Row, 'id' | 'atMs' | 'station' | 'remarks'>,
): Row {
  const { nowMs: atMs, traffic } = world;
  const { shift, log } = traffic;
  const append = (more: object) => {
    const id = ++shift.rowCount;
    Reflect.deleteProperty(log, id - MAX_ROWS);
    return (log[id] = { id, atMs, station: station.id, remarks: [], ...more } as object as Row);
  };
  const day = Math.floor(atMs / DAY_MS);
  if (day > Math.floor((log[shift.rowCount]?.atMs ?? atMs) / DAY_MS))
    for (const { id } of world.layout.stations)
      append({ station: id, text: phrase('log.newDay', { day }), red: true, owes: [] });
  shift.written++;
  return append(rest);
}

export function note(
  world: Traffic,
  station: Station | undefined,
  text: Phrase,
  red = false,
  owed?: Owed,
): NoteRow | undefined {
  return station && hasDuties(world)
    ? addRow<NoteRow>(world, station, { text, red, owes: owed ? [owed] : [] })
    : undefined;
}

export function lastRowOf({ traffic: { shift, log } }: Traffic, station: Station, train: string): TrainRow | undefined {
  for (let id = shift.rowCount; id > Math.max(0, shift.rowCount - OPEN_ROWS); id--) {
    const row = log[id];
    if (isTrainRow(row) && row.train === train && row.station === station.id) return row;
  }
  return undefined;
}

const endsAt = (service: Service | undefined, station: Station): boolean =>
  service?.calls.some(
    (call) => call.station === station && (!call.exit || (call.turnsBack && service.becomes !== undefined)),
  ) ?? false;

/** The train's row at one of the two stations. It is begun with the first entry, and never ahead. */
function rowOf(world: Traffic, movement: Movement, half: 'in' | 'out'): TrainRow | undefined {
  const { train, key, direction } = movement;
  const line = lineOf(world, movement);
  const station = line.ends[half === 'in' ? direction : opposite(direction)]?.station;
  if (!station || !hasDuties(world)) return undefined;
  const known = world.traffic.log[movement[`${half}Row`] ?? 0];
  if (isTrainRow(known)) return known;
  const last = lastRowOf(world, station, train);
  const isFree = last?.out.atMs === null && !last[half].struck && last[half].atMs === null;
  const service = world.schedule.byNumber.get(key);
  const row = isFree
    ? last
    : addRow<TrainRow>(world, station, {
        owes: [],
        train,
        category: service ? (service.category ?? USUAL_CATEGORY[service.kind]) : '',
        passenger: service !== undefined && service.kind !== 'freight',
        lengthM: service?.performance.lengthM ?? null,
        passed: false,
        ends: half === 'in' && endsAt(service, station),
        unconfirmed: null,
        neighbourLeftMs: null,
        cameLateMinutes: 0,
        in: emptyHalf(),
        out: emptyHalf(),
      });
  row[half].lineTrack = isRightTrack(world.layout, line, direction)
    ? null
    : (lineTrackNumber(world.layout, line) ?? null);
  movement[`${half}Row`] = row.id;
  return row;
}

export function write(world: Traffic, row: TrainRow | undefined, half: 'in' | 'out', values: Partial<Half>): void {
  if (!row) return;
  Object.assign(row[half], values);
  world.traffic.shift.written++;
}

/** Writes at the sending station (`out`) or the receiving one (`in`), and returns the row. */
export function logAt(
  world: Traffic,
  movement: Movement,
  half: 'in' | 'out',
  values: Partial<Half> = {},
): TrainRow | undefined {
  const row = rowOf(world, movement, half);
  write(world, row, half, values);
  return row;
}

export function logAtBoth(world: Traffic, movement: Movement, values: Partial<Half>): void {
  logAt(world, movement, 'out', values);
  logAt(world, movement, 'in', values);
}

export function remark(world: Traffic, row: LogRow | undefined, text: Phrase | undefined, owed?: Owed): void {
  if (!row) return;
  if (text) row.remarks.push(text);
  if (owed && !row.owes.includes(owed)) row.owes.push(owed);
  world.traffic.shift.written++;
}
