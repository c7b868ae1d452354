/** The story of a train that reaches a released route, read from a recording so that it cannot differ from the rules. */
import { speedKmhOf } from '../display/train-list';
import { unitOf } from '../driver/state';
import { headSection, isStanding } from '../field/train';
import { currentRoute } from '../interlocking/interlocking';
import type { Stage, World } from '../simulation/world';
import { resolveAs } from '../station/lookup';
import type { Signal } from '../station/model';
import { actsOf, Timeline, type Recording } from './recording';

export interface Turn {
  kind:
    'approaches' | 'cancelsFirst' | 'cancelsSecond' | 'brakes' | 'released' | 'passesFirst' | 'passesSecond' | 'stops';
  atMs: number;
  speedKmh: number;
}

export function storyOf(recording: Recording, { layout, schedule }: Stage): { signals: Signal[]; turns: Turn[] } {
  const timeline = new Timeline(recording);
  const worlds = [...new Set(recording.patches.map(({ nowMs }) => nowMs))].map((ms): World => ({
    ...timeline.stateAt(ms),
    layout,
    schedule,
  }));
  const [first, second] = actsOf(recording.patches).flatMap(({ input, atMs }) =>
    'cmd' in input && input.cmd === 'RC' ? { signal: resolveAs(layout, 'signal', String(input.on)), atMs } : [],
  );
  if (!first || !second) throw new Error('The lesson must cancel two routes');
  const moments = worlds.flatMap((world) => Object.values(world.field.trains).map((train) => ({ world, train })));
  type Moment = (typeof moments)[number];
  const isPast = (signal: Signal) => {
    const lastBefore = moments.findLast(({ train }) => headSection(layout, train) === signal.rear.section);
    return ({ world }: Moment) => world.nowMs > (lastBefore?.world.nowMs ?? Infinity);
  };
  const tests: Record<Turn['kind'], (moment: Moment) => boolean> = {
    approaches: () => true,
    cancelsFirst: ({ world }) => world.nowMs === first.atMs,
    cancelsSecond: ({ world }) => world.nowMs === second.atMs,
    brakes: ({ world, train }) => unitOf(world, train)?.mode === 'TR',
    released: ({ world }) => world.nowMs > second.atMs && !currentRoute(world, second.signal),
    passesFirst: isPast(first.signal),
    passesSecond: isPast(second.signal),
    stops: ({ world, train }) => isStanding(train, world.nowMs),
  };
  const turns = (Object.keys(tests) as Turn['kind'][]).flatMap((kind) => {
    const moment = moments.find(tests[kind]);
    return moment ? { kind, atMs: moment.world.nowMs, speedKmh: speedKmhOf(moment.train, moment.world.nowMs) } : [];
  });
  return { signals: [first.signal, second.signal], turns: turns.sort((a, b) => a.atMs - b.atMs) };
}
