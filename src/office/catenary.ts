/** A catenary closure from start to end, with the simulated power dispatcher (D1 431). */
import { spokenPlaces } from '../driver/places';
import type { TrafficInput } from '../driver/input';
import { say } from '../driver/radio';
import { alertAll, driverOf, type Outage, type RunningTraffic, type Traffic } from '../driver/state';
import { outageAt } from '../driver/traction';
import { trackTruth } from '../field/state';
import { findTrain } from '../field/train';
import { isAutomatic } from '../interlocking/access';
import { sectionState } from '../interlocking/interlocking';
import { obstacle, when, type Obstacle } from '../interlocking/obstacle';
import { required, resolveAs } from '../station/lookup';
import type { Element, Section } from '../station/model';
import { elementOf } from '../station/names';
import { phrase } from '../text/phrase';
import { onTrain, type Args, type TrafficCommand } from './commands/spec';
import type { EventArgs, TrainEvent } from './events/spec';

const SWITCHING_MS = 20_000;
const HAULING_MS = 240_000;

const sectionsOfOutage = ({ layout }: Traffic, { sections }: Outage): Section[] =>
  sections.map((id) => elementOf(layout, 'section', id));
const sectionIn = ({ layout }: Traffic, { on }: Args | EventArgs) =>
  resolveAs(layout, 'section', String(required(on, 'on')));

type Step = 'requested' | 'consented' | 'off' | 'failed' | 'on';

function powerSays(run: RunningTraffic, outage: Outage, step: Step, cmd?: TrafficInput['cmd']): void {
  const [on] = outage.sections;
  const text = phrase(`radio.catenary.${step}`, { element: spokenPlaces(run.layout, outage.sections) });
  say(
    run,
    phrase(step === 'requested' ? 'party.works' : 'party.power'),
    `catenary ${on}`,
    text,
    cmd ? [{ cmd, on }] : [],
  );
}

/** The mark on the relief keeps routes from being set there unawares. */
function mark(run: RunningTraffic, outage: Outage, powerOff: boolean): void {
  for (const section of sectionsOfOutage(run, outage)) {
    sectionState(run, section).powerOff = powerOff;
    run.changed(section);
  }
}

const advance = (run: RunningTraffic, outage: Outage, phase: Outage['phase'], waits = false) =>
  Object.assign(outage, { phase, dueMs: waits ? run.nowMs + SWITCHING_MS : null });

function begin(isPlanned: boolean): TrainEvent {
  return {
    offeredAt: (world, element) => element.kind === 'section' && !outageAt(world, element),
    apply(run, args) {
      const section = sectionIn(run, args);
      if (outageAt(run, section)) return [obstacle('alreadySo', section)];
      const present = [...trackTruth(run, section).occupants];
      const outage: Outage = {
        sections: [section.id],
        phase: isPlanned ? 'requested' : 'off',
        dueMs: null,
        isPlanned,
        present,
      };
      run.traffic.office.outages.push(outage);
      if (isPlanned) powerSays(run, outage, 'requested', 'catenaryReady');
      else {
        mark(run, outage, true);
        powerSays(run, outage, 'failed');
        alertAll(run);
      }
      return [];
    },
  };
}

const isOff = (world: Traffic, element: Element) => outageAt(world, element)?.phase === 'off';

export const catenaryEvents = {
  requestCatenary: begin(true),
  catenaryFailure: begin(false),
  catenaryWorkDone: {
    offeredAt: isOff,
    apply(run, args) {
      const section = sectionIn(run, args);
      const outage = outageAt(run, section);
      if (outage?.phase !== 'off') return [obstacle('notSo', section)];
      advance(run, outage, 'switchingOn', true);
      return [];
    },
  },
} satisfies Record<string, TrainEvent>;

function step(phase: Outage['phase'], act: (run: RunningTraffic, outage: Outage) => unknown): TrafficCommand {
  return {
    obstacles(world, args): Obstacle[] {
      const section = sectionIn(world, args);
      return when(outageAt(world, section)?.phase !== phase, 'catenaryOutOfTurn', section);
    },
    apply(run, args) {
      const outage = outageAt(run, sectionIn(run, args));
      if (outage) act(run, outage);
    },
  };
}

function open(run: RunningTraffic, outage: Outage): void {
  mark(run, outage, true);
  advance(run, outage, 'switchingOff', true);
}

function close(run: RunningTraffic, outage: Outage): void {
  mark(run, outage, false);
  run.traffic.office.outages = run.traffic.office.outages.filter((other) => other !== outage);
}

export const catenaryCommands = {
  catenaryReady: step('requested', (run, outage) => advance(run, outage, 'ready', true)),
  openCatenary: step('consented', open),
  closeCatenary: step('on', close),
  haul: onTrain({
    obstacles: (world, train) => when(driverOf(world, train).wait?.reason !== 'noPower', 'notSo', { id: train.number }),
    apply(run, train) {
      driverOf(run, train).hauledFromMs ??= run.nowMs + HAULING_MS;
      say(
        run,
        phrase('party.trafficControl'),
        `driver ${train.number}`,
        phrase('radio.dieselComing', { train: train.number }),
      );
    },
  }),
};

/** Does what is due, and returns the next time at which something is. */
export function workPower(run: RunningTraffic): number {
  let nextMs = Infinity;
  for (const outage of run.traffic.office.outages) {
    const [section] = sectionsOfOutage(run, outage);
    const isClear = section && !trackTruth(run, section).occupants.some((number) => findTrain(run, number));
    // A station that works itself takes its own steps.
    if (section && isAutomatic(run, section.station)) {
      if (outage.phase === 'requested' && isClear) advance(run, outage, 'ready', true);
      if (outage.phase === 'consented' && isClear) open(run, outage);
      if (outage.phase === 'on') close(run, outage);
    }
    if (outage.dueMs !== null && outage.dueMs <= run.nowMs) {
      const reached = outage.phase === 'ready' ? 'consented' : outage.phase === 'switchingOff' ? 'off' : 'on';
      advance(run, outage, reached);
      powerSays(
        run,
        outage,
        reached,
        ({ consented: 'openCatenary', off: undefined, on: 'closeCatenary' } as const)[reached],
      );
      alertAll(run);
      if (section) run.changed(section);
    }
    nextMs = Math.min(nextMs, outage.dueMs ?? Infinity);
  }
  return nextMs;
}
