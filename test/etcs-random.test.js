import { expect, test } from 'vitest';
import { PARTIES } from '../src/driver/fact';
import { CALL_TOPICS, REPORT_TOPICS, TRAIN_EVENT_NAMES } from '../src/driver/input';
import { ORDER_NUMBERS } from '../src/driver/order';
import { remedies } from '../src/driver/reports';
import { Random } from '../src/simulation/random';
import { copyOf } from '../src/simulation/world';
import { translators } from '../src/text/translate';
import { Lesson, startingState } from '../src/training/lesson';
import { setupOf } from './support.js';

const SEEDS = Number(process.env.ETCS_SEEDS ?? 4);
const STEPS = 400;
const RBC_COMMANDS = [
  'emergencyStop',
  'revokeEmergencyStop',
  'stationStop',
  'groupOrder',
  'confirmOrder',
  'correctOrder',
  'reverse',
  'startExclusion',
  'notifyDrivers',
  'consentExclusion',
  'interruptExclusion',
  'agreeExclusionEnd',
  'endExclusion',
  'closeExclusion',
];

function drawInput(world, random) {
  const elements = [...world.layout.elements.values()];
  const any = (kind) => random.pick(elements.filter((element) => element.kind === kind)).id;
  const perhaps = (value) => (random.chance(0.2) ? value : undefined);
  const train = random.pick(Object.keys(world.field.trains));
  const on = any(random.pick(['section', 'section', 'signal', 'station', 'crossing']));
  const plan = random.pick([...world.layout.plans.values()]);
  const wait = world.traffic.drivers[train]?.wait;
  return random.pick([
    { field: 'train', on: any('section'), lengthM: 50, etcs: random.chance(0.8), standby: random.chance(0.3) },
    { field: random.pick(TRAIN_EVENT_NAMES), train, on },
    { cmd: plan.kind, from: plan.from.id, to: plan.target.id },
    {
      cmd: 'radioCall',
      topic: random.pick(CALL_TOPICS),
      train: random.chance(0.8) ? train : undefined,
      on: random.chance(0.5) ? on : undefined,
    },
    { cmd: 'phoneReport', topic: random.pick(REPORT_TOPICS), whom: random.pick(PARTIES), on },
    { cmd: random.pick(RBC_COMMANDS), train: perhaps(train), on: perhaps(on) },
    {
      cmd: 'order',
      train,
      number: random.pick(ORDER_NUMBERS),
      on: perhaps(on),
      signals: perhaps([any('signal')]),
      backTo: perhaps(any('signal')),
      level: perhaps('NTC'),
      speedKmh: perhaps(20),
      onSight: perhaps(false),
    },
    (wait && random.pick(remedies(train, wait))) ?? { cmd: 'recover', train },
    { cmd: 'confirmOrder', train },
    { field: 'removeTrain', train: perhaps(train) ?? '' },
  ]);
}

test.each([...Array(SEEDS).keys()])(
  'random orders, calls and faults leave every standing train a reason, seed %i',
  (seed) => {
    const { setup, stage } = setupOf(seed % 2 ? 'bilina' : 'lhota', {}, { duties: seed % 4 < 2 });
    const lesson = new Lesson(setup, stage, startingState(setup, stage));
    const world = lesson.simulation;
    const random = new Random(seed + 1);
    const texts = new Set();
    for (let step = 0; step < STEPS; step++) {
      lesson.apply(copyOf(drawInput(world, random)));
      lesson.advanceTo(world.nowMs + random.between(0, 20) * 1000);
      const stuck = Object.values(world.field.trains).filter(
        ({ number, speedMs, changeMs2 }) => speedMs === 0 && changeMs2 === 0 && !world.traffic.drivers[number].wait,
      );
      expect(stuck).toEqual([]);
      for (const { text } of Object.values(world.traffic.radio)) texts.add(text);
    }
    const phrases = [...texts, ...world.training.lesson.findings.flatMap(({ text, advice }) => [text, advice])];
    const words = phrases.flatMap((text) => [translators.cs(text), translators.en(text)]);
    expect(words.length).toBeGreaterThan(100);
    expect(words.filter((text) => /undefined|NaN|\{\{|\bnull\b| [.,]/.test(text))).toEqual([]);
  },
);
