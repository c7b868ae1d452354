/** Dangers, slow orders and faults of the trackside. Each has a place, a start and an end. */
import type { Fact, FactKind } from '../../driver/fact';
import { beginFact, factAt } from '../../driver/facts';
import type { TrafficInput } from '../../driver/input';
import { kmPhrase, resolveArea, spokenPlace, WHOLE_RBC } from '../../driver/places';
import { say } from '../../driver/radio';
import { alertAll, type RunningTraffic } from '../../driver/state';
import { forget } from '../../driver/told';
import { readSignalFault } from '../../interlocking/inputs';
import { when } from '../../interlocking/obstacle';
import { kmSpanOf } from '../../station/kilometres';
import { InvalidInput, required, resolveAs } from '../../station/lookup';
import type { Element, ElementOf } from '../../station/model';
import { elementOf } from '../../station/names';
import { phrase, type Phrase } from '../../text/phrase';
import { exclusionIn, finishWork, requestExclusion } from '../exclusions';
import { setTrackside, signOff } from '../rbc-maintainer';
import type { EventArgs, TrainEvent } from './spec';

const USUAL_SLOW_ORDER_KMH = 30;
const USUAL_PLAN = { inS: 60, forS: 300 };

function controlSays(run: RunningTraffic, { kind, place }: Fact, text: Phrase, answers: TrafficInput[] = []): void {
  say(run, phrase('party.control'), `fact ${kind} ${place}`, text, answers);
}

export function reportDanger(run: RunningTraffic, fact: Fact, text: Phrase): void {
  const { station } = elementOf(run.layout, 'section', fact.place);
  const stop: TrafficInput = station.stopCommands.includes('rbc')
    ? { cmd: 'emergencyStop' }
    : { cmd: 'stationStop', on: station.id };
  controlSays(run, fact, text, [stop, { cmd: 'radioCall', topic: 'stop' }]);
  Object.assign(run.traffic.radio[run.traffic.office.calls] ?? {}, { urgent: true });
}

/** Of signals, only a stop marker is the place of a fact. */
const canHave = (element: Element) => element.kind !== 'signal' || element.type === 'marker';

const begins = <Kind extends Element['kind']>(
  kind: FactKind,
  on: Kind,
  then?: (run: RunningTraffic, fact: Fact, element: ElementOf<Kind>, args: EventArgs) => void,
): TrainEvent => ({
  offeredAt: (world, element) => element.kind === on && canHave(element) && !factAt(world, kind, element.id),
  apply(run, args) {
    const element = resolveAs(run.layout, on, required(args.on, 'on'));
    if (!canHave(element))
      throw new InvalidInput(
        phrase('input.wrongElement', { event: phrase('field.markerDestroyed'), name: element.id }),
      );
    const fact = beginFact(run, kind, element.id);
    then?.(run, fact, element, args);
    alertAll(run);
    return [];
  },
});

const ends = (kind: FactKind, on: 'section' | 'station'): TrainEvent => ({
  offeredAt: (world, { id }) => factAt(world, kind, id) !== undefined,
  apply(run, args) {
    const element = resolveAs(run.layout, on, required(args.on, 'on'));
    const fact = factAt(run, kind, element.id);
    signOff(run, fact);
    return when(!fact, 'notSo', element);
  },
});

const isArea = (element: Element) =>
  element.station.etcs && (element.kind === 'station' || ('line' in element && element.line !== undefined));

export const placeEvents = {
  danger: begins('danger', 'section', (run, fact) =>
    reportDanger(run, fact, phrase('fact.danger', { place: spokenPlace(run.layout, fact.place) })),
  ),
  dangerOver: ends('danger', 'section'),
  slowOrder: begins('slowOrder', 'section', (run, fact, section, { speedKmh = 0 }) => {
    fact.speedKmh = speedKmh || USUAL_SLOW_ORDER_KMH;
    const [from, to] = kmSpanOf(section);
    const values = {
      place: spokenPlace(run.layout, fact.place),
      speedKmh: fact.speedKmh,
      from: kmPhrase(from),
      to: kmPhrase(to),
    };
    controlSays(run, fact, phrase('fact.slowOrder', values));
  }),
  slowOrderOver: ends('slowOrder', 'section'),
  baliseFailure: begins('balise', 'section'),
  baliseRepair: ends('balise', 'section'),
  baseStationFailure: begins('baseStation', 'station'),
  baseStationRepair: ends('baseStation', 'station'),
  /** Clause 4.8.15.4: it counts as a failed signal, which `repair` ends. */
  markerDestroyed: begins('marker', 'signal', (run, fact, signal) => {
    readSignalFault(run, signal, 'dark');
    say(
      run,
      phrase('party.staff'),
      `fact marker ${fact.place}`,
      phrase('fact.marker', { place: spokenPlace(run.layout, fact.place) }),
    );
  }),
  rbcFailure: {
    apply(run) {
      if (!run.etcs.rbc.failed)
        for (const driver of Object.values(run.traffic.drivers)) forget(driver, 'etcsOff', WHOLE_RBC);
      beginFact(run, 'trackside', WHOLE_RBC);
      setTrackside(run, true);
      return [];
    },
  },
  rbcRepair: {
    apply(run) {
      signOff(run, factAt(run, 'trackside', WHOLE_RBC));
      setTrackside(run, false);
      return [];
    },
  },
  requestExclusion: {
    apply(run, { on }) {
      requestExclusion(run, resolveArea(run.layout, on));
      return [];
    },
  },
  planExclusion: {
    offeredAt: (world, element) => isArea(element) && !exclusionIn(world, resolveArea(world.layout, element.id)),
    apply(run, { on, inS = USUAL_PLAN.inS, forS = USUAL_PLAN.forS }) {
      const startMs = run.nowMs + Math.round(inS * 1000);
      requestExclusion(run, resolveArea(run.layout, on), { startMs, endMs: startMs + Math.round(forS * 1000) });
      return [];
    },
  },
  exclusionWorkDone: {
    offeredAt(world, element) {
      const exclusion = isArea(element) ? exclusionIn(world, resolveArea(world.layout, element.id)) : undefined;
      return exclusion?.phase === 'definitive' && !exclusion.end;
    },
    apply(run, { on }) {
      const id = resolveArea(run.layout, on);
      const exclusion = exclusionIn(run, id);
      if (exclusion?.phase === 'definitive') finishWork(run, exclusion);
      return when(exclusion?.phase !== 'definitive', 'noExclusion', { id });
    },
  },
} satisfies Record<string, TrainEvent>;
