/** The top bar's times against the times really taken. */
import type { Route } from '../../interlocking/state';
import { planOf, positionOf, signalRow } from './facts';
import { GUARD_MS, isConfirmed } from './full-lock';
import type { History, Watch } from './watch';

const LIES = ['+', '-', null];

/** Whether nothing has happened in this instant that could shorten a running time. */
export function isQuiet(watch: Watch): boolean {
  const { world, memory, survey, shown } = watch;
  const histories = memory.routes;
  const before = memory.circumstances;
  const ofSignal = (signal: Parameters<typeof signalRow>[1]) => {
    const { stopConfirmed, authorityPast, routes } = signalRow(watch, signal);
    return +stopConfirmed + 2 * +authorityPast + 4 * +(routes.length > 0 && shown.aspect(signal) !== 'stop');
  };
  const isHeldForOverrun = ({ overrunUntilMs }: Route) => world.nowMs < (overrunUntilMs ?? -Infinity);
  memory.circumstances = histories.some(({ cancelledMs }) => cancelledMs !== null)
    ? [
        ...survey.workedSignals.map(ofSignal),
        ...survey.points.map((points) => LIES.indexOf(positionOf(watch, points))),
        Object.values(world.interlocking.routes).filter(isHeldForOverrun).length,
      ]
    : [];
  const guardsEnding = histories.filter(({ closedMs, bar }) => closedMs === world.nowMs - GUARD_MS && !bar?.running);
  const running = histories.filter(({ bar }) => bar?.running);
  return (
    !watch.input &&
    memory.detectedAt !== memory.looks &&
    before.length === memory.circumstances.length &&
    before.every((value, at) => value === memory.circumstances[at]) &&
    guardsEnding.length === 0 &&
    running.length === 1
  );
}

/** The yellow time must be what RC then really starts with. */
export function checkForecast(watch: Watch, { bar, ...history }: History, route: Route | undefined): void {
  // A train can enter the route or its area in the very millisecond of the command.
  if (!bar || watch.memory.detectedAt === watch.memory.looks) return;
  const { from } = planOf(watch, history);
  const white = route ? watch.shown.barTime(from)?.text : 'RC 0:00';
  const yellow = `RC ${Math.floor(bar.seconds / 60)}:${String(bar.seconds % 60).padStart(2, '0')}`;
  watch.ledger.expect(
    'barTime',
    white === yellow || isConfirmed(watch, from),
    () => `${from.id} showed ${yellow}, and then ${white}`,
  );
}

/** A running time ends in the second in which it reaches 0:00: not later, and, if nothing has changed, not earlier. */
export function checkBar(watch: Watch, history: History, route: Route | undefined): void {
  const { world, shown, ledger } = watch;
  const { from } = planOf(watch, history);
  const time = route && signalRow(watch, from).routes.at(-1) === route.id ? shown.barTime(from) : undefined;
  if (history.bar?.running) {
    const lateMs = world.nowMs - history.bar.atMs - history.bar.seconds * 1000;
    if (!route || lateMs > 0)
      ledger.expect(
        'barTime',
        !route && lateMs > -1000 && lateMs <= 0,
        () => `${from.id} was ${lateMs} ms off its time`,
      );
  }
  const [, minutes, seconds] = /^RC (\d+):(\d\d)$/.exec(time?.text ?? '') ?? [];
  history.bar =
    minutes === undefined
      ? null
      : { seconds: Number(minutes) * 60 + Number(seconds), running: time?.color === 'white', atMs: world.nowMs };
}
