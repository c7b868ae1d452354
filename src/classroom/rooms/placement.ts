/** Finds the room of a run, on whichever process it is, and has Colyseus place one where there is none. */
import { setTimeout as sleep } from 'node:timers/promises';
import { matchMaker } from '@colyseus/core';
import type { Seat } from '../../connection/classroom-protocol';
import { LIMITS } from '../limits';
import { messageOf, Refusal } from '../refusal';
import { findRun, type StoredRun } from '../store/runs';
import type { Database } from '../store/tables';
import { ROOM_NAME, type Claim, type RunRoom } from './room';
import type { Ticket } from './viewer';

const ATTEMPTS = 4;
const RETRY_MS = 100;
/** A room that has claimed a run is listed only once it has read it. */
const OPENING_POLLS = 10;

type Listing = Awaited<ReturnType<typeof matchMaker.createRoom>>;
type Remote = Pick<RunRoom, 'cards' | 'instruct' | 'end'>;

export async function listingOf({ room }: StoredRun): Promise<Listing | undefined> {
  return (room !== null && (await matchMaker.getRoomById(room))) || undefined;
}

export const callRoom = <Method extends keyof Remote>(
  { roomId }: Listing,
  method: Method,
  ...args: Parameters<Remote[Method]>
) => matchMaker.remoteRoomCall<Awaited<ReturnType<Remote[Method]>>>(roomId, method, args);

const opening = new Map<string, Promise<Listing>>();

function openRoom({ id, room }: StoredRun): Promise<Listing> {
  const claim: Claim = { run: id, before: room };
  const made = opening.get(id) ?? matchMaker.createRoom(ROOM_NAME, claim).finally(() => opening.delete(id));
  opening.set(id, made);
  return made;
}

/** `action` may be tried several times. */
export async function inRoomOf<T>(db: Database, id: string, action: (room: Listing) => Promise<T>): Promise<T> {
  let reason = '';
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const run = await findRun(db, id);
    if (!run) throw new Refusal(404, 'class.noRun');
    let listing = await listingOf(run);
    for (let poll = 0; !listing && attempt > 0 && poll < OPENING_POLLS; poll++)
      listing = await sleep(RETRY_MS).then(() => listingOf(run));
    try {
      return await action(listing ?? (await openRoom(run)));
    } catch (error) {
      reason = messageOf(error);
      if (listing && listing.processId !== matchMaker.processId)
        await matchMaker.healthCheckProcessId(listing.processId);
      // A room that has failed twice is given up. If it lives after all, the new one's claim ends it.
      if (listing && attempt > 0) await (listing as Partial<{ remove(): unknown }>).remove?.();
    }
  }
  throw new Refusal(503, 'class.unavailable', { reason });
}

export async function seatAt(db: Database, run: string, ticket: Ticket): Promise<Seat> {
  const { sessionId, room } = await inRoomOf(db, run, (listing) => matchMaker.reserveSeatFor(listing, ticket));
  const { name, roomId, processId, clients } = room;
  const listed = { name, roomId, processId, clients, maxClients: LIMITS.desksInClass * LIMITS.windowsAtDesk };
  return { run, reservation: { sessionId, room: listed } };
}
