/** What a trainee's browser asks by HTTP. Each request names the class and the trainee, and carries the browser's secret. */
import { Hono, type Context } from 'hono';
import * as z from 'zod';
import type { Seat, Showing, Waiting } from '../../connection/classroom-protocol';
import { record } from '../../files/validate';
import { rewind, runOf } from '../attempts';
import type { Hall } from '../hall';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { replayOf } from '../replays';
import { seatAt } from '../rooms/placement';
import { digestOf } from '../secrets';
import { findAssignment } from '../store/assignments';
import { changeTrainee, deskNamed, findClass, findDesk, moveDesk } from '../store/classes';
import type { ClassRow, TraineeRow } from '../store/tables';
import { Allowance, bodyOf, nameSchema, type Env } from './guards';

export const heldSchema = record({ view: z.string().max(20_000), batches: z.int().min(0) }).optional();

const pass = { code: z.string().max(40), name: nameSchema, secret: z.string().min(16).max(200) };
const seatSchema = record({
  ...pass,
  held: heldSchema,
  move: z.string().max(40).optional(),
  joins: z.boolean().optional(),
});

export function deskRoutes(hall: Hall): Hono<Env> {
  const { db, rosters } = hall;
  const guesses = new Allowance(LIMITS.guessesPerMinute, 'class.tooManyGuesses');
  const joins = new Allowance(LIMITS.joinsPerMinute, 'class.tooManyRequests');
  const requests = new Allowance(LIMITS.requestsPerMinute, 'class.tooManyRequests');

  /** Whoever has a desk is let in even from an address that has guessed too often, which a whole school may share. */
  async function admit(c: Context<Env>, asked: z.infer<typeof seatSchema>): Promise<[ClassRow, TraineeRow]> {
    const { code, name, secret, move, joins: isNew } = asked;
    const [address, browser] = [c.get('address'), digestOf(secret)];
    const row = await findClass(db, code);
    let trainee = row && (await findDesk(db, row.code, name));
    if (!row || trainee?.browser !== browser) {
      await guesses.check(address);
      await joins.spend(address);
      if (!row || move !== undefined) await guesses.spend(address);
      if (!row) throw new Refusal(404, 'class.noClass');
      // A desk that the instructor has deleted must not come back by reconnecting.
      if (!trainee && !isNew) throw new Refusal(404, 'class.noTrainee');
      trainee ??= await deskNamed(db, row.code, name, secret);
      if (trainee.browser !== browser && move === undefined) throw new Refusal(409, 'class.nameTaken', { name });
      if (trainee.browser !== browser && !(await moveDesk(db, trainee.id, move ?? '', secret)))
        throw new Refusal(403, 'class.badMoveCode');
      await rosters.changed(row.code);
    }
    await requests.spend(trainee.id);
    return [row, { ...trainee, browser }];
  }

  return new Hono<Env>()
    .post('/seat', async (c) => {
      const asked = await bodyOf(c, seatSchema);
      const [row, trainee] = await admit(c, asked);
      const assignment = await findAssignment(db, row.assignment);
      if (!assignment) return c.json<Waiting>({ waiting: { className: row.name, trainee: trainee.name } });
      const run = await runOf(hall, assignment, trainee);
      return c.json<Seat>(
        await seatAt(db, run.id, { trainee: trainee.id, browser: trainee.browser, held: asked.held }),
      );
    })
    .post('/hand', async (c) => {
      const asked = await bodyOf(c, record({ ...pass, hand: z.boolean() }));
      const [row, trainee] = await admit(c, asked);
      await changeTrainee(db, trainee.id, { hand: Number(asked.hand) });
      await rosters.changed(row.code);
      return c.json({});
    })
    .post('/rewind', async (c) => {
      const asked = await bodyOf(
        c,
        record({ ...pass, toMs: z.number().min(0).optional(), retry: z.boolean().optional() }),
      );
      const [row, trainee] = await admit(c, asked);
      const assignment = await findAssignment(db, row.assignment);
      if (!assignment) throw new Refusal(404, 'class.noRun');
      await rewind(hall, assignment, trainee, asked);
      return c.json({});
    })
    .post('/showing', async (c) => {
      const [row] = await admit(c, await bodyOf(c, record(pass)));
      if (row.showing === null) throw new Refusal(404, 'class.noRun');
      const { run, trainee } = JSON.parse(row.showing) as Showing;
      return c.body(await replayOf(db, row.code, run, trainee), 200, { 'Content-Type': 'application/json' });
    });
}
