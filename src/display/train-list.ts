import { headSection, isStanding, motionAt, type Train } from '../field/train';
import { phrase, type Phrase } from '../text/phrase';
import { delayMs, progressOf } from '../driver/journeys';
import { waitPhrase } from '../driver/reports';
import type { Service } from '../timetable/schedule';
import { driverOf, type Journey, type Traffic } from '../driver/state';

const LOOK_AHEAD_MS = 45 * 60_000;

export interface ListedTrain {
  /** The number that it has now. */
  number: string;
  service?: Service;
  journey?: Journey;
  train?: Train;
  state: Phrase;
  lateMinutes?: number;
}

export const speedKmhOf = (train: Train, nowMs: number): number => Math.round(motionAt(train, nowMs).speedMs * 3.6);

function stateOf(world: Traffic, train: Train): Phrase {
  const { wait } = driverOf(world, train);
  if (wait && isStanding(train, world.nowMs)) return waitPhrase(wait, world.layout);
  return phrase('trains.running', {
    element: headSection(world.layout, train).id,
    speedKmh: speedKmhOf(train, world.nowMs),
  });
}

/** The trains that are here, then those that are offered, then those that are due soon. */
export function listTrains(world: Traffic): ListedTrain[] {
  const { nowMs, traffic, schedule } = world;
  const withProgress = (number: string | null) => {
    const progress = progressOf(world, number);
    return (
      progress && {
        service: progress.service,
        journey: progress.journey,
        lateMinutes: Math.floor(delayMs(progress, nowMs) / 60_000),
      }
    );
  };
  const here = Object.values(world.field.trains).map((train) => ({
    number: train.number,
    train,
    state: stateOf(world, train),
    ...withProgress(driverOf(world, train).journey),
  }));
  const approaching = traffic.office.approaching.map((number) => {
    const progress = withProgress(number);
    return {
      number,
      state: phrase(progress?.journey.phase === 'accepted' ? 'trains.accepted' : 'trains.offered'),
      ...progress,
    };
  });
  const due = schedule.services
    .slice(traffic.office.announced)
    .filter(({ enterMs }) => enterMs < nowMs + LOOK_AHEAD_MS);
  return [
    ...here,
    ...approaching,
    ...due.map((service) => ({ number: service.number, service, state: phrase('trains.due') })),
  ];
}
