import type { Route, RouteId } from '../interlocking/state';
import type { Input } from '../simulation/input';
import type { World } from '../simulation/world';
import type { ElementId, RoutePlan, Section } from '../station/model';
import { isForTrain, isOrdinary, isSuspect, must, planOf, sectionRow, sectionsInRear, type Shown } from './facts';
import type { Ledger } from './rules';

// The letter's times, written down a second time on purpose.
const [GUARD_MS, TRAIN_MS, SHUNT_MS] = [22_000, 180_000, 60_000];

/** What the checker has seen of one route. */
interface History {
  plan: RoutePlan;
  setMs: number;
  forTrain: boolean;
  ordinary: boolean;
  held: ElementId[];
  /** The last instant at which its signal let a movement in. */
  openUntilMs: number | null;
  isOpen: boolean;
  /** Something was in its area while that counted, and nothing that could lift the lock has happened since. */
  mustHold: boolean;
  reachesLine: boolean;
  cancelledMs: number | null;
  emergencyFromMs: Map<ElementId, number>;
  wasEntered: boolean;
  bar?: { seconds: number; running: boolean; atMs: number };
}

/** When locks are released: by the letter's times, and as the bar said. */
export class ReleaseChecker {
  private readonly histories = new Map<RouteId, History>();
  private lastCircumstances = '';
  private justConfirmed: unknown;
  /** A confirmation that ends as its signal opens was still in force earlier in that instant. */
  private confirmedBefore: string[] = [];
  private openBefore = new Set<RouteId>();
  private authorityBefore: string[] = [];

  constructor(
    private readonly world: World,
    private readonly shown: Shown,
    private readonly ledger: Ledger,
  ) {}

  observe(input: Input | undefined): void {
    const { routes } = this.world.interlocking;
    this.justConfirmed = input && 'field' in input && input.field === 'rbcConfirmsStop' ? input.on : undefined;
    const circumstances = this.circumstances();
    const gone = [...this.histories.keys()].filter((id) => !routes[id]);
    const isQuiet = !input && gone.length === 1 && circumstances === this.lastCircumstances;
    const guardEnds = [...this.histories.values()].filter(
      ({ openUntilMs, isOpen }) => !isOpen && openUntilMs === this.world.nowMs - GUARD_MS,
    );
    const cancelled = input && 'cmd' in input && input.cmd === 'RC' ? input.on : undefined;
    for (const [id, history] of this.histories) {
      const route = routes[id];
      const isNewest = [...this.histories.values()].findLast(({ plan }) => plan.from === history.plan.from) === history;
      if (history.isOpen) history.openUntilMs = this.world.nowMs;
      if (isNewest && cancelled === history.plan.from.id) this.checkForecast(history, route);
      this.checkRelease(history, route, input);
      if (!route && isQuiet && history.bar?.running && guardEnds.every((other) => other === history))
        this.checkDeadline(history, true);
      if (!route) this.histories.delete(id);
    }
    for (const route of Object.values(routes)) this.follow(route);
    this.lastCircumstances = circumstances;
    this.openBefore = new Set([...this.histories].filter(([, { isOpen }]) => isOpen).map(([id]) => id));
    const { signals } = this.world.interlocking;
    const ids = Object.keys(signals) as ElementId[];
    this.confirmedBefore = ids.filter((id) => signals[id]?.stopConfirmed);
    this.authorityBefore = ids.filter((id) => signals[id]?.authorityPast);
  }

  /** While this stays the same and no guard ends, nothing has happened that could shorten a running time. */
  private circumstances(): string {
    if (![...this.histories.values()].some(({ cancelledMs, bar }) => cancelledMs !== null || bar)) return '';
    const { counters, signals, points } = this.world.interlocking;
    const ofSignals = Object.values(signals).map(
      ({ stopConfirmed, authorityPast }) => +stopConfirmed + 2 * +authorityPast,
    );
    const open = [...this.histories.values()].map(({ plan }) => this.shown.aspect(plan.from));
    return [
      counters.detections,
      ofSignals.join(''),
      open.join(),
      Object.values(points).filter(({ running }) => running).length,
    ].join();
  }

