/** What the rooms of a class know about it. A process reads that once for all of them, whenever it is told to. */
import { matchMaker } from '@colyseus/core';
import { findAssignment, type Assignment } from '../store/assignments';
import { findClass, traineesOf } from '../store/classes';
import type { ClassRow, Database, TraineeRow } from '../store/tables';

/** In case a word between processes is lost. */
const REREAD_MS = 10_000;
const TOPIC = 'jop:class-changed';

export interface Roster {
  /** Absent once it is deleted. */
  class?: ClassRow;
  trainees: TraineeRow[];
  current?: Assignment;
}

export async function readRoster(db: Database, code: string): Promise<Roster> {
  const row = await findClass(db, code);
  return {
    class: row,
    trainees: await traineesOf(db, code),
    current: await findAssignment(db, row?.assignment ?? null),
  };
}

interface Watched {
  listeners: Set<(roster: Roster) => void>;
  reading: Promise<void>;
  /** A reading that has not begun yet serves everybody who asks for one. */
  queued?: Promise<void>;
}

export class Rosters {
  private readonly watched = new Map<string, Watched>();

  constructor(private readonly db: Database) {}

  async listen(): Promise<void> {
    const reread = (code: string) => void this.reread(code).catch(() => undefined);
    setInterval(() => [...this.watched.keys()].forEach(reread), REREAD_MS).unref();
    await matchMaker.presence.subscribe(TOPIC, ([code, from]: [string, string]) => {
      if (from !== matchMaker.processId) reread(code);
    });
  }

  watch(code: string, listener: (roster: Roster) => void): () => void {
    const watched = this.watched.get(code) ?? { listeners: new Set(), reading: Promise.resolve() };
    this.watched.set(code, watched);
    watched.listeners.add(listener);
    return () => {
      if (watched.listeners.delete(listener) && watched.listeners.size === 0) this.watched.delete(code);
    };
  }

  async changed(code: string): Promise<void> {
    void matchMaker.presence.publish(TOPIC, [code, matchMaker.processId]);
    await this.reread(code);
  }

  async reread(code: string): Promise<void> {
    const watched = this.watched.get(code);
    if (!watched) return;
    if (!watched.queued) {
      watched.queued = watched.reading.then(async () => {
        watched.queued = undefined;
        const roster = await readRoster(this.db, code);
        for (const listener of watched.listeners) listener(roster);
      });
      watched.reading = watched.queued.catch(() => undefined);
    }
    await watched.queued;
  }
}
