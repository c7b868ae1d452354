import type { RunningTraffic } from '../driver/state';
import { workPower } from '../office/catenary';
import { watchDeadlock } from '../office/deadlock';
import { workLocally } from '../office/local-work';
import { workNeighbours } from '../office/neighbours';
import { workRbcMaintainer } from '../office/rbc-maintainer';
import { followShift, needsFollowing, nextWordMs } from '../office/shift/work';
import { workStaff } from '../office/staff';
import { workTermini } from '../office/termini';

/** Gives everybody but the drivers a turn, in a fixed order. */
export class OfficeRound {
  /** When one of them next has something to do by the clock. */
  nextMs = Infinity;
  private neighboursMs = Infinity;
  private areNeighboursAwake = true;

  constructor(private readonly run: RunningTraffic) {}

  wakeNeighbours(): void {
    this.areNeighboursAwake = true;
  }

  work(): void {
    const { run } = this;
    this.nextMs = Math.min(
      workStaff(run),
      workRbcMaintainer(run),
      followShift(run),
      this.workNeighbours(),
      nextWordMs(run),
      workTermini(run),
      watchDeadlock(run),
      workLocally(run),
      workPower(run),
    );
  }

  /** Without the messages of D1 they go by the clock and by their own lines, whatever happens further in. */
  private workNeighbours(): number {
    if (this.areNeighboursAwake || this.neighboursMs <= this.run.nowMs || needsFollowing(this.run)) {
      this.areNeighboursAwake = false;
      this.neighboursMs = workNeighbours(this.run);
    }
    return this.neighboursMs;
  }
}
