import { phrase } from '../text/phrase';
import { pointKey, type StationDraft } from './draft';
import { opposite, type Signal } from './model';
import { riseFrom, type TrackGraph } from './track-graph';

const DEFAULT_SHUNT_APPROACH_M = 100;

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

    node.signals[facing] = draft.add<Signal>(
      {
        kind: 'signal',
        ...draft.named(entry.name),
        type,
        bare: type === 'marker' && entry.lamps === false,
        shuntOn: entry.shuntOn === true,
        forShunting: type === 'shunt' || entry.shunting === true,
        node,
        facing,
        rear,
        ahead,
        approachLengthM: entry.approachLengthM ?? 0,
        shuntApproachLengthM: entry.shuntApproachLengthM ?? DEFAULT_SHUNT_APPROACH_M,
        sightingLengthM: entry.sightingLengthM ?? 0,
        permanentFullLock: flatTimesWithEtcs && entry.permanentFullLock === true,
        plans: [],
      },
      path,
    );
  });
}
