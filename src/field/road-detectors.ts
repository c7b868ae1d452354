import { readRoads } from '../interlocking/inputs';
import type { RoadReading } from '../interlocking/state';
import {
  opposite,
  type CrossingTrack,
  type Direction,
  type Layout,
  type Section,
  type Segment,
} from '../station/model';
import { trackTruth, type RunningField } from './state';
import { findTrain, odometerOf, segmentOf, type Train } from './train';

/** The detector reaches this far to each side of the middle of the road. */
const ROAD_REACH_M = 8;
const WEIGHTIEST_FIRST = ['onRoad', 'approaching', 'leaving'] as const;

function leadsTo(from: Segment, direction: Direction, to: Segment): boolean {
  return from.next[direction].some(
    ({ segment }) => segment === to || (segment.section === to.section && leadsTo(segment, direction, to)),
  );
}

function readingFor(layout: Layout, train: Train, { segment, fromLeftM }: CrossingTrack): RoadReading {
  const part = train.path.find((candidate) => candidate.segment === segment.index);
  if (!part) {
    const isAhead = train.path.some((other) => leadsTo(segmentOf(layout, other), train.direction, segment));
    const isPassed = train.path.some((other) => leadsTo(segmentOf(layout, other), opposite(train.direction), segment));
    return isAhead && !isPassed ? 'approaching' : 'leaving';
  }
  const roadM = odometerOf(train, part.startM, segment, fromLeftM);
  if (train.headM - train.lengthM > roadM + ROAD_REACH_M) return 'leaving';
  return train.headM < roadM - ROAD_REACH_M ? 'approaching' : 'onRoad';
}

/** Sends the interlocking what the detectors of the section's crossings read. A vehicle placed by hand covers all of it. */
export function reportRoads(run: RunningField, section: Section): void {
  for (const { crossings } of section.segments) {
    for (const { crossing } of crossings) {
      const roads = crossing.tracks.map((track) => {
        const readings = trackTruth(run, track.segment.section).occupants.map((occupant) => {
          const train = findTrain(run, occupant);
          return train ? readingFor(run.layout, train, track) : 'onRoad';
        });
        return WEIGHTIEST_FIRST.find((reading) => readings.includes(reading)) ?? 'clear';
      });
      readRoads(run, crossing, roads);
    }
  }
}

export function reportRoadsUnder(run: RunningField, { path }: Train): void {
  for (const part of path) reportRoads(run, segmentOf(run.layout, part).section);
}

/** Where the head will be when the train next reaches or clears a road. */
export function nextRoadM(layout: Layout, train: Train): number {
  let nextM = Infinity;
  for (const part of train.path) {
    const segment = segmentOf(layout, part);
    for (const { fromLeftM } of segment.crossings) {
      const roadM = odometerOf(train, part.startM, segment, fromLeftM);
      for (const atM of [roadM - ROAD_REACH_M, roadM + ROAD_REACH_M + train.lengthM])
        if (atM >= train.headM) nextM = Math.min(nextM, atM);
    }
  }
  return nextM;
}
