import { opposite, type Element, type Layout, type Link, type Points, type Segment } from '../station/model';
import { enterSection, leaveSection } from './detection';
import { recordIncident } from './incidents';
import { reportPoints } from './points-motors';
import { nextRoadM, reportRoadsUnder } from './road-detectors';
import { pointsTruth, trackTruth, type RunningField, type IncidentKind } from './state';
import { onwardLink } from './track-ahead';
import { endOf, findTrain, headPart, motionAt, secondsToPass, segmentOf, type Train } from './train';

/** Called as the head leaves one segment for the next, before any detector has noticed. */
export type OnPassing = (from: Segment, to: Segment) => void;

export function wreck(run: RunningField, train: Train, kind: IncidentKind, where: Element): void {
  if (!train.wrecked) recordIncident(run, kind, train.number, where);
  Object.assign(train, {
    headM: motionAt(train, run.nowMs).headM,
    atMs: run.nowMs,
    wrecked: true,
    speedMs: 0,
    changeMs2: 0,
  });
}

/** Brings the train up to the present, occupying and clearing detectors on the way. Its path is empty once it has left. */
export function moveTrain(run: RunningField, train: Train, onPassing: OnPassing): void {
  const { layout } = run;
  ({ headM: train.headM, speedMs: train.speedMs } = motionAt(train, run.nowMs));
  train.atMs = run.nowMs;
  while (!train.wrecked && train.headM > endOf(layout, headPart(train))) {
    const from = segmentOf(layout, headPart(train));
    if (from.section.line && from.next[train.direction].length === 0) break;
    const startM = endOf(layout, headPart(train));
    const link = onwardLink(run, from, train.direction) ?? forceWay(run, train, from);
    if (!link) {
      train.headM = startM;
      break;
    }
    onPassing(from, link.segment);
    train.path.push(
      link.speedKmh
        ? { segment: link.segment.index, startM, curveKmh: link.speedKmh }
        : { segment: link.segment.index, startM },
    );
    if (link.segment.section !== from.section) enterSection(run, link.segment.section, train.number);
  }
  for (let last = train.path[0]; last && endOf(layout, last) < train.headM - train.lengthM; last = train.path[0]) {
    train.path.shift();
    const { section } = segmentOf(layout, last);
    if (!train.path.some((part) => segmentOf(layout, part).section === section))
      leaveSection(run, section, train.number);
  }
  reportRoadsUnder(run, train);
}

/** When its head or its tail next leaves a segment, or reaches or clears a road. */
export function nextJointMs(layout: Layout, train: Train): number {
  const headAtM = endOf(layout, headPart(train));
  const tailAtM = endOf(layout, train.path[0] ?? headPart(train)) + train.lengthM;
  const atM = Math.min(
    headAtM < train.headM ? Infinity : headAtM,
    Math.max(tailAtM, train.headM),
    nextRoadM(layout, train),
  );
  return train.atMs + Math.max(1, Math.ceil(secondsToPass(train, atM) * 1000));
}

/** Trailing points that lie against a train are run through and lose supervision. Anything else ends its journey. */
function forceWay(run: RunningField, train: Train, from: Segment): Link | undefined {
  const node = from.ends[train.direction];
  const trailing = node.points[opposite(train.direction)];
  const link = from.next[train.direction].find(({ settings }) =>
    settings.every(
      ({ points, position }) =>
        points === trailing ||
        (pointsTruth(run, points).position === position && pointsTruth(run, points).arrivesAtMs === null),
    ),
  );
  if (link && trailing) {
    pointsTruth(run, trailing).supervised = false;
    reportPoints(run, trailing);
    recordIncident(run, 'runThrough', train.number, trailing);
    return link;
  }
  const culprit = node.derailer ?? node.points[train.direction] ?? trailing;
  wreck(run, train, culprit ? 'derailment' : 'bufferStop', culprit ?? from.section);
  return undefined;
}

/** Points that move while a train spans them derail it. Returns the numbers of such trains. */
export function derailTrainsOn(run: RunningField, points: Points): string[] {
  return trackTruth(run, points.section).occupants.filter((occupant) => {
    const train = findTrain(run, occupant);
    const spans = train?.path
      .slice(0, -1)
      .some((part) => segmentOf(run.layout, part).ends[train.direction] === points.node);
    if (train && spans) wreck(run, train, 'derailment', points);
    return spans;
  });
}
