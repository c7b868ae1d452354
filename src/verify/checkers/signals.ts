/** What a clear signal promises, judged by following the track and never by the locking table alone. */
import type { Route } from '../../interlocking/state';
import type { Detector, RoutePlan, Section, Segment, Setting } from '../../station/model';
import type { Rule } from '../rules';
import { hasVanished, historyOf, isDetected, isEmergency, isForTrain, linkFrom, lockOn, must } from './facts';
import { planOf, provenPosition, signalRow, stopsTrains, vehiclesOn } from './facts';
import { isClearedLocally, workedLocally } from './equipment';
import { flankOf } from './flank';
import type { History, Watch } from './watch';

interface Way {
  segments: Segment[];
  sections: Section[];
  settings: (Setting & { section: Section })[];
}

type Unmet = [rule: Rule, detail: string] | undefined;

/** A train's way runs on to the next main signal, the line or a buffer stop. A shunt movement's ends in its target. */
function wayOf(watch: Watch, { from, target }: RoutePlan, forTrain: boolean): Way | undefined {
  const way: Way = { segments: [], sections: [], settings: [] };
  for (let segment = from.rear; ;) {
    const link = linkFrom(watch, segment, from.facing, provenPosition);
    if (!link || way.segments.includes(link.segment)) return undefined;
    segment = link.segment;
    const { section } = segment;
    way.segments.push(segment);
    way.settings.push(...link.settings.map(({ points, position }) => ({ points, position, section })));
    if (!way.sections.includes(section)) way.sections.push(section);
    const isEnd =
      section.line !== undefined ||
      stopsTrains(segment.ends[from.facing].signals[from.facing]) ||
      segment.next[from.facing].length === 0;
    if (isEnd || (!forTrain && section === target)) return section === target ? way : undefined;
  }
}

function onTrack(watch: Watch, route: Route, { from, target }: RoutePlan, way: Way): Unmet {
  const loose = way.sections.find((section) => lockOn(watch, section) !== route.id);
  if (loose) return ['clearWay', `${loose.id} is not locked for it`];
  const forTrain = isForTrain(route);
  // A shunt movement that is passing the signal occupies its own route.
  const isPassing = !forTrain && isDetected(watch, from.ahead.section);
  const mustBeFree = way.sections.filter((section) => !isPassing && (route.mode === 'VC' || section !== target));
  const fouling = way.settings.flatMap(({ points, position }) => points.fouling[position]);
  const taken = [...mustBeFree, ...fouling.filter((section) => !way.sections.includes(section))].find((section) =>
    isDetected(watch, section),
  );
  if (taken) return ['clearWay', `${taken.id} is occupied`];
  const hidden = forTrain ? mustBeFree.find((section) => hasVanished(watch, section)) : undefined;
  return hidden && ['lossOfShunt', `a vehicle stands on ${hidden.id}`];
}

/** What the locking table lists must hold too, since a file can ask for more than the track calls for. */
function byTable(watch: Watch, { flankPoints, flankSignals, flankSections, kind }: RoutePlan): Unmet {
  const taken = kind === 'VC' ? flankSections.find((section) => isDetected(watch, section)) : undefined;
  if (taken) return ['flank', `${taken.id} is occupied`];
  const points = flankPoints.find((lock) => provenPosition(watch, lock.points) !== lock.position)?.points;
  const culprit = points ?? flankSignals.find(({ signal }) => watch.shown.aspect(signal) !== 'stop')?.signal;
  return culprit && ['flank', `${culprit.id} does not protect it`];
}

function barred(watch: Watch, route: Route, { from, target }: RoutePlan, way: Way): Unmet {
  const { lines, crossings } = watch.world.interlocking;
  const { blocked, fault } = signalRow(watch, from);
  if (blocked || fault === 'stuck' || fault === 'dark') return ['barredSignal', 'it is blocked or has failed'];
  if (route.cancelledAtMs !== null) return ['barredSignal', 'its route is being cancelled'];
  const line = target.line && must(lines[target.line.id]);
  if (line && (line.direction !== from.facing || line.banned[from.facing]))
    return ['barredSignal', 'the line is not open to it'];
  for (const segment of way.segments)
    for (const { crossing } of segment.crossings) {
      const { failed, emergencyOpen } = must(crossings[crossing.id]);
      if (emergencyOpen || (failed && !segment.section.line)) return ['barredSignal', `${crossing.id} cannot close`];
    }
  return undefined;
}