  private follow(route: Route): void {
    const { world, shown } = this;
    const plan = planOf(world, route);
    const fresh = {
      openUntilMs: null,
      isOpen: false,
      mustHold: false,
      reachesLine: false,
      cancelledMs: null,
      wasEntered: false,
    };
    const history: History = this.histories.get(route.id) ?? {
      ...fresh,
      plan,
      setMs: world.nowMs,
      forTrain: isForTrain(route),
      ordinary: isOrdinary(route),
      held: [],
      emergencyFromMs: new Map(),
    };
    this.histories.set(route.id, history);
    history.held = [...route.held];
    const isNewest = must(world.interlocking.signals[plan.from.id]).routes.at(-1) === route.id;
    history.isOpen = isNewest && shown.aspect(plan.from) !== 'stop';
    if (history.isOpen) history.openUntilMs = world.nowMs;
    if (route.cancelledAtMs === null) history.cancelledMs = null;
    history.wasEntered ||= plan.sections.some((section) => sectionRow(world, section).occupied);
    for (const id of route.held) {
      if (sectionRow(world, { id }).nuzDueMs === null) history.emergencyFromMs.delete(id);
      else if (!history.emergencyFromMs.has(id)) history.emergencyFromMs.set(id, world.nowMs);
    }
    this.followArea(history);

    if (history.bar?.running) this.checkDeadline(history, false);
    const time = isNewest ? shown.barTime(plan.from) : undefined;
    const [, minutes, seconds] = /^RC (\d+):(\d\d)$/.exec(time?.text ?? '') ?? [];
    history.bar =
      minutes === undefined
        ? undefined
        : { seconds: Number(minutes) * 60 + Number(seconds), running: time?.color === 'white', atMs: world.nowMs };
  }

  private guardOf({ plan, forTrain }: History): number {
    return forTrain && plan.from.station.etcs && plan.from.station.interlocking === 'electronic' ? GUARD_MS : 0;
  }

  private areaOf({ plan: { from }, forTrain }: History, shown = this.shown, countsAuthority = true): Section[] {
    const { station } = from;
    const isShort =
      station.shortenApproach &&
      station.etcs &&
      station.interlocking === 'electronic' &&
      !(countsAuthority && must(this.world.interlocking.signals[from.id]).authorityPast);
    return [
      ...sectionsInRear(
        this.world,
        shown,
        from,
        !forTrain ? from.shuntApproachLengthM : isShort ? from.sightingLengthM : from.approachLengthM,
      ),
    ];
  }

  private followArea(history: History): void {
    const area = this.areaOf(history);
    const counts =
      history.isOpen ||
      (history.openUntilMs !== null && this.world.nowMs < history.openUntilMs + this.guardOf(history));
    history.reachesLine = area.some(({ line }) => line);
    if (
      counts &&
      (area.some((section) => isSuspect(this.world, section)) ||
        (history.forTrain && history.plan.from.permanentFullLock))
    )
      history.mustHold = true;
    if (this.mayLift(history, area)) history.mustHold = false;
  }

  /** A confirmation can come and go within one instant, if a new route opens the signal; what came before, or the train's authority, still shows it. */
  private isConfirmed(id: ElementId): boolean {
    const { interlocking, etcs, nowMs } = this.world;
    const { stopConfirmed, routes } = must(interlocking.signals[id]);
    const isRenewed = routes.some((route) => !this.histories.has(route) || this.histories.get(route)?.setMs === nowMs);
    return (
      stopConfirmed ||
      (isRenewed &&
        (this.justConfirmed === id ||
          this.confirmedBefore.includes(id) ||
          Object.values(etcs.units).some(
            ({ received, radioFailed }) => received.authority?.endsAt === id && !radioFailed,
          )))
    );
  }

