import { hasSession, type Exclusion } from '../../etcs/state';
import { obstacle, when } from '../../interlocking/obstacle';
import { toList } from '../../station/draft';
import { required, resolveAs, resolveElement } from '../../station/lookup';
import type { ElementId } from '../../station/model';
import { maintainerSays, MAINTAINER_MS } from '../staff';
import { alertAll, unitOf, type RunningTraffic, type Traffic } from '../../driver/state';
import { named, onTrain, type Args, type TrafficCommand } from './spec';

const RBC = { id: 'RBC' };

/** Clause 4.8.2: each stop is revoked only by its own counterpart. */
function emergency(stop: boolean): TrafficCommand {
  const reason = stop ? 'alreadySo' : 'notSo';
  const addressed = onTrain({
    obstacles(world, train) {
      const unit = unitOf(world, train);
      return unit && (hasSession(unit) || !stop)
        ? when(unit.addressedStop === stop, reason, named(train))
        : [obstacle('noSession', named(train))];
    },
    apply: (run, train) => void Object.assign(unitOf(run, train) ?? {}, { addressedStop: stop }),
  });
  return {
    obstacles(world, args) {
      // A train named under the wrong key must not turn into a stop of all trains.
      if (args.train !== undefined || args.on !== undefined) return addressed.obstacles(world, args);
      return when(world.etcs.rbc.generalStop === stop, reason, RBC);
    },
    apply(run, args) {
      if (args.train !== undefined) return addressed.apply(run, args);
      run.etcs.rbc.generalStop = stop;
      alertAll(run);
    },
  };
}

/** A station, a line track by any of its elements, or with none the whole RBC. */
function exclusionScope({ layout }: Traffic, { on }: Pick<Args, 'on'>): ElementId | null {
  const [name] = toList(on ?? []);
  const element = name === undefined ? undefined : resolveElement(layout, name);
  return element ? (('line' in element && element.line) || element.station).id : null;
}

const exclusionAt = (world: Traffic, args: Args) =>
  world.etcs.rbc.exclusions.find(({ scope }) => scope === exclusionScope(world, args));

export function requestExclusion(run: RunningTraffic, args: Args): void {
  if (exclusionAt(run, args)) return;
  const exclusion: Exclusion = { scope: exclusionScope(run, args), phase: 'requested', dueMs: null };
  run.etcs.rbc.exclusions.push(exclusion);
  maintainerSays(run, exclusion, 'radio.exclusionRequested', ['notifyDrivers', 'consentExclusion']);
}

/** Clause 4.8.11 fixes the order of the steps. */
const exclusionStep = (
  from: Exclusion['phase'][],
  step: (run: RunningTraffic, exclusion: Exclusion) => void,
): TrafficCommand => ({
  obstacles(world, args) {
    const exclusion = exclusionAt(world, args);
    const subject = { id: exclusionScope(world, args) ?? RBC.id };
    if (!exclusion) return [obstacle('noExclusion', subject)];
    return when(
      !from.includes(exclusion.phase),
      exclusion.phase === 'requested' ? 'driversNotNotified' : 'alreadySo',
      subject,
    );
  },
  apply(run, args) {
    const exclusion = exclusionAt(run, args);
    if (exclusion) step(run, exclusion);
  },
});

/** Without `entry`, the restriction prepared last. */
const restrictionAt = ({ etcs }: Traffic, { entry }: Args) =>
  etcs.rbc.restrictions.findLast(({ id }) => id === (entry ?? id));

const restrictionStep = (needsActive: boolean, change: 'toggle' | 'delete'): TrafficCommand => ({
  obstacles(world, args) {
    const restriction = restrictionAt(world, args);
    return restriction
      ? when(restriction.active !== needsActive, needsActive ? 'notSo' : 'restrictionActive', RBC)
      : [obstacle('noRestriction', RBC)];
  },
  apply(run, args) {
    const { rbc } = run.etcs;
    const restriction = restrictionAt(run, args);
    if (change === 'delete') rbc.restrictions = rbc.restrictions.filter((other) => other !== restriction);
    else if (restriction) restriction.active = !needsActive;
    alertAll(run);
  },
});

export const rbcCommands = {
  emergencyStop: emergency(true),
  revokeEmergencyStop: emergency(false),

  openExclusion: {
    obstacles: (world, args) =>
      when(exclusionAt(world, args), 'alreadySo', { id: exclusionScope(world, args) ?? RBC.id }),
    apply: requestExclusion,
  },
  notifyDrivers: exclusionStep(['requested'], (run, exclusion) => {
    exclusion.phase = 'notified';
    maintainerSays(run, exclusion, 'radio.exclusionNotified', ['consentExclusion']);
  }),
  consentExclusion: exclusionStep(['notified'], (run, exclusion) =>
    Object.assign(exclusion, { phase: 'consented', dueMs: run.nowMs + MAINTAINER_MS }),
  ),
  endExclusion: exclusionStep(['requested', 'notified', 'consented', 'preliminary', 'definitive'], (run, exclusion) => {
    if (exclusion.phase === 'definitive')
      return void Object.assign(exclusion, { phase: 'ending', dueMs: run.nowMs + MAINTAINER_MS });
    run.etcs.rbc.exclusions = run.etcs.rbc.exclusions.filter((other) => other !== exclusion);
    maintainerSays(run, exclusion, 'radio.exclusionEnded');
    alertAll(run);
  }),

  prepareRestriction: {
    obstacles: (_, { speedKmh }) => when(required(speedKmh, 'speedKmh') < 5, 'badSpeed', RBC),
    apply(run, { on, speedKmh = 0 }) {
      const { rbc } = run.etcs;
      const sections = toList(required(on, 'on')).map((name) => resolveAs(run.layout, 'section', name).id);
      rbc.restrictions.push({ id: ++rbc.restrictionsMade, sections, speedKmh, active: false });
    },
  },
  activateRestriction: restrictionStep(false, 'toggle'),
  deactivateRestriction: restrictionStep(true, 'toggle'),
  deleteRestriction: restrictionStep(false, 'delete'),
} satisfies Record<string, TrafficCommand>;