const circuitsUnder = ({ sections }: Way): Detector[] =>
  sections.flatMap(({ supplementary }) => supplementary).filter(({ type }) => type === 'KO');

const carriesCode = ({ codedPaths }: Detector, { from }: RoutePlan, way: Way): boolean =>
  codedPaths.some(
    ({ direction, settings }) =>
      direction === from.facing &&
      settings.every((need) =>
        way.settings.some((own) => own.points === need.points && own.position === need.position),
      ),
  );

/** Clauses 2.2 and 2.5 of the KO and PCN letter. */
function byCode(watch: Watch, history: History, plan: RoutePlan, way: Way): Unmet {
  const { field, interlocking } = watch.world;
  for (const circuit of isForTrain(history) ? circuitsUnder(way) : []) {
    if (carriesCode(circuit, plan, way)) {
      const isShunted = (section: Section) =>
        vehiclesOn(watch, section).length > 0 && !field.sections[section.id]?.shuntLost;
      const isOccupied = must(field.detectors[circuit.id]).failed || circuit.over.some(isShunted);
      if (isOccupied && !(history.mode === 'VCRP' && circuit.over.includes(plan.target)))
        return ['cabCode', `${circuit.id} is occupied`];
      if (must(interlocking.detectors[circuit.id]).codeLeaks && !history.coded.includes(circuit.id))
        return ['cabCode', `the code of ${circuit.id} may leak`];
      continue;
    }
    const sendsCode = (other: History) =>
      other.coded.includes(circuit.id) &&
      planOf(watch, other).from.facing === plan.from.facing &&
      circuit.over.some(({ id }) => other.held.includes(id));
    if (watch.memory.routes.some(sendsCode)) return ['cabCode', `${circuit.id} still carries another train's code`];
  }
  return undefined;
}

function checkRoute(watch: Watch, route: Route, history: History): void {
  const plan = planOf(watch, route);
  const way = wayOf(watch, plan, isForTrain(route));
  const flank = way && flankOf(watch, way.segments, plan.from.facing, way.settings);
  const unmet: Unmet = !way
    ? ['clearWay', 'the points do not lead to its target']
    : (onTrack(watch, route, plan, way) ??
      (flank?.open === undefined ? byTable(watch, plan) : ['flank', flank.open]) ??
      workedLocally(watch, route, [...way.settings, ...(flank?.guards ?? [])]) ??
      barred(watch, route, plan, way) ??
      byCode(watch, history, plan, way));
  if (unmet && !history.heldBy.includes(unmet[0])) {
    history.heldBy.push(unmet[0]);
    watch.ledger.count(unmet[0]);
  }
  if (!history.isOpen) return;
  if (unmet) watch.ledger.fail(unmet[0], `${plan.from.id}: ${unmet[1]}`);
  if (!way || !flank || history.relies.length > 0) return;
  history.relies = [...way.settings, ...flank.guards].map(({ points, position, section }) => ({
    points: points.id,
    position,
    section: section.id,
  }));
  if (isForTrain(route))
    history.coded = circuitsUnder(way)
      .filter((circuit) => carriesCode(circuit, plan, way))
      .map(({ id }) => id);
}

export function checkSignals(watch: Watch): void {
  const { world, ledger, shown, survey } = watch;
  const routes = Object.values(world.interlocking.routes);
  for (const route of routes) {
    const history = must(historyOf(watch, route.id));
    const shared = route.held.find((id) => lockOn(watch, { id }) !== route.id);
    if (shared) ledger.fail('oneRoutePerSection', shared);
    // For a call-on or an emergency route the operator has confirmed what is unmet.
    const isConfirmed = isEmergency(route) || route.callOnUntilMs !== null;
    if (!isConfirmed && (history.isOpen || route.signal === 'waiting' || history.closedMs === world.nowMs))
      checkRoute(watch, route, history);
  }
  for (const signal of survey.workedSignals)
    if (
      signalRow(watch, signal).routes.length === 0 &&
      shown.aspect(signal) !== 'stop' &&
      !isClearedLocally(watch, signal)
    )
      ledger.fail('clearWay', `${signal.id}: it has no route`);
}
