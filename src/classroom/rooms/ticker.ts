/** A desk's clock is moved on this often. */
const TICK_MS = 250;
const SHARES = 10;

/** Ticks its members a tenth at a time: each share's changes go into one commit, and a command never waits for all. */
export class Ticker<Member extends { tick(): void }> {
  private readonly shares = Array.from({ length: SHARES }, () => new Set<Member>());

  constructor() {
    let turn = 0;
    setInterval(() => this.shares[turn++ % SHARES]?.forEach((member) => member.tick()), TICK_MS / SHARES).unref();
  }

  add(member: Member): void {
    this.shares.reduce((least, share) => (share.size < least.size ? share : least)).add(member);
  }

  delete(member: Member): boolean {
    return this.shares.some((share) => share.delete(member));
  }
}
