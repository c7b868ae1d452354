/** Every way that a train can take to its destination, as steps from one place of waiting to the next. */
import { opposite, type LineEnd, type RoutePlan, type Section, type Signal, type Station } from '../../station/model';
import type { Schedule, Service } from '../../timetable/schedule';
import { firstSectionOf, signalAtEnd } from '../../timetable/places';
import { firstPart, straightOn } from '../../station/route-choice';
import { remembered } from '../../station/remembered';
import { needsOf, needsToEnter, partOf, partsOf, type Claim, type Part } from './claims';

/** A track holds a train with this much to spare. */
const SPARE_M = 20;

/** A call, joined with the start of the train that takes over its vehicles. */
interface Leg {
  station: Station;
  track?: Section;
  exit?: LineEnd;
}

export interface Step {
  plan?: RoutePlan;
  parts: Part[];
  needs: Claim[];
  /** Absent where the train leaves the layout, or is put away. */
  to?: Place;
  /** The train stops at the end of it, to turn back or for good. */
  stops: boolean;
  /** The train's own exit, where this step leads to another track of that line instead. */
  avoids?: LineEnd;
}

export class Place {
  private known?: Step[];

  constructor(
    private readonly ways: Ways,
    /** Absent at a buffer stop. A line's end stands for the neighbour beyond it. */
    readonly at: Signal | LineEnd | undefined,
    readonly leg: number,
  ) {}

  /** With none, the train stays here for good. */
  get steps(): Step[] {
    return (this.known ??= this.ways.stepsFrom(this));
  }

  /** On the open line a train has no choice, and going on never harms another. */
  get isForced(): boolean {
    return this.at?.kind === 'lineEnd' || this.at?.type === 'block';
  }
}

export const leadsTo = (signal: Signal | undefined, section: Section | undefined): boolean =>
  signal !== undefined && section !== undefined && firstPart(signal, section) !== undefined;

const leadsOut = (signal: Signal | undefined, exit: LineEnd) => leadsTo(signal, firstSectionOf(exit));

/** The other tracks to the same neighbour. */
export const otherTracksTo = (exit: LineEnd): LineEnd[] => {
  const neighbourOf = ({ line, departure }: LineEnd) => line.ends[departure]?.station ?? line.neighbour;
  return exit.station.lineEnds.filter((end) => end !== exit && neighbourOf(end) === neighbourOf(exit));
};

export class Ways {
  private readonly places = new Map<string, Place>();

  constructor(
    private readonly legs: Leg[],
    private readonly lengthM: number,
  ) {}

  /** The train waits there next, having made the calls before `leg`. */
  place(at: Signal | LineEnd | undefined, leg: number): Place {
    const key = `${at?.index} ${leg}`;
    const place = this.places.get(key) ?? new Place(this, at, leg);
    this.places.set(key, place);
    return place;
  }

  private legAt(station: Station, from: number): number {
    return this.legs.findIndex((leg, index) => index >= from && leg.station === station);
  }

  /** Whether the train has yet to stop at this signal's station, to turn back or for good. */
  mustStop(signal: Pick<Signal, 'station' | 'facing'>, from: number): boolean {
    const leg = this.legs[this.legAt(signal.station, from)];
    return leg !== undefined && leg.exit?.departure !== signal.facing;
  }

  /** Where it goes on from after that stop. */
  after(track: Section, from: number): Place | undefined {
    const leg = this.legAt(track.station, from);
    const exit = this.legs[leg]?.exit;
    return exit && this.place(signalAtEnd(track, exit.departure), leg);
  }

  private stoppingTracks({ station, track, exit }: Leg): Section[] {
    return station.elements.filter(
      (element): element is Section =>
        element.kind === 'section' &&
        (element === track || (element.trackNumber !== undefined && element.lengthM > this.lengthM + SPARE_M)) &&
        (!exit || leadsOut(signalAtEnd(element, exit.departure), exit)),
    );
  }

  /** The track on which a train that goes on from the signal would stop, if its own is out of reach. */
  spareTrack(signal: Signal, from: number): Section | undefined {
    const leg = this.legs[this.legAt(signal.station, from)];
    return leg && this.stoppingTracks(leg).find((track) => leadsTo(signal, track));
  }

  stepOver(plan: RoutePlan, from: number, stops: boolean, avoids?: LineEnd): Step {
    const { target, endSignal, from: signal } = plan;
    const leg = this.legAt(signal.station, from);
    const to = target.line
      ? this.beyond(target, signal, leg < 0 ? from : leg + 1)
      : stops
        ? this.after(target, from)
        : this.place(endSignal, from);
    return { plan, parts: partsOf(plan), needs: needsOf(plan), to, stops, avoids };
  }

  private beyond(block: Section, { facing }: Pick<Signal, 'facing'>, leg: number): Place | undefined {
    return block.line?.ends[facing] && this.place(signalAtEnd(block, facing), leg);
  }

  stepsFrom({ at, leg: from, isForced }: Place): Step[] {
    if (!at) return [];
    if (at.kind === 'lineEnd' || isForced) {
      const facing = at.kind === 'lineEnd' ? opposite(at.departure) : at.facing;
      const block = at.kind === 'signal' ? at.ahead.section : at.line.sections.at(facing === 'right' ? 0 : -1);
      if (!block) return [];
      const [parts, needs] = [[partOf(block, block.lengthM, facing)], needsToEnter(block, facing)];
      return [{ parts, needs, to: this.beyond(block, { facing }, from), stops: false }];
    }
    const leg = this.legs[this.legAt(at.station, from)];
    const steps = leg ? this.stepsToward(leg, at, from) : [];
    // A train without a timetable, or one that has been sent astray, runs straight on.
    return steps.length > 0
      ? steps
      : straightOn(at)
          .slice(0, 1)
          .map((plan) => this.stepOver(plan, from, false));
  }

  private stepsToward(leg: Leg, signal: Signal, from: number): Step[] {
    const { exit } = leg;
    const plans = straightOn(signal);
    if (exit?.departure === signal.facing) {
      const goesBy = ({ target, endSignal }: RoutePlan, end: LineEnd) =>
        target === firstSectionOf(end) || leadsOut(endSignal, end);
      return plans.flatMap((plan) => {
        if (goesBy(plan, exit)) return [this.stepOver(plan, from, false)];
        return otherTracksTo(exit).some((end) => goesBy(plan, end)) ? [this.stepOver(plan, from, false, exit)] : [];
      });
    }
    const tracks = this.stoppingTracks(leg);
    return plans.flatMap((plan) => [
      ...(tracks.includes(plan.target) ? [this.stepOver(plan, from, true)] : []),
      ...(tracks.some((track) => leadsTo(plan.endSignal, track)) ? [this.stepOver(plan, from, false)] : []),
    ]);
  }
}

function legsOf(schedule: Schedule, { calls, forms }: Service): Leg[] {
  const next = forms === undefined ? undefined : schedule.byNumber.get(forms);
  const [last, [start, ...onward] = []] = [calls.at(-1), next && legsOf(schedule, next)];
  return last && start ? [...calls.slice(0, -1), { ...last, exit: start.exit }, ...onward] : calls;
}

const waysOfService = remembered(
  (service: Service, schedule: Schedule) => new Ways(legsOf(schedule, service), service.performance.lengthM),
);
const waysOfOthers = remembered<Schedule, Ways>(() => new Ways([], 0));

export const waysOf = (schedule: Schedule, service: Service | undefined): Ways =>
  service ? waysOfService(service, schedule) : waysOfOthers(schedule);
