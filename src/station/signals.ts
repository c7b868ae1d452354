import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import { pointKey } from './grid';
import { opposite, type Signal } from './model';
import { directionAt, jointAt, type TrackGraph } from './track-graph';

const DEFAULT_SHUNT_APPROACH_M = 100;
const MAX_OVERRUN_M = 100;

export function placeSignals(draft: StationDraft, graph: TrackGraph): void {
  const { station } = draft;
  const flatTimesWithEtcs = station.etcs && station.interlocking !== 'electronic';
  draft.data.signals?.forEach((entry, index) => {
    const { at, kind: type = 'main' } = entry;
    const path = ['signals', index];
    const point = draft.point(at);
    const refuse = (
      cause: 'signalOffTrack' | 'signalOffJoint' | 'signalAcross' | 'signalWithoutRear' | 'placeTaken',
    ) => {
      draft.report(path, phrase(`station.${cause}`, { at }), point);
      draft.abandon(entry.name);
    };
    const node = jointAt(graph, point);
    if (!node) return refuse(graph.meetings.has(pointKey(point)) ? 'signalOffJoint' : 'signalOffTrack');
    const facing = directionAt(graph, point, entry.facing);
    if (!facing) return refuse('signalAcross');
    const [rear] = node.segments[opposite(facing)];
    const [ahead] = node.segments[facing];
    if (!rear) return refuse('signalWithoutRear');
    if (rear.section === ahead?.section) return refuse('signalOffJoint');
    if (node.signals[facing]) return refuse('placeTaken');
    if (type === 'block' && !(rear.section.line && ahead?.section.line))
      draft.report(path, phrase('station.blockSignalOffLine'), point);
    if (type !== 'block' && !ahead && rear.section.line) draft.report(path, phrase('station.signalOnLine'), point);

    node.signals[facing] = draft.add<Signal>(
      {
        kind: 'signal',
        ...draft.named(entry.name),
        type,
        bare: type === 'marker' && (entry.lamp ?? draft.data.lamp) === false,
        shuntOn: entry.shuntOn === true,
        forShunting: type === 'shunt' || (type !== 'block' && entry.shunting === true),
        node,
        facing,
        rear,
        ahead: ahead ?? rear,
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

/** It stands at the end of a track, or so near it that nothing but plain track lies beyond. */
export function facesDeadEnd({ rear, facing }: Signal): boolean {
  const beyond = new Set(rear.next[facing].map(({ segment }) => segment));
  for (const { next, ends, section } of beyond) {
    if (next[facing].length > 1 || ends[facing].signals[facing] || section.lengthM > MAX_OVERRUN_M) return false;
    for (const { segment } of next[facing]) beyond.add(segment);
  }
  return true;
}
