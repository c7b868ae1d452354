import FlatQueue from 'flatqueue';

/** Deadlines, at most one for each key. It is rebuilt from the state, so it is never stored. */
export class Agenda<Key> {
  private readonly due = new Map<Key, number>();
  /** May hold outdated entries, which `due` exposes. */
  private readonly queue = new FlatQueue<Key>();

  set(key: Key, atMs: number): void {
    if (this.due.get(key) === atMs) return;
    this.due.set(key, atMs);
    if (atMs < Infinity) this.queue.push(key, atMs);
  }

  bringForward(key: Key, atMs: number): void {
    if (atMs < (this.due.get(key) ?? Infinity)) this.set(key, atMs);
  }

  nextMs(): number {
    for (let key = this.queue.peek(); key !== undefined; key = this.queue.peek()) {
      const atMs = this.queue.peekValue();
      if (atMs !== undefined && this.due.get(key) === atMs) return atMs;
      this.queue.pop();
    }
    return Infinity;
  }

  takeDue(nowMs: number): Key[] {
    const keys: Key[] = [];
    while (this.nextMs() <= nowMs) {
      const key = this.queue.pop() as Key;
      this.due.delete(key);
      keys.push(key);
    }
    return keys;
  }
}
