/** The drawing as steps that meet. Unlike a layout it can be had of any drawing, however unfinished, and at once. */
import { minus, parsePoint, samePoint } from '../station/grid';
import type { GridPoint } from '../station/model';
import { stepsOf, type Step } from '../station/polylines';
import type { Entry, Plan } from './plan';

export interface Rail {
  index: number;
  step: Step;
  section: Entry<'sections'>;
}

/** Plain track between two junctions, signals or ends. */
export interface Run {
  points: GridPoint[];
  rails: Rail[];
}

export const isLevel = ({ step: [a, b] }: Rail): boolean => a.y === b.y;
export const farEnd = ({ step: [a, b] }: Rail, point: GridPoint): GridPoint => (samePoint(a, point) ? b : a);
export const headingOf = (rail: Rail, point: GridPoint): GridPoint => minus(farEnd(rail, point), point);

export interface Meeting {
  point: GridPoint;
  rails: Rail[];
}

/** Numbers, since a large station looks up tens of thousands of points for each edit. */
const ROWS = 2 ** 19;
const keyOf = ({ x, y }: GridPoint) => x * ROWS + y;
const middleOf = ([a, b]: Step) => keyOf(a) + keyOf(b);

export class Topology {
  /** Of track that is drawn twice, the first counts. */
  readonly rails: Rail[] = [];
  readonly meetings: Meeting[] = [];
  readonly drawnSteps = new Map<Entry<'sections'>, number>();
  private readonly byMiddle = new Map<number, Rail>();
  private readonly byPoint = new Map<number, Meeting>();
  private readonly signals = new Map<number, Entry<'signals'>[]>();
  private readonly links = new Map<number, GridPoint>();

  constructor(plan: Plan) {
    for (const section of plan.sections) {
      const steps = stepsOf(section.draw);
      this.drawnSteps.set(section, steps.length);
      for (const step of steps) this.lay({ index: this.rails.length, step, section });
    }
    for (const signal of plan.signals) {
      const point = parsePoint(signal.at);
      this.signals.set(keyOf(point), [...this.signalsAt(point), signal]);
    }
    for (const [from, to] of plan.links.map((link) => [parsePoint(link.from), parsePoint(link.to)] as const))
      this.links.set(keyOf(from), to).set(keyOf(to), from);
  }

  private lay(rail: Rail): void {
    if (this.railOn(rail.step)) return;
    this.rails.push(rail);
    this.byMiddle.set(middleOf(rail.step), rail);
    for (const point of rail.step) {
      const meeting = this.byPoint.get(keyOf(point));
      if (meeting) meeting.rails.push(rail);
      else this.byPoint.set(keyOf(point), this.meetings[this.meetings.push({ point, rails: [rail] }) - 1] as Meeting);
    }
  }

  /** The rail on that step, or on the diagonal that crosses it. */
  railOn = (step: Step): Rail | undefined => this.byMiddle.get(middleOf(step));
  railsAt = (point: GridPoint): Rail[] => this.byPoint.get(keyOf(point))?.rails ?? [];
  signalsAt = (point: GridPoint): Entry<'signals'>[] => this.signals.get(keyOf(point)) ?? [];
  linkFrom = (point: GridPoint): GridPoint | undefined => this.links.get(keyOf(point));
  isJunction = (point: GridPoint): boolean => this.railsAt(point).length > 2;
  isLooseEnd = (point: GridPoint): boolean => this.railsAt(point).length === 1 && !this.linkFrom(point);
  /** Track of one section runs through, and no signal stands there. */
  isPlain = ({ point, rails }: Meeting): boolean =>
    rails.length === 2 && rails[0]?.section === rails[1]?.section && !this.signals.has(keyOf(point));

  /** The rails to the left and to the right of a junction. */
  sidesAt(point: GridPoint): [Rail[], Rail[]] {
    const on = (x: number) => this.railsAt(point).filter((rail) => headingOf(rail, point).x === x);
    return [on(-1), on(1)];
  }

  /** The rail through a cell, if it is level. */
  levelIn = ({ x, y }: GridPoint): Rail | undefined =>
    this.railOn([
      { x, y },
      { x: x + 1, y },
    ]);

  runFrom(start: GridPoint, first: Rail): Run {
    const run: Run = { points: [start], rails: [] };
    for (let rail: Rail | undefined = first, point = start; rail;) {
      point = farEnd(rail, point);
      run.rails.push(rail);
      run.points.push(point);
      const isPlain =
        this.railsAt(point).length === 2 && this.signalsAt(point).length === 0 && !samePoint(point, start);
      rail = isPlain ? this.railsAt(point).find((other) => other !== rail) : undefined;
    }
    return run;
  }

  /** The rail on which a train comes up to a signal. */
  rearOf({ at, facing }: Entry<'signals'>): Rail | undefined {
    const point = parsePoint(at);
    const back = { left: [1, 0], right: [-1, 0], up: [0, 1], down: [0, -1] }[facing];
    return this.railsAt(point).find((rail) => {
      const { x, y } = headingOf(rail, point);
      return x * (back[0] ?? 0) + y * (back[1] ?? 0) > 0;
    });
  }
}

const cache = new WeakMap<Plan, Topology>();

export const rememberTopology = (plan: Plan, topology: Topology): void => void cache.set(plan, topology);

/** For a plan that is no longer changed. */
export function topologyOf(plan: Plan): Topology {
  const topology = cache.get(plan) ?? new Topology(plan);
  cache.set(plan, topology);
  return topology;
}
