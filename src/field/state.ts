import { tableOf, rowOf, type Indexed, type Table } from '../interlocking/state';
import type { Running } from '../interlocking/interlocking';
import type { Detector, ElementId, Layout, LineTrack, Points, Position, Section } from '../station/model';
import { ofKind } from '../station/names';
import type { Train } from './train';

/** Stands for the vehicle that the `occupy` event puts on a section. */
export const PLACED_BY_HAND = '';

export interface TrackTruth {
  /** The numbers of the trains that stand on it, and `PLACED_BY_HAND`. */
  occupants: string[];
  lastAxleOutward: boolean;
  /** For each axle counter over the section, how far its count is from the truth. */
  countErrors: Table<number>;
  /** Its track circuits do not see the vehicles. */
  shuntLost: boolean;
  /** Its primary detector reads occupied whatever happens. */
  failed: boolean;
  /** What the staff reported on walking it. A vehicle that enters later makes that worthless. */
  checked: 'clear' | 'occupied' | null;
}

export interface PointsTruth {
  position: Position;
  arrivesAtMs: number | null;
  supervised: boolean;
  /** They do not move by the motor: for a stone in the blades, or because it is dead. */
  jam: 'stone' | 'motor' | null;
  /** Locked on site with a portable lock. */
  clamped: boolean;
  /** How the staff last saw them lie. Any run of the motor makes that worthless. */
  proved: Position | null;
}

export type NeighbourSlip = 'misspeaks' | 'mishears' | 'offersEarly' | 'forgets' | 'refuses';

export type IncidentKind =
  'collision' | 'derailment' | 'runThrough' | 'bufferStop' | 'signalPassed' | 'openCrossing' | 'deadWire';

/** Something that must never happen on a railway. The interlocking knows nothing of it. */
export interface Incident {
  kind: IncidentKind;
  atMs: number;
  train: string;
  element: ElementId;
}

/** What is really out there, which the interlocking knows only through its inputs. */
export interface FieldState {
  sections: Table<TrackTruth>;
  detectors: Table<{ failed: boolean }>;
  points: Table<PointsTruth>;
  lines: Table<{ slips: NeighbourSlip[] }>;
  trains: Record<string, Train>;
  /** The latest ones, and how many there have been in all. */
  incidents: { latest: Incident[]; count: number };
}

export interface Field {
  readonly field: FieldState;
  readonly indexedField?: Indexed<Pick<FieldState, 'sections' | 'points'>>;
}

export interface RunningField extends Running, Field {
  /** Tells the drivers who can see the section, even where no detector notices. */
  vehiclesMoved(section: Section): void;
}

export const trackTruth = (world: Field, { id, index }: Section) =>
  world.indexedField?.sections[index] ?? rowOf(world.field.sections, id);
export const detectorTruth = ({ field }: Field, { id }: Detector) => rowOf(field.detectors, id);
export const lineTruth = ({ field }: Field, { id }: LineTrack) => rowOf(field.lines, id);
export const pointsTruth = (world: Field, { id, index }: Points) =>
  world.indexedField?.points[index] ?? rowOf(world.field.points, id);

/** The axle counters over a section, the primary one first. */
export const countersOver = (section: Section): (Section | Detector)[] => [
  ...(section.detection === 'PCN' ? [section] : []),
  ...section.supplementary.filter(({ type }) => type === 'PCN'),
];

export function initialField(layout: Layout): FieldState {
  const elements = [...layout.elements.values()];
  return {
    sections: tableOf(ofKind(elements, 'section'), (section) => ({
      occupants: [],
      lastAxleOutward: false,
      countErrors: tableOf(countersOver(section), () => 0),
      shuntLost: false,
      failed: false,
      checked: null,
    })),
    lines: tableOf(layout.lines, () => ({ slips: [] })),
    trains: {},
    incidents: { latest: [], count: 0 },
    detectors: tableOf(ofKind(elements, 'detector'), () => ({ failed: false })),
    points: tableOf(ofKind(elements, 'points'), ({ start }) => ({
      position: start,
      arrivesAtMs: null,
      supervised: true,
      jam: null,
      clamped: false,
      proved: null,
    })),
  };
}
