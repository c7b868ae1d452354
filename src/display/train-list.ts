import { headSection, isStanding, motionAt, type Train } from '../field/train';
import { phrase, type Phrase } from '../text/phrase';
import { callOf, delayMs, progressOf } from '../driver/journeys';
import { waitPhrase } from '../driver/reports';
import type { Call, Service } from '../timetable/schedule';
import { driverOf, hasDuties, type Journey, type Traffic } from '../driver/state';
import { senderOf } from '../office/shift/parties';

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

/** The call that the train is at or has next, with the track that the dispatcher has planned for it. */
export const nextCall = (world: Traffic, { service, journey }: ListedTrain): Call | undefined =>
  service && callOf(world, service, Math.min(journey?.call ?? 0, service.calls.length - 1));

export const speedKmhOf = (train: Train, nowMs: number): number => Math.round(motionAt(train, nowMs).speedMs * 3.6);

function stateOf(world: Traffic, train: Train): Phrase {
  const { wait } = driverOf(world, train);
  if (wait && isStanding(train, world.nowMs)) return waitPhrase(wait, world.layout);
  return phrase('trains.running', {
    element: headSection(world.layout, train).id,
    speedKmh: speedKmhOf(train, world.nowMs),
  });
}

/** Under D1 a coming train is known by what the neighbour has said of it. */
function approachOf(world: Traffic, number: string, journey: Journey | undefined): Phrase {
  const said = world.traffic.shift.movements.find(
    (movement) => movement.key === number && !senderOf(world, movement).end,
  );
  if (said || hasDuties(world)) return phrase(said && said.word !== 'none' ? `messages.${said.word}` : 'trains.due');
  return phrase(journey?.phase === 'accepted' ? 'trains.accepted' : 'trains.offered');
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
      state: approachOf(world, number, progress?.journey),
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
