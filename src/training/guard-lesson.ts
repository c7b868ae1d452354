/** Why the 22 s exist: the radio fails just as a route is cancelled, and the simulation shows what follows. */
import { findTrain, motionAt } from '../field/train';
import { currentRoute } from '../interlocking/interlocking';
import { stageOf } from '../simulation/world';
import { resolveAs } from '../station/lookup';
import { trackAhead } from '../field/track-ahead';
import type { LoadedScenario } from './load-scenario';
import { runScenario } from './scenario-player';
import type { Step } from './scenario-schema';

const SAMPLE_MS = 250;
const SPAN_S = 220;

const isCancelling = (step: Step) => 'cmd' in step && step.cmd === 'RC';

/** The scenario up to its RC, with the train that many seconds further from the signal. */
export function untilCancelled({ scenario, ...staged }: LoadedScenario, earlierS: number): LoadedScenario {
  const steps = scenario.steps.slice(0, scenario.steps.findIndex(isCancelling) + 1);
  return {
    ...staged,
    scenario: { ...scenario, steps: steps.map((step) => ('wait' in step ? { wait: step.wait - earlierS } : step)) },
  };
}

export interface GuardRun {
  /** Seconds from RC, and metres past the signal. */
  path: [number, number][];
  approachLengthM: number;
  passesSignalAfterS?: number;
  stopsAtM: number;
  releasedAfterS?: number;
}

export function followTrain(loaded: LoadedScenario): GuardRun {
  const { simulation } = runScenario(loaded);
  const cancelling = loaded.scenario.steps.find(isCancelling);
  const signal = resolveAs(simulation.layout, 'signal', cancelling && 'on' in cancelling ? String(cancelling.on) : '');
  const [number = ''] = Object.keys(simulation.field.trains);
  const train = findTrain(simulation, number);
  if (!train) throw new Error('The lesson has no train');
  const signalM = trackAhead(simulation, train).stretches.find((stretch) => stretch.signal === signal)?.endM ?? 0;
  const startMs = simulation.nowMs;
  const run: GuardRun = { path: [], approachLengthM: signal.approachLengthM, stopsAtM: 0 };
  for (let ms = 0; ms <= SPAN_S * 1000; ms += SAMPLE_MS) {
    simulation.advanceTo(startMs + ms);
    run.stopsAtM = motionAt(train, simulation.nowMs).headM - signalM;
    run.path.push([ms / 1000, run.stopsAtM]);
    if (run.stopsAtM > 0) run.passesSignalAfterS ??= ms / 1000;
    if (!currentRoute(simulation, signal)) run.releasedAfterS ??= ms / 1000;
  }
  return run;
}

/** When the route would have gone under the rule before 2024, which a station without ETCS still has. */
export function releaseWithoutGuardS(loaded: LoadedScenario): number | undefined {
  const setup = { ...loaded.setup, options: { ...loaded.setup.options, etcs: false } };
  return followTrain({ ...loaded, setup, stage: stageOf(setup) }).releasedAfterS;
}
