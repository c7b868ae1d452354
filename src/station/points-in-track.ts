import type { PointsLock, RoutePlan, Section } from './model';

/** What a route locks for the points inside its target track. */
export function locksInTarget({ points, flankPoints, flankSignals, target }: RoutePlan) {
  const inTarget = ({ section }: { section: Section }) => section === target && target.points.length > 0;
  return {
    points: points.filter(inTarget),
    flankPoints: flankPoints.filter(inTarget),
    flankSignals: flankSignals.filter(inTarget),
  };
}

/** A departing train may stand behind the points inside its track, so its route locks them as its arrival did. */
export function lockPointsInRear(plans: RoutePlan[]): void {
  const forTrains = plans.filter(({ kind }) => kind === 'VC');
  for (const plan of forTrains) {
    const { rear, ahead } = plan.from;
    if (rear.section.trackNumber === undefined || rear.section.points.length === 0) continue;
    const arrivals = forTrains
      .filter(({ target, segments }) => target === rear.section && segments.includes(rear))
      .map(locksInTarget);
    const all = [...arrivals, plan].flatMap(({ points, flankPoints }) => [...points, ...flankPoints]);
    // Where trains come in by either leg, no position is right for all of them.
    const isAgreed = ({ points, position }: PointsLock) =>
      all.every((other) => other.points.coupled !== points.coupled || other.position === position);
    const section = ahead.section;
    const add = (list: PointsLock[], locks: PointsLock[]) => {
      for (const lock of locks.filter(isAgreed))
        if (!list.some(({ points }) => points === lock.points)) list.push({ ...lock, section });
    };
    for (const { points, flankPoints, flankSignals } of arrivals) {
      add(plan.rearPoints, points);
      add(plan.flankPoints, flankPoints);
      for (const { signal } of flankSignals)
        if (signal !== plan.from && !plan.flankSignals.some((known) => known.signal === signal))
          plan.flankSignals.push({ signal, section });
    }
  }
}
