/** What the checker reads from the track and the station's file, where the product has derived tables. */
import type { Crossing, Layout, Points, Section, Segment, Signal } from '../../station/model';
import type { LayoutSource } from '../../station/schema';

export interface Survey {
  sections: Section[];
  points: Points[];
  crossings: Crossing[];
  blockSignals: Signal[];
  workedSignals: Signal[];
  /** Block posts, and the main signals of stations with VNPN. */
  guardedSignals: Signal[];
  /** The least that each signal's areas may measure. */
  lengths: Map<Signal, { approachM: number; sightingM: number; shuntM: number }>;
}

/** How far back the signal stands that announces this one, where there is one way only. */
function distantM(signal: Signal): number {
  const back = signal.facing === 'left' ? 'right' : 'left';
  let distanceM = 0;
  for (
    let segment: Segment | undefined = signal.rear;
    segment?.section.line;
    segment = segment.next[back][0]?.segment
  ) {
    distanceM += segment.lengthM;
    if (segment.ends[back].signals[signal.facing]) return distanceM;
    if (segment.next[back].length > 1) break;
  }
  return 0;
}

function lengthsOf(signal: Signal, layout: Layout, source: LayoutSource) {
  const { station, rear } = signal;
  const written = source.stations[layout.stations.indexOf(station)]?.data.signals?.find(
    ({ name }) => name === signal.name,
  );
  const speedMs = (rear.section.line ? rear.section.speedKmh : station.speedKmh) / 3.6;
  // 18 s of running, and then braking at 0.5 m/s².
  const approachM = written?.approachLengthM ?? 18 * speedMs + speedMs ** 2;
  const distant = distantM(signal);
  const sightingM =
    written?.sightingLengthM ?? Math.max(1000, speedMs ** 2, distant < approachM ? distant + 12 * speedMs : 0);
  const extensionM = station.etcs && station.interlocking !== 'electronic' ? 22 * speedMs : 0;
  return {
    approachM: approachM + extensionM,
    sightingM: Math.min(approachM, sightingM),
    shuntM: written?.shuntApproachLengthM ?? 100,
  };
}

const known = new WeakMap<Layout, Survey>();

export function surveyOf(layout: Layout, source: LayoutSource): Survey {
  const found = known.get(layout);
  if (found) return found;
  const elements = [...layout.elements.values()];
  const signals = elements.filter((element) => element.kind === 'signal');
  const workedSignals = signals.filter(({ type }) => type !== 'block');
  const survey = {
    sections: elements.filter((element) => element.kind === 'section'),
    points: elements.filter((element) => element.kind === 'points'),
    crossings: elements.filter((element) => element.kind === 'crossing'),
    blockSignals: signals.filter(({ type }) => type === 'block'),
    workedSignals,
    guardedSignals: signals.filter(({ type, station, ahead }) =>
      type === 'block'
        ? ahead.section.line?.block === 'post'
        : type !== 'shunt' && station.devices.some((device) => device.type === 'vnpn'),
    ),
    lengths: new Map(workedSignals.map((signal) => [signal, lengthsOf(signal, layout, source)])),
  };
  known.set(layout, survey);
  return survey;
}
