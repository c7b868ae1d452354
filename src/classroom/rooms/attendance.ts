import { isAutomatic } from '../../interlocking/access';
import { traineeOf } from '../rules/aliases';
import { holderOf } from '../rules/seating';
import type { Seating } from '../store/assignments';
import type { Play } from './play';

/** A whole line waits this long for one of its people. After that their stations work automatically. */
const WAIT_MS = 30_000;

/** Keeps the stations of a shared line with those of their holders who are there. */
export class Attendance {
  private readonly seenMs = new Map<string, number>();

  constructor(
    private readonly play: Play,
    private readonly owner: string,
  ) {
    const { posts } = play.world.traffic.shift;
    for (const station of play.world.layout.stations)
      if (!isAutomatic(play.world, station)) play.holders.set(station.id, traineeOf(posts[station.id] ?? ''));
  }

  /** Returns the trainee for whom the line waits, if there is one. */
  review(seating: Seating, present: Set<string>, wallMs: number): string | undefined {
    const { play, seenMs } = this;
    // With nobody there the clock stands anyway, and the first to come back must wait for the others.
    for (const trainee of play.holders.values())
      if (present.size === 0 || present.has(trainee) || !seenMs.has(trainee)) seenMs.set(trainee, wallMs);
    for (const station of play.world.layout.stations) {
      const [holder, seated] = [holderOf(seating, this.owner, station.id), play.holders.get(station.id)];
      const isThere = (trainee: string) =>
        present.has(trainee) || (trainee === seated && wallMs < (seenMs.get(trainee) ?? 0) + WAIT_MS);
      const wanted = holder !== undefined && isThere(holder) ? holder : undefined;
      if (wanted !== seated) play.seat(station, wanted);
    }
    return [...play.holders.values()].find((trainee) => !present.has(trainee));
  }
}