  /** Deliberately generous: it asks only for what every reading of clause A.3 needs. */
  private mayLift({ plan: { from }, forTrain }: History, area: Section[]): boolean {
    if (from.station.interlocking !== 'electronic') return false;
    if (forTrain && this.isConfirmed(from.id)) return true;
    if (area.some((section) => isSuspect(this.world, section))) return false;
    const confirmedInRear =
      forTrain &&
      from.station.elements.some(
        ({ kind, id }) => kind === 'signal' && (this.isConfirmed(id) || this.confirmedBefore.includes(id)),
      );
    return confirmedInRear || area.every(({ detection }) => detection === 'PCN');
  }

  private checkRelease(history: History, route: Route | undefined, input: Input | undefined): void {
    const { world, ledger } = this;
    const { plan, forTrain, cancelledMs, openUntilMs, emergencyFromMs } = history;
    const { etcs, interlocking } = plan.from.station;
    const name = () => `the route from ${plan.from.id}`;
    for (const id of history.held.filter((held) => !route?.held.includes(held))) {
      const fromMs = emergencyFromMs.get(id);
      if (fromMs !== undefined)
        ledger.expect('emergencyTime', world.nowMs >= fromMs + TRAIN_MS + (etcs ? GUARD_MS : 0), () => id);
      const byCommand = history.ordinary
        ? cancelledMs !== null || fromMs !== undefined
        : input !== undefined && 'cmd' in input && input.cmd === 'RNZ';
      const byMovement =
        history.ordinary &&
        history.wasEntered &&
        (id === plan.target.id || !sectionRow(world, { id }).occupied || history.isOpen);
      ledger.expect('releaseHasCause', byCommand || byMovement, () => `${id} of ${name()}`);
    }
    if (route || cancelledMs === null) return;

    // A signal that clears or an authority that is given in this instant may follow the release, and widens no area.
    const aspect: Shown['aspect'] = (signal) => {
      const newest = must(world.interlocking.signals[signal.id]).routes.at(-1);
      return newest && this.openBefore.has(newest) ? this.shown.aspect(signal) : 'stop';
    };
    const area = this.areaOf(history, { ...this.shown, aspect }, this.authorityBefore.includes(plan.from.id));
    const guardEndMs = (openUntilMs ?? -Infinity) + this.guardOf(history);
    if (history.mustHold && !this.mayLift(history, area)) {
      const delayMs = !forTrain ? SHUNT_MS : TRAIN_MS + (etcs && interlocking !== 'electronic' ? GUARD_MS : 0);
      ledger.expect('fullLockTime', world.nowMs >= Math.max(cancelledMs, guardEndMs) + delayMs, name);
    } else if (
      history.reachesLine &&
      area.some(({ line }) => line) &&
      this.guardOf(history) > 0 &&
      !this.isConfirmed(plan.from.id)
    ) {
      ledger.expect('guardTime', world.nowMs >= guardEndMs, name);
    }
  }

  /** The yellow time must be what RC then really starts with. */
  private checkForecast(history: History, route: Route | undefined): void {
    const { bar, plan } = history;
    history.cancelledMs = this.world.nowMs;
    if (!bar) return;
    const white = route ? this.shown.barTime(plan.from)?.text : 'RC 0:00';
    const yellow = `RC ${Math.floor(bar.seconds / 60)}:${String(bar.seconds % 60).padStart(2, '0')}`;
    const confirmedMeanwhile = this.isConfirmed(plan.from.id);
    this.ledger.expect(
      'barTime',
      white === yellow || confirmedMeanwhile,
      () => `${plan.from.id} showed ${yellow}, and then ${white}`,
    );
  }

  /** A running time ends in the second in which it reaches 0:00: not later, and, if nothing has changed, not earlier. */
  private checkDeadline({ bar, plan }: History, released: boolean): void {
    if (!bar) return;
    const lateMs = this.world.nowMs - bar.atMs - bar.seconds * 1000;
    if (released || lateMs > 0)
      this.ledger.expect(
        'barTime',
        released && lateMs > -1000 && lateMs <= 0,
        () => `${plan.from.id} was ${lateMs} ms off its time`,
      );
  }
}
