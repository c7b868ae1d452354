/** What can befall one train's unit or driver. */
import { misreadBalise, type GraveDefect } from '../../driver/defects';
import { kmPhrase } from '../../driver/places';
import { ask } from '../../driver/questions';
import { driverSays } from '../../driver/radio';
import type { Driver } from '../../driver/state';
import { enterMode, trip } from '../../etcs/on-board';
import { hasAuthority, hasSession, isOutsideLevel2, type Defect, type OnBoard } from '../../etcs/state';
import { headSection } from '../../field/train';
import { kmSpanOf } from '../../station/kilometres';
import { required, resolveAs } from '../../station/lookup';
import { phrase } from '../../text/phrase';
import { onDriver, onUnit, type TrainEvent } from './spec';

const isSound = ({ mode, defect, keptOut }: OnBoard) => mode !== 'SF' && mode !== 'IS' && !defect && !keptOut;

const mistake = (kind: Driver['mistake']) =>
  onDriver(
    (driver) => driver.mistake === null,
    (driver) => (driver.mistake = kind),
  );

const voiceRadio = (unreachable: boolean) =>
  onDriver(
    (driver) => driver.unreachable !== unreachable,
    (driver) => Object.assign(driver, { unreachable, reported: [] }),
  );

const grave = (defect: GraveDefect) =>
  onUnit(isSound, (unit, { driver }) => {
    unit.defect = defect;
    driver.halt = 'defect';
    if (defect === 'incompatible') trip(unit, defect);
  });

/** It shows when the driver next tries what it spoils. */
const latent = (defect: Defect) => onUnit(isSound, (unit) => (unit.defect = defect));

export const unitEvents = {
  radioLoss: onUnit(
    ({ radioFailed }) => !radioFailed,
    (unit) => (unit.radioFailed = true),
  ),
  radioBack: onUnit(
    ({ radioFailed, defect }) => radioFailed || defect === 'rejected',
    (unit, { driver }) => {
      unit.radioFailed = false;
      if (unit.defect === 'rejected' || unit.defect === 'silence') unit.defect = null;
      if (driver.question?.topic === 'rejected') driver.question = null;
    },
  ),
  communicationError: onUnit(
    (unit) => hasAuthority(unit) && !unit.radioFailed,
    (unit) => Object.assign(unit, { radioFailed: true, defect: 'silence' }),
  ),
  voiceRadioLoss: voiceRadio(true),
  voiceRadioBack: voiceRadio(false),
  baliseError: onUnit(
    ({ mode }) => mode !== 'IS',
    (unit, { run, train }) => misreadBalise(run, train, unit, headSection(run.layout, train)),
  ),
  baliseErrorCutsAuthority: onUnit(hasAuthority, (unit, { run, train }) =>
    misreadBalise(run, train, unit, headSection(run.layout, train), true),
  ),
  levelChangeFailure: onUnit(
    (unit) => isOutsideLevel2(unit) && !unit.levelChangeFails,
    (unit) => (unit.levelChangeFails = true),
  ),
  levelChangeMissed: latent('staysInLevel'),
  noTransition: onUnit(
    (unit) => isSound(unit) && (unit.mode === 'SR' || isOutsideLevel2(unit)),
    (unit, { run, train }) => {
      enterMode(unit, 'SR');
      unit.defect = 'noTransition';
      ask(run, train, 'noTransition');
    },
  ),
  onBoardFailure: onUnit(
    ({ mode }) => mode !== 'SF' && mode !== 'IS',
    (unit) => enterMode(unit, 'SF'),
  ),
  incompatibleUnit: grave('incompatible'),
  registrationFailure: grave('unregistered'),
  terminalFailure: grave('terminal'),
  selfTestFailure: grave('selfTest'),
  screenFailure: grave('screen'),
  nationalSystemFailure: onUnit(
    (unit) => isSound(unit) && unit.nationalSystem,
    (unit, { run, train, driver }) => {
      Object.assign(unit, { nationalSystem: false, defect: 'nationalSystem' });
      if (hasSession(unit)) ask(run, train, 'nationalSystem');
      else driver.halt = 'defect';
    },
  ),
  brakingCutOut: onUnit(isSound, (unit, { run, train }) => {
    enterMode(unit, 'IS');
    driverSays(run, train.number, phrase('radio.brakingCutOut'));
  }),
  trainRejected: onUnit(
    (unit, train) => isSound(unit) && train.speedMs === 0,
    (unit, { run, train }) => {
      enterMode(unit, 'SB');
      unit.defect = 'rejected';
      ask(run, train, 'rejected');
    },
  ),
  shuntingRefused: latent('shuntingRefused'),
  propelled: onUnit(
    (unit, train) => isSound(unit) && unit.mode !== 'SH' && train.speedMs === 0,
    (unit, { run, train, driver }) => {
      enterMode(unit, 'SH');
      driver.intent = 'propelled';
      driverSays(run, train.number, phrase('radio.propelled'));
    },
  ),
  runOnlyTo: {
    ...onUnit(
      (unit) => hasAuthority(unit) && unit.onlyToKm === null,
      (unit, { run, train, args }) => {
        const [from, to] =
          args.km === undefined
            ? kmSpanOf(resolveAs(run.layout, 'section', required(args.on, 'on')))
            : [args.km, args.km];
        unit.onlyToKm = Math.round((from + to) * 500) / 1000;
        driverSays(run, train.number, phrase('radio.thereAndBack', { km: kmPhrase(unit.onlyToKm) }));
      },
    ),
    offeredAt: (_, element) => element.kind === 'section' && element.line !== undefined,
  },
  readyAsTrain: onDriver(
    (driver, train) => driver.intent !== 'train' && !driver.shunting && train.speedMs === 0,
    (driver, run, train) => {
      driver.intent = 'train';
      driverSays(run, train.number, phrase('radio.readyAsTrain'));
    },
  ),
  asksToSetBack: onDriver(
    (driver) => !driver.question && !driver.backing,
    (_, run, train) => ask(run, train, 'setBack'),
  ),
  driverMishears: onDriver(
    (driver) => !driver.mishears,
    (driver) => (driver.mishears = true),
  ),
  driverOverruns: mistake('overrun'),
  driverSpeeds: mistake('speeding'),
} satisfies Record<string, TrainEvent>;
