/** What the instructor does with a whole class. */
import { Hono, type Context } from 'hono';
import { stream } from 'hono/streaming';
import * as z from 'zod';
import type { Outcomes } from '../../connection/classroom-protocol';
import { record } from '../../files/validate';
import { translators } from '../../text/translate';
import { titleOf } from '../../training/exercise';
import { newSource, ownerOf } from '../attempts';
import { materialSchema } from '../content/material';
import { repertoireOf } from '../content/repertoire';
import type { Hall } from '../hall';
import { LIMITS } from '../limits';
import { messageOf, Refusal } from '../refusal';
import { checkShowing, exportOf, replayOf } from '../replays';
import { resultsCsv } from '../results-csv';
import { callRoom, inRoomOf } from '../rooms/placement';
import { sharedStage } from '../rooms/stages';
import { readRequest } from '../rules/requests';
import { newSeating } from '../rules/seating';
import { newId } from '../secrets';
import {
  addAssignment,
  assignmentsOf,
  contentOf,
  findAssignment,
  makeCurrent,
  type Assignment,
} from '../store/assignments';
import { changeClass, deleteClass, traineesOf } from '../store/classes';
import { resultsOf } from '../store/results';
import { latestRuns } from '../store/runs';
import type { ClassRow, TraineeRow } from '../store/tables';
import { wallOf } from '../wall';
import { bodyOf, nameSchema, type Env } from './guards';

export interface ClassEnv extends Env {
  Variables: Env['Variables'] & { class: ClassRow; trainee: TraineeRow };
}

const id = z.string().max(64);
const changeSchema = record({
  name: nameSchema.optional(),
  paused: z.boolean().optional(),
  closed: z.boolean().optional(),
  assignment: id.optional(),
  showing: record({ run: id, trainee: id, atMs: z.int().min(0), playing: z.boolean() })
    .nullable()
    .optional(),
});

export async function currentOf({ db }: Hall, row: ClassRow): Promise<Assignment> {
  const assignment = await findAssignment(db, row.assignment);
  if (!assignment) throw new Refusal(409, 'class.noAssignment');
  return assignment;
}

export function streamJson(c: Context, parts: AsyncIterable<string>): Response {
  c.header('Content-Type', 'application/json');
  return stream(c, async (out) => {
    for await (const part of parts) if (!out.aborted) await out.write(part);
  });
}

async function change({ db }: Hall, { code }: ClassRow, asked: z.infer<typeof changeSchema>): Promise<void> {
  const { name, paused, closed, assignment, showing } = asked;
  if (assignment !== undefined) {
    const earlier = await findAssignment(db, assignment);
    if (earlier?.class !== code) throw new Refusal(404, 'class.noAssignment');
    await makeCurrent(db, earlier);
  }
  const shown = showing && (await traineesOf(db, code)).find((trainee) => trainee.id === showing.trainee);
  if (showing && !shown) throw new Refusal(404, 'class.noTrainee');
  if (showing) await checkShowing(db, code, showing);
  await changeClass(db, code, {
    code,
    name,
    paused: paused === undefined ? undefined : Number(paused),
    closed: closed === undefined ? undefined : Number(closed),
    showing: showing && JSON.stringify({ ...showing, name: shown?.name }),
  });
}

export function classRoutes(hall: Hall): Hono<ClassEnv> {
  const { db, rosters } = hall;
  return new Hono<ClassEnv>()
    .patch('/', async (c) => {
      await change(hall, c.get('class'), await bodyOf(c, changeSchema));
      await rosters.changed(c.get('class').code);
      return c.json({});
    })
    .delete('/', async (c) => {
      await deleteClass(db, c.get('class').code);
      await rosters.changed(c.get('class').code);
      return c.json({});
    })
    .post('/assignments', async (c) => {
      const { code } = c.get('class');
      const material = await bodyOf(c, materialSchema, LIMITS.uploadBytes);
      if (material.exercise !== undefined && (material.station ?? material.files) !== undefined)
        throw new Refusal(400, 'class.noMaterial');
      const { kind, setup, start } = await hall.loaders.trial.load(material, 0);
      const stations = sharedStage(setup).layout.stations.map((station) => ({ id: station.id, name: station.name }));
      const seating =
        kind === 'line' ? newSeating(stations, material.stationsEach ?? 1, start.training.lesson.exam) : null;
      const made = { class: code, kind, title: titleOf(setup), seating };
      const added = await addAssignment(db, made, { setup, start, source: newSource(material) });
      await rosters.changed(code);
      return c.json({ id: added });
    })
    .post('/wall', async (c) => c.json(await wallOf(hall, c.get('class'), await bodyOf(c, z.record(id, id)))))
    .get('/repertoire', async (c) => {
      const { setup } = await contentOf(db, (await currentOf(hall, c.get('class'))).id);
      return c.json(repertoireOf(sharedStage(setup).layout));
    })
    .post('/requests', async (c) => {
      const asked = await bodyOf(c, record({ trainee: id.optional(), request: z.record(z.string(), z.unknown()) }));
      if (!readRequest(asked.request)) throw new Refusal(400, 'class.badRequest', { key: 'request' });
      const assignment = await currentOf(hall, c.get('class'));
      const runs = [...(await latestRuns(db, assignment.id)).values()].filter(
        ({ owner }) => asked.trainee === undefined || owner === ownerOf(assignment, asked.trainee),
      );
      const requestId = newId();
      const outcomes = runs.map(async ({ id: run, owner }): Promise<Outcomes[number]> => {
        const result = await inRoomOf(db, run, (room) => callRoom(room, 'instruct', requestId, asked.request)).catch(
          (error: unknown) => ({
            status: 'invalid' as const,
            cause: new Refusal(503, 'class.unavailable', { reason: messageOf(error) }).reason,
          }),
        );
        return { owner, result };
      });
      return c.json(await Promise.all(outcomes));
    })
    .get('/results', async (c) => c.json(await resultsOf(db, c.get('class').code)))
    .get('/results.csv', async (c) => {
      const { code } = c.get('class');
      const t = translators[c.req.query('lang') === 'en' ? 'en' : 'cs'];
      const csv = resultsCsv(await resultsOf(db, code), await assignmentsOf(db, code), t);
      return c.body(csv, 200, { 'Content-Type': 'text/csv; charset=utf-8' });
    })
    .get('/runs/:run', async (c) => {
      const { trainee = null, debrief } = c.req.query();
      const json = await replayOf(db, c.get('class').code, c.req.param('run'), trainee, debrief !== undefined);
      return c.body(json, 200, { 'Content-Type': 'application/json' });
    })
    .get('/export', (c) => streamJson(c, exportOf(db, c.get('class'))));
}
