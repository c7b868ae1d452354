import type { ElementId } from '../station/model';
import type { IncidentKind, RunningField } from './state';

const MAX_INCIDENTS = 50;

export function recordIncident(run: RunningField, kind: IncidentKind, train: string, { id }: { id: ElementId }): void {
  const { incidents } = run.field;
  incidents.latest = [...incidents.latest, { kind, atMs: run.nowMs, train, element: id }].slice(-MAX_INCIDENTS);
  incidents.count++;
}
