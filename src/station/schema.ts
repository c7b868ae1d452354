import * as z from 'zod';
import { STOP_COMMANDS } from './etcs-values';
import { explainedBy, record } from '../files/validate';

export const STATION_FORMAT = 'jop-station/1';
export const AREA_FORMAT = 'jop-area/1';

const MAX_ELEMENTS = 5000;
const MAX_STATIONS = 200;
const POINT = String.raw`-?\d{1,5}, ?-?\d{1,5}`;

// Spelt without \p{Cc}, which the pattern of a JSON Schema may not use.
const NO_CONTROL_CHARACTERS = new RegExp(String.raw`^[^\u0000-\u001f\u007f-\u009f]*$`);

const name = z.string().trim().min(1).max(60).regex(NO_CONTROL_CHARACTERS, explainedBy('station.badName'));
const point = z
  .string()
  .trim()
  .regex(new RegExp(`^${POINT}$`), explainedBy('station.badPoint'))
  .describe('A grid point, "column,row".');
const polyline = z
  .string()
  .trim()
  .max(2000)
  .regex(new RegExp(`^${POINT}( +${POINT})+$`), explainedBy('station.badPolyline'))
  .describe('Grid points joined by level, upright or 45° strokes, such as "4,8 10,8 12,6".');
const list = <Item extends z.ZodType>(item: Item) => z.array(item).max(MAX_ELEMENTS);
const oneOrMany = <Item extends z.ZodType>(item: Item) => z.union([item, z.array(item).min(1).max(100)]);
const lengthM = z.number().min(1).max(50_000);
const speedKmh = z.number().min(5).max(400);
const direction = z.enum(['left', 'right']);
const position = z.enum(['+', '-']);
const detection = z.enum(['KO', 'PCN']);
const interlocking = z.enum(['electronic', 'relay', 'hybrid']);

const section = record({
  name,
  draw: oneOrMany(polyline),
  lengthM: lengthM.describe('Length from its first point to its last.'),
  track: name.optional().describe('The number of a station track.'),
  siding: z.boolean().optional().describe('Only shunt routes may enter.'),
  etcs: z.literal(false).optional().describe('The section lies outside level 2, although its station has it.'),
  reversing: z.boolean().optional().describe('Part of an ETCS reversing area, such as a tunnel.'),
  detection: z.enum(['KO', 'PCN', 'none']).optional().describe("The primary detector. Default: the station's."),
  speedKmh: speedKmh.optional(),
});

const motor = {
  name,
  start: position.optional().describe('Position at the start. Default: +.'),
  coupledWith: name.optional().describe('The other end of the crossover, or a derailer on the - leg.'),
};

const points = record({
  ...motor,
  at: point.describe('Where the track forks. Three-way points are one entry, or two: the upper fork first.'),
  plus: z.enum(['upper', 'lower']).optional().describe('The + leg. Default: the one that runs straight on.'),
  speedKmh: speedKmh.optional().describe('Over the curved leg. Default: 50.'),
  fouling: record({ '+': list(name).optional(), '-': list(name).optional() })
    .optional()
    .describe('Sections that must be free for a route over that leg.'),
});

const slip = record({
  at: point.describe('Where two tracks cross.'),
  left: record(motor).describe('The points that choose the track on the left.'),
  right: record(motor).describe('The points that choose the track on the right.'),
  curves: z.enum(['both', 'upper', 'lower']).optional().describe('A single slip has one curve. Default: both.'),
  speedKmh: speedKmh.optional(),
});

