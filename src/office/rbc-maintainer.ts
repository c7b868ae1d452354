/** The maintainer of ETCS mends what has been reported, and signs it off (5.3). Whatever ends is forgotten. */
import type { Briefing, Fact } from '../driver/fact';
import { endFact, factAt } from '../driver/facts';
import { spokenName, spokenPlace } from '../driver/places';
import { say } from '../driver/radio';
import { alertAll, type RunningTraffic, type Traffic } from '../driver/state';
import { findTrain, isStanding } from '../field/train';
import { readRbcLink, readSignalFault } from '../interlocking/inputs';
import { crossingState, signalState } from '../interlocking/interlocking';
import type { LineTrack } from '../station/model';
import { elementOf } from '../station/names';
import { phrase } from '../text/phrase';
import { advanceExclusion, allowLevel2, exclusionIn, requestExclusion } from './exclusions';

/** Far quicker than in life, so that an exercise can show the end. */
export const MEND_MS = 480_000;

export function setTrackside(run: RunningTraffic, failed: boolean): void {
  run.etcs.rbc.failed = failed;
  for (const station of run.layout.stations) readRbcLink(run, station, failed);
  if (failed) alertAll(run);
  else allowLevel2(run);
}

/** Clause 4.8.12.6. The plug comes out only once no train holds an authority there (4.8.11.9). */
export function pullPlug(run: RunningTraffic, line: LineTrack): void {
  requestExclusion(run, line.id).byPlug = true;
}

export function signOff(run: RunningTraffic, fact: Fact | undefined): void {
  if (!fact) return;
  const { kind, place } = fact;
  endFact(run, fact);
  if (kind === 'trackside') setTrackside(run, false);
  if (kind === 'marker') readSignalFault(run, elementOf(run.layout, 'signal', place), null);
  const isControls = kind === 'danger' || kind === 'runaway' || kind === 'slowOrder';
  const text = isControls
    ? phrase(`fact.${kind}Over`, { place: spokenPlace(run.layout, place) })
    : phrase('fact.signedOff', { what: phrase(`report.${kind}`), place: spokenName(run.layout, place) });
  if (fact.knownMs !== null || fact.reportedTo.length > 0)
    say(run, phrase(isControls ? 'party.control' : 'party.maintainer'), `fact ${kind} ${place}`, text);
  alertAll(run);
}

function hasEnded(world: Traffic, { kind, place, witnesses, mendedMs }: Fact): boolean {
  if (kind === 'marker' && signalState(world, elementOf(world.layout, 'signal', place)).fault === null) return true;
  if (kind !== 'runaway') return mendedMs !== null && mendedMs <= world.nowMs;
  const vehicles = findTrain(world, witnesses[0] ?? '');
  return !vehicles || isStanding(vehicles, world.nowMs);
}

function stillHolds(world: Traffic, { notice, place }: Briefing): boolean {
  if (notice === 'crossing') return crossingState(world, elementOf(world.layout, 'crossing', place)).failed;
  if (notice === 'etcsOff') return world.etcs.rbc.failed || exclusionIn(world, place) !== undefined;
  return (
    (notice === 'balise' || notice === 'marker' || notice === 'slowOrder') && factAt(world, notice, place) !== undefined
  );
}

/** Does what is due, and returns the next time at which something is. */
export function workRbcMaintainer(run: RunningTraffic): number {
  const { office } = run.traffic;
  const { rbc } = run.etcs;
  if (office.facts.length + office.briefings.length + rbc.exclusions.length === 0) return Infinity;
  for (const fact of office.facts) if (hasEnded(run, fact)) signOff(run, fact);
  for (const exclusion of rbc.exclusions)
    if (exclusion.dueMs !== null && exclusion.dueMs <= run.nowMs) advanceExclusion(run, exclusion);
  office.briefings = office.briefings.filter((briefing) => stillHolds(run, briefing));
  const times = [...office.facts.map(({ mendedMs }) => mendedMs), ...rbc.exclusions.map(({ dueMs }) => dueMs)];
  return Math.min(...times.map((ms) => ms ?? Infinity));
}
