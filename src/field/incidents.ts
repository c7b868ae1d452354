import type { ElementId } from '../station/model';
import type { RunningField } from './state';

const MAX_INCIDENTS = 50;

export type IncidentKind = 'collision' | 'derailment' | 'runThrough' | 'bufferStop' | 'signalPassed' | 'openCrossing';

/** Something that must never happen on a railway. The interlocking knows nothing of it. */
export interface Incident {
  kind: IncidentKind;
  atMs: number;
  train: string;
  element: ElementId;
}

export function recordIncident(run: RunningField, kind: IncidentKind, train: string, { id }: { id: ElementId }): void {
  const { incidents } = run.field;
  incidents.latest = [...incidents.latest, { kind, atMs: run.nowMs, train, element: id }].slice(-MAX_INCIDENTS);
  incidents.count++;
}