const signal = record({
  name,
  at: point.describe('A joint or the end of a track. Inside a section, the signal cuts it in two.'),
  facing: z.enum(['left', 'right', 'up', 'down']).describe('The way of travel, as seen on the screen.'),
  kind: z
    .enum(['main', 'shunt', 'marker', 'block'])
    .optional()
    .describe('Default: main. A marker is an ETCS stop marker. A block signal is listed only to name it.'),
  shunting: z.boolean().optional().describe('A main signal or marker that is valid for shunting too.'),
  lamp: z
    .boolean()
    .optional()
    .describe('False for a bare marker, which only an authority or an order lets a train past.'),
  shuntOn: z.boolean().optional().describe('A train in FS takes a shunt route from here without stopping.'),
  approachLengthM: lengthM
    .optional()
    .describe('Default: 18 s at line speed plus braking at 0.5 m/s², or more if the next signal is near.'),
  shuntApproachLengthM: lengthM.optional().describe('Default: 100.'),
  sightingLengthM: lengthM
    .optional()
    .describe(
      'The shorter approach length of rule A.12. Default: from where its distant signal is seen, and at least the braking distance and 1000.',
    ),
  permanentFullLock: z.boolean().optional().describe('For relay and hybrid interlockings with ETCS.'),
});

const line = record({
  name,
  sections: list(name).min(1).describe('The block sections of this line track.'),
  direction: direction.describe('Direction of traffic at the start, as seen where the line meets the station.'),
  neighbour: name.describe('The station at the other end.'),
  block: z
    .enum(['automatic', 'oneWay', 'post', 'telephone'])
    .optional()
    .describe('Automatic block for both ways (default), for "direction" only, a block post, or no equipment at all.'),
  priority: z
    .enum(['here', 'neighbour'])
    .optional()
    .describe('The station of the priority direction, which introduces telephone block. Default: here.'),
  speedKmh: speedKmh.optional(),
});

const levelCrossing = record({
  name,
  at: oneOrMany(point).describe('The cell where the road crosses, one for each track.'),
  closingS: z.number().min(1).max(120).optional().describe('From the start of the warning to closed. Default: 25.'),
  approachLengthM: lengthM.optional().describe('Default: the closing time plus 10 s, at the highest speed on the way.'),
  counter: name.optional().describe('A supplementary axle counter that serves only this crossing.'),
});

const detector = record({
  name,
  type: detection,
  over: list(name).min(1).describe('The sections that it covers.'),
  at: point.optional().describe('Where its name is written. Over one station track, the track number is its symbol.'),
  offsetsM: z
    .record(z.string(), z.number().min(0))
    .optional()
    .describe('Distance between joint and axle sensor at an end, by the name of the section beyond that end.'),
  code: list(record({ direction, points: z.record(z.string(), position).optional() }))
    .optional()
    .describe('The paths on which a track circuit carries the cab code.'),
});

const worked = { name, at: point.describe('Where its symbol is drawn.'), points: list(name).min(1) };

const routeRule = record({
  kind: z.enum(['VC', 'PC']).optional().describe('Default: both.'),
  from: name,
  to: name,
  via: list(name).optional().describe('Only the variants over these sections.'),
  forbid: z.boolean().optional(),
  prefer: z.boolean().optional(),
  flank: z
    .record(z.string(), z.enum(['+', '-', 'stop']))
    .optional()
    .describe('More flank protection: points with their position, signals with "stop".'),
});

const kilometre = record({
  at: point.describe('A joint, a signal, points or the end of a track.'),
  km: z.number().min(-100).max(2000),
  rising: direction.optional().describe('The way in which kilometres grow. Default: right.'),
});

const links = list(record({ from: point, to: point, name: name.optional().describe('Written at both ends.') }))
  .optional()
  .describe('Each joins two ends of track unseen, so that a long line can be folded into rows.');

const halt = record({ name, at: oneOrMany(point).describe('A cell of open line, one for each track.') });

const seconds = z.number().min(1).max(600);

const etcsValues = record({
  authorityLifeS: seconds.optional().describe('T_SECTIONTIMER. Default: 40.'),
  shuntingKmh: speedKmh.optional(),
  overrideKmh: speedKmh.optional(),
  staffResponsibleKmh: speedKmh.optional(),
  onSightKmh: speedKmh.optional(),
  unfittedKmh: speedKmh.optional(),
  pastBlockSignalKmh: speedKmh.optional(),
  overrideDistanceM: z.number().min(50).max(1000).optional(),
  overrideTimeS: z.number().min(30).max(600).optional(),
  crossingTextM: lengthM.optional(),
  signalTextM: lengthM.optional(),
  trackAheadFreeM: z.number().min(50).max(5000).optional(),
});

