import { Room, type Client } from '@colyseus/core';
import { MESSAGE, type Card } from '../../connection/classroom-protocol';
import type { Result } from '../../simulation/input';
import { applyPatch } from '../../simulation/patch';
import { upgradeRun } from '../../simulation/upgrade';
import { copyOf, initialState } from '../../simulation/world';
import { withNames } from '../rules/aliases';
import { roleIn } from '../rules/permissions';
import { findAssignment } from '../store/assignments';
import { claimRun, headOf, pagesOf, type Reply, type StoredRun } from '../store/runs';
import type { Database } from '../store/tables';
import type { Writer } from '../store/writer';
import { cardOf } from './card';
import { Play } from './play';
import { readRoster, type Rosters } from './rosters';
import { Session } from './session';
import { sharedStage } from './stages';
import { Standing } from './standing';
import type { Ticker } from './ticker';
import type { Socket, Ticket, Viewer } from './viewer';

export const ROOM_NAME = 'run';
/** Pings go out each second, so this many unanswered ones stop the clock within three. */
const SILENT_PINGS = 2;

export interface Services {
  db: Database;
  writer: Writer;
  rosters: Rosters;
  sessions: Ticker<Session>;
}

export interface Claim {
  run: string;
  /** The room that had the run when its desk asked for a seat. */
  before: string | null;
}

type Queueing = Client & { _enqueuedMessages?: Buffer[] };
type WebSocket = Client['ref'] & { bufferedAmount: number; pingCount: number; terminate(): void };

async function restore(db: Database, { id, progress }: StoredRun, isShared: boolean) {
  const { setup, start: state } = await headOf(db, id);
  const stage = sharedStage(setup);
  const replies: Reply[] = [];
  for await (const page of pagesOf(db, id, 0, progress.batches)) {
    replies.push(...page.replies);
    for (const patch of page.patches) applyPatch(state, patch);
  }
  state.nowMs = progress.nowMs;
  upgradeRun({ start: state, patches: [] }, copyOf(initialState(stage, setup)));
  return { replies, play: new Play(setup, stage, state, isShared) };
}

/** The Colyseus room of one run. Only the server reserves seats in it, so a ticket is never the client's word. */
export const roomClass = ({ db, writer, rosters, sessions }: Services) =>
  class RunRoom extends Room {
    override patchRate = 0;
    private session!: Session;
    private unwatch?: () => void;
    private readonly viewers = new Map<Client, Viewer>();

    override async onCreate({ run: id, before }: Claim): Promise<void> {
      const run = await claimRun(db, id, before, this.roomId);
      const assignment = run && (await findAssignment(db, run.assignment));
      if (!run || !assignment) throw new Error('Another room has the run');
      const restored = await restore(db, run, assignment.seating !== null);
      const standing = new Standing(await readRoster(db, assignment.class), assignment, run.owner);
      const onEnd = () => void this.end();
      const session = new Session({ db, writer, run: { ...run, room: this.roomId }, ...restored, standing, onEnd });
      this.session = session;
      sessions.add(session);
      this.unwatch = rosters.watch(assignment.class, (roster) => {
        session.standing = new Standing(roster, session.standing.assignment, run.owner);
        if (!roster.class || (!assignment.seating && !session.standing.trainee(run.owner))) return onEnd();
        session.inform();
        session.tick();
      });
      this.onMessage(MESSAGE, (client, text: unknown) => {
        const viewer = this.viewers.get(client);
        if (viewer) session.hear(viewer, text);
      });
    }

    override async onJoin(client: Client, ticket: Ticket): Promise<void> {
      const { session } = this;
      const { seating, class: code } = session.standing.assignment;
      await rosters.reread(code);
      const ref = client.ref as WebSocket;
      const socket: Socket = {
        send: (json) => client.send(MESSAGE, seating ? withNames(json, session.standing.roster.trainees) : json),
        // Until the client has said that it is there, Colyseus queues what is sent to it without limit.
        unsentBytes: () =>
          ((client as Queueing)._enqueuedMessages ?? []).reduce((sum, { length }) => sum + length, ref.bufferedAmount),
        isResponsive: () => ref.pingCount < SILENT_PINGS,
        close: () => ref.terminate(),
      };
      const viewer = session.join(ticket, socket);
      if (!viewer) throw new Error('The seat is no longer good');
      this.viewers.set(client, viewer);
    }

    override onLeave(client: Client): void {
      const viewer = this.viewers.get(client);
      if (viewer) this.session.leave(viewer);
      this.viewers.delete(client);
    }

    override async onDispose(): Promise<void> {
      this.unwatch?.();
      if (sessions.delete(this.session)) await this.session.close();
    }

    /** Colyseus throws on some frames that its own client never makes, which would end the process. */
    override _onMessage(client: Parameters<Room['_onMessage']>[0], buffer: Buffer): void {
      try {
        super._onMessage(client, buffer);
      } catch {
        (client.ref as WebSocket).terminate();
      }
    }

    /** For the wall, which gives the revisions of the sketches that it has. */
    async cards(known: Record<string, string>): Promise<Record<string, Card>> {
      const { session } = this;
      const cards = session.standing.people().map(async (id) => [id, await cardOf(session, id, known[id])] as const);
      return Object.fromEntries(await Promise.all(cards));
    }

    /** A request of the instructor that comes by HTTP. */
    instruct(id: string, body: Record<string, unknown>): Promise<Result> {
      return this.session.request(roleIn(this.session.standing.assignment, null), id, body);
    }

    end(): void {
      sessions.delete(this.session);
      void this.disconnect();
    }
  };

export type RunRoom = InstanceType<ReturnType<typeof roomClass>>;
