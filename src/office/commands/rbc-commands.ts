import { alertAll, unitOf, type RunningTraffic, type Traffic } from '../../driver/state';
import { hasSession } from '../../etcs/state';
import { headSection, ownRow } from '../../field/train';
import { obstacle, when } from '../../interlocking/obstacle';
import type { StopCommand } from '../../station/etcs-values';
import { required, resolveAs, toList } from '../../station/lookup';
import type { Station } from '../../station/model';
import { nameIn, named, onTrain, type Args, type TrafficCommand } from './spec';

const RBC = { id: 'RBC' };

/** Clause 4.8.2.1.6: the local rules say which commands a desk has. */
const lacking = (stations: Station[], command: StopCommand, stop: boolean) =>
  when(
    !stations.some(({ stopCommands }) => stopCommands.includes(stop ? command : 'revoke')),
    'noSuchStopCommand',
    stations[0] ?? RBC,
  );

/** Clause 4.8.2: each stop is revoked only by its own counterpart. */
function emergency(stop: boolean): TrafficCommand {
  const reason = stop ? 'alreadySo' : 'notSo';
  const addressed = onTrain({
    obstacles(world, train) {
      const unit = unitOf(world, train);
      return unit && (hasSession(unit) || !stop)
        ? [
            ...when(unit.addressedStop === stop, reason, named(train)),
            ...lacking([headSection(world.layout, train).station], 'train', stop),
          ]
        : [obstacle('noSession', named(train))];
    },
    apply: (run, train) => void Object.assign(unitOf(run, train) ?? {}, { addressedStop: stop }),
  });
  return {
    obstacles(world, args) {
      // A train named under the wrong key must not turn into a stop of all trains.
      if (args.train !== undefined || args.on !== undefined) return addressed.obstacles(world, args);
      return [
        ...when(world.etcs.rbc.generalStop === stop, reason, RBC),
        ...lacking(world.layout.stations, 'rbc', stop),
      ];
    },
    apply(run, args) {
      if (args.train !== undefined) return addressed.apply(run, args);
      run.etcs.rbc.generalStop = stop;
      alertAll(run);
    },
  };
}

const stationNamed = ({ layout }: Traffic, args: Args): Station =>
  resolveAs(layout, 'station', required(nameIn(args), 'on'));

const aroundStation = (stop: boolean): TrafficCommand => ({
  obstacles(world, args) {
    const station = stationNamed(world, args);
    return [
      ...when(world.etcs.rbc.stationStops.includes(station.id) === stop, stop ? 'alreadySo' : 'notSo', station),
      ...lacking([station], 'station', stop),
    ];
  },
  apply(run, args) {
    const { rbc } = run.etcs;
    const { id } = stationNamed(run, args);
    rbc.stationStops = stop ? [...rbc.stationStops, id] : rbc.stationStops.filter((other) => other !== id);
    alertAll(run);
  },
});

/** The stop of that train, or with none a general one. */
export const stopsInForce = ({ etcs: { units, rbc } }: Traffic, train: string | undefined): boolean =>
  train === undefined ? rbc.generalStop || rbc.stationStops.length > 0 : ownRow(units, train)?.addressedStop === true;

/** What control does for a desk that cannot revoke (4.8.2.2.1 c). */
export function liftStops(run: RunningTraffic, train: string | undefined): void {
  if (train === undefined) Object.assign(run.etcs.rbc, { generalStop: false, stationStops: [] });
  else Object.assign(ownRow(run.etcs.units, train) ?? {}, { addressedStop: false });
  alertAll(run);
}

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
  stationStop: aroundStation(true),
  revokeStationStop: aroundStation(false),

  prepareRestriction: {
    obstacles: (_, { speedKmh }) => when(required(speedKmh, 'speedKmh') < 5, 'badSpeed', RBC),
    apply(run, { on, speedKmh = 0, fromKm, toKm }) {
      const { rbc } = run.etcs;
      const sections = toList(required(on, 'on')).map((name) => resolveAs(run.layout, 'section', name).id);
      const kms: [number, number] | undefined =
        (fromKm ?? toKm) === undefined ? undefined : [required(fromKm, 'fromKm'), required(toKm, 'toKm')];
      rbc.restrictions.push({ id: ++rbc.restrictionsMade, sections, speedKmh, active: false, kms });
    },
  },
  activateRestriction: restrictionStep(false, 'toggle'),
  deactivateRestriction: restrictionStep(true, 'toggle'),
  deleteRestriction: restrictionStep(false, 'delete'),
} satisfies Record<string, TrafficCommand>;
