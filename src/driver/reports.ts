import { hasSession } from '../etcs/state';
import { headSection } from '../field/train';
import { phrase, type Phrase } from '../text/phrase';
import type { Alarm, Cab } from './cab';
import type { OrderNumber, TrafficInput } from './input';
import { driverSays } from './radio';
import type { RunningTraffic, Wait, WaitReason } from './state';

const RADIO_TROUBLE_MS = 20_000;

/** How long a driver stands before calling. Reasons that are not here are never reported: they end by themselves. */
const PATIENCE_MS: Partial<Record<WaitReason, number>> = {
  signal: 120_000,
  blockSignal: 180_000,
  shuntRoute: 600_000,
  lineDirection: 30_000,
  vehicle: 30_000,
  points: 30_000,
  bufferStop: 120_000,
  authority: 30_000,
  opposed: 30_000,
  needsOrder07: 30_000,
  order03: 600_000,
  emergencyStop: 0,
  needsOrder01: 0,
  needsOrder02: 0,
  signalPassed: 0,
  noLeave: 10_000,
  wrecked: 0,
};

export const waitPhrase = ({ reason, element }: Wait): Phrase => phrase(`wait.${reason}`, { element });

/** The commands that free a train which waits for that reason. */
export function remedies(train: string, { reason }: Wait): TrafficInput[] {
  const order = (number: OrderNumber): TrafficInput => ({ cmd: 'order', train, number });
  const reverse: TrafficInput = { cmd: 'reverse', train };
  const table: Partial<Record<WaitReason, TrafficInput[]>> = {
    signal: [order(1)],
    authority: [order(1)],
    signalPassed: [order(1), reverse],
    noLeave: [order(1), reverse],
    needsOrder01: [order(1)],
    needsOrder02: [order(2)],
    needsOrder07: [order(7)],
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
  const element = headSection(run.layout, train).id;
  if (unit) {
    const { mode, tripCause, received, silentSinceMs } = unit;
    if (hasSession(unit) && alarm.elapsed(silentSinceMs, RADIO_TROUBLE_MS))
      tell('silent', () => phrase(run.etcs.rbc.failed ? 'radio.tracksideFailure' : 'radio.noConnection'));
    if (mode === 'PT' && tripCause)
      tell('trip', () => phrase('radio.tripped', { cause: phrase(`trip.${tripCause}`), element }));
    if (mode === 'SF') tell('failure', () => phrase('radio.systemFailure'));
    if (received.texts.some(({ key }) => key === 'dmi.lossOfShunt'))
      tell('shunt', () => phrase('radio.lossOfShunt', { element }), [{ cmd: 'PROHL', on: element }]);
    if (mode === 'PT' && driver.startOrder?.number === 2 && received.stop)
      tell('noStart', () => phrase('radio.noStart'), driver.wait ? remedies(train.number, driver.wait) : []);
  }
  const { wait } = driver;
  const patienceMs = wait ? PATIENCE_MS[wait.reason] : undefined;
  if (wait && patienceMs !== undefined && alarm.elapsed(driver.waitingSinceMs, patienceMs)) {
    tell(`${wait.reason} ${wait.element}`, () => waitPhrase(wait), remedies(train.number, wait));
  }
  driver.reported = holding;
}
