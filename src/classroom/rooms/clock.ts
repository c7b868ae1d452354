import type { Progress } from '../store/runs';
import type { Play } from './play';

/** No run keeps the process to itself for longer than this at a time. */
export const SLICE_MS = 8;
/** A longer gap between two ticks is the server's fault, so it is not taken from the trainee. */
const MAX_GAP_MS = 2000;

/** Turns the time of the wall into simulated time. */
export class Clock {
  private wallMs = performance.now();
  private owedMs = 0;

  constructor(
    private readonly play: Play,
    private readonly progress: Progress,
  ) {}

  catchUp(isRunning: boolean): void {
    const { play } = this;
    const { speed } = this.progress.pace;
    const wallMs = performance.now();
    const earnedMs = (wallMs - this.wallMs) * speed;
    this.wallMs = wallMs;
    this.owedMs = isRunning ? Math.min(this.owedMs + earnedMs, MAX_GAP_MS * speed) : 0;
    if (this.owedMs < 1) return;
    const fromMs = play.world.nowMs;
    play.advanceTo(fromMs + Math.floor(this.owedMs), wallMs + SLICE_MS);
    this.owedMs -= play.world.nowMs - fromMs;
  }
}
