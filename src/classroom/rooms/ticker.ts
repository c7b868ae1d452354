/** A desk's clock is moved on this often. */
const TICK_MS = 250;
const SHARES = 10;

/** Ticks its members a tenth at a time: each share's changes go into one commit, and a command never waits for all. */
export class Ticker<Member extends { tick(): void }> {
  private readonly shares = Array.from({ length: SHARES }, () => new Set<Member>());

  constructor() {
    const turnNow = () => Math.floor((performance.now() * SHARES) / TICK_MS);
    let turn = turnNow();
    // By the wall's clock: a busy process fires its timers late, and ten late turns would add up.
    setInterval(() => {
      const last = turnNow();
      for (turn = Math.max(turn, last - SHARES); turn < last; turn++)
        for (const member of this.shares[turn % SHARES] ?? []) member.tick();
    }, TICK_MS / SHARES).unref();
  }

  add(member: Member): void {
    this.shares.reduce((least, share) => (share.size < least.size ? share : least)).add(member);
  }

  delete(member: Member): boolean {
    return this.shares.some((share) => share.delete(member));
  }
}
