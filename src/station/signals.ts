import { phrase } from '../text/phrase';
import { pointKey, type StationDraft } from './draft';
import { metresPerSecond, opposite, type Signal } from './model';
import { riseFrom, type TrackGraph } from './track-graph';

const AUTHORITY_LIFE_S = 18;
const BRAKING_MS2 = 0.5;
const RELAY_EXTENSION_S = 22;
const DEFAULT_SHUNT_APPROACH_M = 100;
const MIN_SIGHTING_M = 1000;

const brakingDistanceM = (speedKmh: number) => metresPerSecond(speedKmh) ** 2 / (2 * BRAKING_MS2);

/** Our reading of clause 2.6, which gives no formula. */
export function defaultApproachLengthM(speedKmh: number): number {
  return Math.ceil(AUTHORITY_LIFE_S * metresPerSecond(speedKmh) + brakingDistanceM(speedKmh));
}

export function placeSignals(draft: StationDraft, graph: TrackGraph): void {
  const { station } = draft;
  const flatTimesWithEtcs = station.etcs && station.interlocking !== 'electronic';
  draft.data.signals?.forEach((entry, index) => {
    const { at, facing, kind: type = 'main' } = entry;
    const path = ['signals', index];
    const point = draft.point(at);
    const refuse = (cause: 'signalOffTrack' | 'signalOffJoint' | 'signalOnDiagonal' | 'placeTaken') => {
      draft.report(path, phrase(`station.${cause}`, { at }), point);
      draft.abandon(entry.name);
    };
    const node = graph.nodes.get(pointKey(point));
    if (!node) return refuse(graph.levelCells.has(pointKey(point)) ? 'signalOffJoint' : 'signalOffTrack');
    const [rear] = node.segments[opposite(facing)];
    const [ahead] = node.segments[facing];
    if (!rear || !ahead || rear.section === ahead.section) return refuse('signalOffJoint');
    if (riseFrom(node, rear) !== 0) return refuse('signalOnDiagonal');
    if (node.signals[facing]) return refuse('placeTaken');

    const speedKmh = rear.section.line ? rear.section.speedKmh : station.speedKmh;
    const approachLengthM = entry.approachLengthM ?? defaultApproachLengthM(speedKmh);
    // Clause 3.1 c: without a guard, the area itself must cover the longer life of an authority.
    const extensionM = flatTimesWithEtcs ? Math.ceil(RELAY_EXTENSION_S * metresPerSecond(speedKmh)) : 0;
    node.signals[facing] = draft.add<Signal>(
      {
        kind: 'signal',
        ...draft.named(entry.name),
        type,
        forShunting: type === 'shunt' || entry.shunting === true,
        node,
        facing,
        rear,
        ahead,
        approachLengthM: approachLengthM + extensionM,
        shuntApproachLengthM: entry.shuntApproachLengthM ?? DEFAULT_SHUNT_APPROACH_M,
        sightingLengthM: Math.min(
          entry.sightingLengthM ?? Math.max(MIN_SIGHTING_M, brakingDistanceM(speedKmh)),
          approachLengthM,
        ),
        permanentFullLock: flatTimesWithEtcs && entry.permanentFullLock === true,
        plans: [],
      },
      path,
    );
  });
}