const about = record({ cs: z.string().max(500), en: z.string().max(500) });

const stationBody = {
  name,
  abbreviation: name.optional(),
  desk: point.describe('Where the operator station is drawn.'),
  speedKmh: speedKmh.describe('Line speed.'),
  detection: detection.optional().describe('Default: KO.'),
  interlocking: interlocking.optional().describe('Default: electronic.'),
  etcs: z.boolean().optional().describe('ETCS level 2. Default: false.'),
  shortenApproach: z.boolean().optional().describe('Apply the recommended rule A.12.'),
  stopCommands: list(z.enum(STOP_COMMANDS))
    .optional()
    .describe('The ETCS emergency stops that the desk has, and whether it can revoke one. Default: all.'),
  provisional: z
    .boolean()
    .optional()
    .describe('A provisional connection to the RBC: only straight routes get an authority.'),
  etcsValues: etcsValues.optional().describe('Default: table D.1 of Z8 part IV.'),
  kilometres: oneOrMany(kilometre)
    .optional()
    .describe('A known kilometre, and one more for each line that counts its own. Default: 0 at the left end.'),
  sections: list(section).min(1),
  points: list(points).optional(),
  slips: list(slip).optional(),
  diamonds: list(record({ at: point })).optional(),
  derailers: list(record({ ...motor, at: point })).optional(),
  signals: list(signal).optional(),
  lines: list(line).optional(),
  levelCrossings: list(levelCrossing).optional(),
  detectors: list(detector).optional().describe('Supplementary detectors.'),
  localPanels: list(
    record({ ...worked, signals: list(name).optional().describe('They show shunt while it is taken.') }),
  ).optional(),
  keyLocks: list(record(worked)).optional().describe('Their points are thrown by hand.'),
  vnpn: record({ at: worked.at }).optional().describe('The warning of a signal passed at stop.'),
  watchesFlank: z.boolean().optional().describe('Track between a route and its flank protection must be free.'),
  lamp: z.boolean().optional().describe('False if its stop markers have no lamps. Default: true.'),
  platforms: list(record({ name: name.optional(), draw: polyline })).optional(),
  links,
  halts: list(halt).optional(),
  texts: list(
    record({
      text: z.string().trim().min(1).max(200).regex(NO_CONTROL_CHARACTERS, explainedBy('station.badName')),
      at: point,
    }),
  ).optional(),
  routes: list(routeRule).optional().describe('Exceptions to the derived routes.'),
};

const header = { $schema: z.string().optional(), about: about.optional() };

export const stationSchema = record({ format: z.literal(STATION_FORMAT), ...header, ...stationBody });

export const areaSchema = record({
  format: z.literal(AREA_FORMAT),
  ...header,
  name,
  stations: z
    .array(
      record({
        station: z.union([z.string().min(1), record(stationBody)]).describe('A shipped id, a path, or a station.'),
        offset: point.optional().describe('Moves its drawing. Line tracks whose ends meet are joined.'),
      }),
    )
    .min(1)
    .max(MAX_STATIONS),
  links,
});

export const optionsSchema = record({
  detection: detection.optional(),
  etcs: z.boolean().optional(),
  interlocking: interlocking.optional(),
  shortenApproach: z.boolean().optional(),
  provisional: z.boolean().optional(),
  authorityLifeS: seconds.optional(),
});

export type StationData = Omit<z.infer<typeof stationSchema>, 'format'>;
export type HiddenLink = NonNullable<StationData['links']>[number];
export type LayoutOptions = z.infer<typeof optionsSchema>;

/** Everything that a layout is built from, as plain data that can be sent or stored. */
export interface LayoutSource {
  name: string;
  stations: { data: StationData; offset?: string }[];
  links?: HiddenLink[];
}
