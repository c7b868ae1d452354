import type { Card, Showing, Wall } from '../connection/classroom-protocol';
import { ownerOf } from './attempts';
import type { Hall } from './hall';
import { callRoom, listingOf } from './rooms/placement';
import { readRoster } from './rooms/rosters';
import { assignmentsOf } from './store/assignments';
import { outcomesOf } from './store/results';
import { latestRuns, type StoredRun } from './store/runs';
import type { ClassRow } from './store/tables';

/** A room that is closed or does not answer has no cards, and the wall shows its desks as away. */
async function cardsIn(run: StoredRun, known: Record<string, string>): Promise<Record<string, Card>> {
  const listing = await listingOf(run);
  return listing ? callRoom(listing, 'cards', known).catch(() => ({})) : {};
}

/** `known` has, by trainee, the revision of the sketch that the wall shows. */
export async function wallOf({ db }: Hall, row: ClassRow, known: Record<string, string>): Promise<Wall> {
  const { trainees, current } = await readRoster(db, row.code);
  const runs = current ? await latestRuns(db, current.id) : new Map<string, StoredRun>();
  const cards = Object.assign(
    {},
    ...(await Promise.all([...runs.values()].map((run) => cardsIn(run, known)))),
  ) as Record<string, Card>;
  const outcomes = current ? await outcomesOf(db, current.id) : [];
  return {
    name: row.name,
    paused: row.paused === 1,
    closed: row.closed === 1,
    showing: row.showing ? (JSON.parse(row.showing) as Showing) : null,
    assignments: (await assignmentsOf(db, row.code)).map(({ id, kind, title }) => ({ id, kind, title })),
    current: current?.id ?? null,
    stations: current?.seating?.stations ?? null,
    desks: trainees.map(({ id, name, hand, paused }) => {
      const run = runs.get((current && ownerOf(current, id)) ?? '')?.id ?? null;
      const outcome = outcomes.find((ended) => ended.run === run && ended.trainee === id);
      return {
        id,
        name,
        hand: hand === 1,
        paused: paused === 1,
        place: current?.seating?.places[id] ?? null,
        run,
        outcome: outcome ? { passed: outcome.passed === 1, score: outcome.score } : null,
        card: cards[id] ?? null,
      };
    }),
  };
}
