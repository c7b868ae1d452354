/** What the instructor does with one trainee. */
import { Hono } from 'hono';
import * as z from 'zod';
import { record } from '../../files/validate';
import { runOf } from '../attempts';
import type { Hall } from '../hall';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { exportOf } from '../replays';
import { seatAt } from '../rooms/placement';
import { reseat } from '../rules/seating';
import { changeSeating } from '../store/assignments';
import { changeTrainee, deleteTrainee, findTrainee, offerMove } from '../store/classes';
import { currentOf, streamJson, type ClassEnv } from './class-routes';
import { heldSchema } from './desk-routes';
import { bodyOf } from './guards';

const changeSchema = record({
  paused: z.boolean().optional(),
  hand: z.boolean().optional(),
  place: record({
    line: z.int().min(1).max(LIMITS.desksInClass),
    stations: z.array(z.string().max(200)).max(200),
  }).optional(),
});

export function traineeRoutes(hall: Hall): Hono<ClassEnv> {
  const { db, rosters } = hall;
  return new Hono<ClassEnv>()
    .use(async (c, next) => {
      const trainee = await findTrainee(db, c.req.param('trainee') ?? '');
      if (trainee?.class !== c.get('class').code) throw new Refusal(404, 'class.noTrainee');
      c.set('trainee', trainee);
      await next();
    })
    .patch('/', async (c) => {
      const trainee = c.get('trainee');
      const { paused = trainee.paused, hand = trainee.hand, place } = await bodyOf(c, changeSchema);
      if (place)
        await changeSeating(db, (await currentOf(hall, c.get('class'))).id, (seating) => {
          if (!place.stations.every((wanted) => seating.stations.some(({ id }) => id === wanted)))
            throw new Refusal(400, 'class.badRequest', { key: 'place.stations' });
          reseat(seating, trainee.id, place);
        });
      await changeTrainee(db, trainee.id, { paused: Number(paused), hand: Number(hand) });
      await rosters.changed(trainee.class);
      return c.json({});
    })
    .delete('/', async (c) => {
      const trainee = c.get('trainee');
      const { assignment } = c.get('class');
      if (assignment !== null && (await currentOf(hall, c.get('class'))).seating)
        await changeSeating(db, assignment, ({ places }) => Reflect.deleteProperty(places, trainee.id));
      await deleteTrainee(db, trainee);
      await rosters.changed(trainee.class);
      return c.json({});
    })
    .post('/move', async (c) => c.json({ code: await offerMove(db, c.get('trainee').id) }))
    .post('/seat', async (c) => {
      const { held } = await bodyOf(c, record({ held: heldSchema }));
      const run = await runOf(hall, await currentOf(hall, c.get('class')), c.get('trainee'));
      return c.json(await seatAt(db, run.id, { trainee: null, held }));
    })
    .get('/export', (c) => streamJson(c, exportOf(db, c.get('class'), c.get('trainee'))));
}
