/** The dispatcher's steps in an exclusion of ETCS. Clause 4.8.11 fixes their order. */
import { NO_ITEMS } from '../../driver/order';
import { resolveArea } from '../../driver/places';
import { driverOf, hasDuties, unitOf, type RunningTraffic, type Traffic } from '../../driver/state';
import { tell, wasTold } from '../../driver/told';
import type { Exclusion } from '../../etcs/state';
import { obstacle, when } from '../../interlocking/obstacle';
import {
  dropExclusion,
  exclusionIn,
  MAINTAINER_MS,
  maintainerSays,
  placeOfExclusion,
  requestExclusion,
} from '../exclusions';
import { clockTime } from '../../text/czech';
import { writeOrder } from './order-commands';
import { nameIn, type Args, type TrafficCommand } from './spec';

export const areaNamed = ({ layout }: Traffic, args: Pick<Args, 'on'>) => resolveArea(layout, nameIn(args));

const step = (
  from: Exclusion['phase'][],
  take: (run: RunningTraffic, exclusion: Exclusion) => void,
  isDue: (exclusion: Exclusion) => boolean = () => true,
): TrafficCommand => ({
  obstacles(world, args) {
    const subject = { id: areaNamed(world, args) };
    const exclusion = exclusionIn(world, subject.id);
    if (!exclusion) return [obstacle('noExclusion', subject)];
    const reason = exclusion.phase === 'requested' ? 'driversNotNotified' : 'notThisStep';
    return when(!from.includes(exclusion.phase) || !isDue(exclusion), reason, subject);
  },
  apply(run, args) {
    const exclusion = exclusionIn(run, areaNamed(run, args));
    if (exclusion) take(run, exclusion);
  },
});

/** Order 52 for every fitted train that is here, and by the neighbours for those that are yet to come. */
function notifyDrivers(run: RunningTraffic, exclusion: Exclusion): void {
  const place = placeOfExclusion(exclusion);
  const endsAt = exclusion.plan && clockTime(exclusion.plan.endMs);
  for (const train of Object.values(run.field.trains)) {
    if (!unitOf(run, train) || wasTold(driverOf(run, train), 'etcsOff', place)) continue;
    writeOrder(run, train, 52, { ...NO_ITEMS, etcsOff: place, endsAt });
    tell(driverOf(run, train), 'etcsOff', place);
  }
  run.traffic.office.briefings.push({ notice: 'etcsOff', place });
  exclusion.phase = 'notified';
  maintainerSays(run, exclusion, 'radio.exclusionNotified', ['consentExclusion']);
}

export const exclusionCommands = {
  openExclusion: {
    obstacles: (world, args) =>
      when(exclusionIn(world, areaNamed(world, args)), 'alreadySo', { id: areaNamed(world, args) }),
    apply: (run, args) => void requestExclusion(run, areaNamed(run, args)),
  },
  startExclusion: step(['requested'], (run, exclusion) => {
    exclusion.phase = 'started';
    maintainerSays(run, exclusion, 'radio.exclusionStarted', ['consentExclusion']);
  }),
  notifyDrivers: step(['requested', 'started'], notifyDrivers),
  consentExclusion: step(['started', 'notified'], (run, exclusion) =>
    Object.assign(exclusion, { phase: 'consented', dueMs: run.nowMs + MAINTAINER_MS }),
  ),
  interruptExclusion: step(['definitive'], (run, exclusion) =>
    Object.assign(exclusion, { phase: 'ending', end: 'interrupted', dueMs: run.nowMs + MAINTAINER_MS }),
  ),
  agreeExclusionEnd: step(
    ['definitive'],
    (run, exclusion) => {
      exclusion.end = 'agreed';
      maintainerSays(run, exclusion, 'radio.exclusionAgreed', [
        { cmd: 'radioCall', topic: 'exclusionEnds' },
        'endExclusion',
      ]);
    },
    ({ end }) => end === 'ready',
  ),
  endExclusion: step(
    ['planned', 'requested', 'started', 'notified', 'consented', 'preliminary', 'definitive'],
    (run, exclusion) => {
      if (exclusion.phase === 'definitive' || (hasDuties(run) && exclusion.phase === 'preliminary'))
        return void Object.assign(exclusion, { phase: 'ending', dueMs: run.nowMs + MAINTAINER_MS });
      dropExclusion(run, exclusion);
      maintainerSays(run, exclusion, 'radio.exclusionEnded');
    },
  ),
  closeExclusion: step(['lifted'], (run, exclusion) => {
    dropExclusion(run, exclusion);
    maintainerSays(run, exclusion, 'radio.exclusionClosed');
  }),
} satisfies Record<string, TrafficCommand>;
