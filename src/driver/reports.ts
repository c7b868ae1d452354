import { isAround, orderedStop } from '../etcs/rbc';
import { hasSession, radioWorks, type OnBoard } from '../etcs/state';
import { kmOfHead } from '../field/odometer';
import { headSection } from '../field/train';
import type { Layout } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import type { Alarm, Cab } from './cab';
import { factAt, factsOf, witness } from './facts';
import type { CallTopic, TrafficInput } from './input';
import type { OrderNumber } from './order';
import { kmPhrase, spokenPlace, WHOLE_RBC } from './places';
import { driverSays } from './radio';
import type { RunningTraffic } from './state';
import type { Wait, WaitReason } from './wait';

const RADIO_TROUBLE_MS = 20_000;

/** How long a driver stands before calling. Reasons that are not here are never reported: they end by themselves. */
const PATIENCE_MS: Partial<Record<WaitReason, number>> = {
  signal: 120_000,
  blockSignal: 180_000,
  blockPost: 300_000,
  noPower: 15_000,
  shuntRoute: 600_000,
  lineDirection: 30_000,
  vehicle: 30_000,
  points: 30_000,
  bufferStop: 120_000,
  authority: 30_000,
  opposed: 30_000,
  needsOrder07: 30_000,
  needsOrder55: 0,
  marker: 10_000,
  radioStop: 0,
  toldToStop: 0,
  rejected: 300_000,
  beyondLimit: 0,
  shuntingLimit: 120_000,
  order03: 600_000,
  emergencyStop: 0,
  needsOrder01: 0,
  needsOrder02: 0,
  signalPassed: 0,
  noLeave: 10_000,
  wrecked: 0,
};

export const waitPhrase = ({ reason, element }: Wait, layout?: Layout): Phrase =>
  phrase(`wait.${reason}`, { element: layout ? spokenPlace(layout, element) : element });

/** The commands that free a train which waits for that reason. */
export function remedies(train: string, { reason }: Wait, unit?: OnBoard): TrafficInput[] {
  const order = (number: OrderNumber): TrafficInput => ({ cmd: 'order', train, number });
  const call = (topic: CallTopic): TrafficInput => ({ cmd: 'radioCall', train, topic });
  const reverse: TrafficInput = { cmd: 'reverse', train };
  const table: Partial<Record<WaitReason, TrafficInput[]>> = {
    signal: [order(unit?.mode === 'SB' && unit.silentSinceMs === null ? 7 : 1), call('wait'), call('lookAtSignal')],
    blockPost: [order(1), call('wait')],
    noPower: [{ cmd: 'haul', train }],
    marker: [order(1), call('wait')],
    authority: unit?.onlyToKm === null || !unit ? [order(1)] : [order(1), reverse],
    needsOrder55: [order(55)],
    radioStop: [call('goOn')],
    toldToStop: [call('goOn'), order(1), call('setBack')],
    rejected: [call('chooseLevel'), order(7)],
    beyondLimit: [call('setBack')],
    shuntingLimit: [order(59)],
    signalPassed: [order(1), reverse],
    noLeave: [order(1), reverse],
    needsOrder01: [order(1), call('position'), call('wait')],
    needsOrder02: [order(2), call('wait'), call('endJourney')],
    needsOrder07: [order(7), call('wait')],
    order03: [order(4)],
    emergencyStop: [{ cmd: 'revokeEmergencyStop', train }, { cmd: 'revokeEmergencyStop' }, order(2)],
    vehicle: [{ cmd: 'join', train }, reverse],
    lineDirection: [reverse],
    points: [reverse],
    bufferStop: [reverse],
    wrecked: [{ cmd: 'recover', train }],
  };
  return table[reason] ?? [];
}

/** Says by radio whatever has become true, once. No train stands for long without the dispatcher being told why. */
export function report(run: RunningTraffic, { train, driver, unit }: Cab, alarm: Alarm): void {
  const holding: string[] = [];
  const tell = (subject: string, text: () => Phrase, answers?: TrafficInput[]) => {
    holding.push(subject);
    if (!driver.reported.includes(subject)) driverSays(run, train.number, text(), answers);
  };
  const section = headSection(run.layout, train);
  const element = section.id;
  if (unit) {
    const { mode, tripCause, received, silentSinceMs, defect } = unit;
    const { failed } = run.etcs.rbc;
    if (hasSession(unit) && defect !== 'rejected' && alarm.elapsed(silentSinceMs, RADIO_TROUBLE_MS)) {
      const phone = { cmd: 'phoneReport', whom: 'maintainer' } as const;
      const baseStation = factsOf(run, 'baseStation').find(({ place }) => isAround(place, section));
      const on = baseStation?.place ?? section.station.id;
      if (!driver.unreachable) witness(run, failed ? factAt(run, 'trackside', WHOLE_RBC) : baseStation, train.number);
      const answers: TrafficInput[] = failed
        ? [{ ...phone, topic: 'trackside' }]
        : baseStation?.knownMs
          ? [{ ...phone, topic: 'baseStation', on }]
          : [];
      tell('silent', () => phrase(failed ? 'radio.tracksideFailure' : 'radio.noConnection'), answers);
    }
    if (mode === 'PT' && tripCause)
      tell('trip', () =>
        phrase('radio.tripped', { cause: phrase(`trip.${tripCause}`), element: spokenPlace(run.layout, element) }),
      );
    if (mode === 'SF') tell('failure', () => phrase('radio.systemFailure'));
    if (received.texts.some(({ key }) => key === 'dmi.lossOfShunt'))
      tell('shunt', () => phrase('radio.lossOfShunt', { element: spokenPlace(run.layout, element) }), [
        { cmd: 'radioCall', topic: 'onSight', on: element },
        { cmd: 'PROHL', on: element },
      ]);
    if (mode === 'PT' && driver.startOrder?.number === 2) {
      const answers = driver.wait ? remedies(train.number, driver.wait) : [];
      if (!radioWorks(run, unit)) tell('noLink', () => phrase('radio.uselessOrder02'), answers);
      else if (orderedStop(run, unit, section)) tell('noStart', () => phrase('radio.noStart'), answers);
    }
  }
  const { wait } = driver;
  const patienceMs = wait && train.powered ? PATIENCE_MS[wait.reason] : undefined;
  // A revocation that is still on its way is no reason to call.
  const isOver = wait?.reason === 'emergencyStop' && unit && !orderedStop(run, unit, section);
  if (wait && patienceMs !== undefined && !isOver && alarm.elapsed(driver.waitingSinceMs, patienceMs)) {
    // A driver with no link, who is busy with the fault, gives the kilometre when asked (5.5).
    const givesKm = section.line !== undefined && wait.reason !== 'signal' && wait.reason !== 'needsOrder01';
    const text = () =>
      givesKm
        ? phrase('radio.withPlace', { text: waitPhrase(wait, run.layout), place: kmPhrase(kmOfHead(run, train)) })
        : waitPhrase(wait, run.layout);
    tell(`${wait.reason} ${wait.element}`, text, remedies(train.number, wait, unit));
    driver.saidPlace ||= wait.reason !== 'needsOrder01' && !driver.unreachable;
  }
  driver.reported = holding;
}
