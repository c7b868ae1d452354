const LONG_PRESS_MS = 500;
/** A finger that has moved less than this has not moved. */
const SLOP_PX = 10;

type Place = [x: number, y: number];

export interface TouchHandlers {
  tap(place: Place): void;
  longPress(place: Place): void;
  pan(dx: number, dy: number): void;
  scale(factor: number, ...around: Place): void;
}

const middleOf = (places: Place[]): Place => [
  places.reduce((sum, [x]) => sum + x, 0) / places.length,
  places.reduce((sum, [, y]) => sum + y, 0) / places.length,
];
const spreadOf = ([a, b]: Place[]) => (a && b ? Math.hypot(a[0] - b[0], a[1] - b[1]) : 0);

/** Tells a tap from a long press, a drag and a pinch. */
export class Touches {
  private readonly fingers = new Map<number, Place>();
  /** The one finger that is down has neither moved nor been held. */
  private isTap = false;
  private isHeld = false;
  private timer?: ReturnType<typeof setTimeout>;

  down(id: number, place: Place, handlers: TouchHandlers): void {
    this.fingers.set(id, place);
    clearTimeout(this.timer);
    [this.isTap, this.isHeld] = [this.fingers.size === 1, false];
    if (!this.isTap) return;
    this.timer = setTimeout(() => {
      [this.isTap, this.isHeld] = [false, true];
      handlers.longPress(place);
    }, LONG_PRESS_MS);
  }

  move(id: number, place: Place, handlers: TouchHandlers): void {
    const from = this.fingers.get(id);
    if (!from || this.isHeld || (this.isTap && spreadOf([from, place]) < SLOP_PX)) return;
    this.isTap = false;
    clearTimeout(this.timer);
    const before = [...this.fingers.values()];
    const after = [...this.fingers.set(id, place).values()];
    const [[fromX, fromY], [toX, toY]] = [middleOf(before), middleOf(after)];
    handlers.pan(toX - fromX, toY - fromY);
    if (spreadOf(before) > 0) handlers.scale(spreadOf(after) / spreadOf(before), toX, toY);
  }

  /** Without handlers, the touch was cancelled. */
  up(id: number, handlers?: TouchHandlers): void {
    const place = this.fingers.get(id);
    this.fingers.delete(id);
    clearTimeout(this.timer);
    if (place && this.isTap) handlers?.tap(place);
    this.isTap = false;
  }
}
