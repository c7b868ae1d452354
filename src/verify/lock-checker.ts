import type { RouteId } from '../interlocking/state';
import type { Input } from '../simulation/input';
import type { World } from '../simulation/world';
import type { Direction, LineTrack, Points, Position, RoutePlan, Section, Segment, Signal } from '../station/model';
import { isForTrain, isOrdinary, must, planOf, sectionRow, type Shown } from './facts';
import type { Ledger } from './rules';

interface PointsMemory {
  position: Position;
  occupied: boolean;
  lockedByHand: boolean;
}

/** Locks, points, signals and lines, as they stand at each instant. */
export class LockChecker {
  private readonly points = new Map<Points, PointsMemory>();
  private readonly blockSignals: Signal[] = [];
  private readonly workedSignals: Signal[] = [];
  private readonly directions = new Map<LineTrack, Direction>();
  private routesBefore = new Set<RouteId>();

  constructor(
    private readonly world: World,
    private readonly shown: Shown,
    private readonly ledger: Ledger,
  ) {
    for (const element of world.layout.elements.values()) {
      if (element.kind === 'points')
        this.points.set(element, { position: element.start, occupied: false, lockedByHand: false });
      if (element.kind === 'signal') (element.type === 'block' ? this.blockSignals : this.workedSignals).push(element);
    }
    for (const line of world.layout.lines) this.directions.set(line, line.startDirection);
  }

  observe(input: Input | undefined): void {
    this.checkSections();
    this.checkPoints(input);
    this.checkLines();
    for (const signal of this.workedSignals) if (this.shown.aspect(signal) !== 'stop') this.checkSignal(signal);
    this.routesBefore = new Set(Object.keys(this.world.interlocking.routes) as RouteId[]);
  }

  private checkSections(): void {
    const routes = Object.values(this.world.interlocking.routes);
    const held = routes.flatMap((route) => route.held);
    if (routes.length > 1)
      this.ledger.expect('oneRoutePerSection', new Set(held).size === held.length, () => held.join(', '));
  }

  private checkPoints(input: Input | undefined): void {
    const { world, ledger } = this;
    for (const [points, before] of this.points) {
      const { position } = must(world.field.points[points.id]);
      const { occupied } = sectionRow(world, points.section);
      if (position !== before.position) {
        // A route locked in this very instant may have thrown them itself.
        const holder = Object.values(world.interlocking.routes).find((route) => {
          const plan = planOf(world, route);
          const locks = [...plan.points, ...plan.flankPoints].filter(
            (lock) => lock.points === points && lock.position !== position,
          );
          return isOrdinary(route)
            ? locks.some(({ section }) => route.held.includes(section.id))
            : this.routesBefore.has(route.id) && locks.length > 0;
        });
        ledger.expect(
          'pointsUnderLock',
          !holder && !(before.lockedByHand && must(world.interlocking.points[points.id]).lockedByHand),
          () => `points ${points.id}`,
        );
        const isEmergency = input !== undefined && 'cmd' in input && input.cmd.startsWith('NS');
        ledger.expect('pointsUnderVehicle', isEmergency || !(occupied && before.occupied), () => `points ${points.id}`);
      }
      before.position = position;
      before.occupied = occupied;
      before.lockedByHand = must(world.interlocking.points[points.id]).lockedByHand;
    }
  }

  private checkLines(): void {
    const { world, ledger } = this;
    for (const [line, before] of this.directions) {
      const { direction } = must(world.interlocking.lines[line.id]);
      if (direction === before) continue;
      this.directions.set(line, direction);
      const opposed = Object.values(world.interlocking.routes).some((route) => {
        const { target, from } = planOf(world, route);
        return target.line === line && from.facing === before && this.routesBefore.has(route.id);
      });
      // A neighbour turns the line and sends its train in one instant.
      const isEntering = (number: string) => {
        const journey = world.traffic.journeys[number];
        return journey?.enteredMs === world.nowMs && world.field.trains[number]?.direction === direction;
      };
      const isFree = (section: Section) =>
        !sectionRow(world, section).occupied || must(world.field.sections[section.id]).occupants.some(isEntering);
      ledger.expect('lineDirection', !opposed && line.sections.every(isFree), () => line.id);
    }
    for (const signal of this.blockSignals) {
      const { section } = signal.ahead;
      const isBarred = sectionRow(world, section).occupied || this.directions.get(must(section.line)) !== signal.facing;
      if (isBarred) ledger.expect('blockSignal', this.shown.aspect(signal) === 'stop', () => signal.id);
    }
  }

  private checkSignal(signal: Signal): void {
    const { world } = this;
    const route = Object.values(world.interlocking.routes).findLast(
      (candidate) => planOf(world, candidate).from === signal,
    );
    // For a call-on or an emergency route the operator has confirmed what is unmet.
    if (route && (route.callOnUntilMs !== null || !isOrdinary(route))) return;
    const unmet = route
      ? this.unmetCondition(planOf(world, route), route.id, isForTrain(route), route.mode === 'VCRP')
      : 'it has no route';
    this.ledger.expect('clearSignal', unmet === undefined, () => `${signal.id}: ${unmet}`);
  }

  private unmetCondition(plan: RoutePlan, id: RouteId, forTrain: boolean, onSight: boolean): string | undefined {
    const { world } = this;
    const { interlocking, field } = world;
    const liesAt = (points: Points, position: Position) => {
      const truth = must(field.points[points.id]);
      return truth.position === position && truth.arrivesAtMs === null && truth.supervised;
    };
    // The way is followed as the points really lie, and not read from the locking table.
    const way: Section[] = [];
    let segment: Segment | undefined = plan.from.rear;
    while (segment && segment !== plan.segments.at(-1)) {
      segment = segment.next[plan.from.facing].find(({ settings }) =>
        settings.every(({ points, position }) => liesAt(points, position)),
      )?.segment;
      if (segment) way.push(segment.section);
    }
    if (!segment) return 'the points do not lead to its target';
    if (way.some((section) => sectionRow(world, section).lockedBy !== id)) return 'a section is not locked for it';

    // A shunt movement that is passing the signal occupies its own route.
    const mustBeFree = forTrain
      ? way.filter((section) => !(onSight && section === plan.target))
      : sectionRow(world, plan.from.ahead.section).occupied
        ? []
        : way.filter((section) => section !== plan.target);
    const taken = [...mustBeFree, ...plan.fouling].find((section) => sectionRow(world, section).occupied);
    if (taken) return `${taken.id} is occupied`;
    if (forTrain && mustBeFree.some((section) => sectionRow(world, section).lossOfShunt))
      return 'a loss of shunt is recorded';
    if (plan.flankPoints.some(({ points, position }) => !liesAt(points, position)))
      return 'flank points are out of position';
    if (plan.flankSignals.some(({ signal }) => this.shown.aspect(signal) !== 'stop'))
      return 'a flank signal is not at stop';
    if (plan.codedCircuits.some((circuit) => must(interlocking.detectors[circuit.id]).occupied))
      return 'a coded circuit is occupied';
    if (must(interlocking.signals[plan.from.id]).blocked) return 'it is blocked';
    const line = plan.target.line && must(interlocking.lines[plan.target.line.id]);
    return line && (line.direction !== plan.from.facing || line.banned[plan.from.facing])
      ? 'the line is not open to it'
      : undefined;
  }
}
