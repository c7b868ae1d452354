import { Hono, type MiddlewareHandler } from 'hono';
import type { Refused } from '../../connection/classroom-protocol';
import { describeProblem } from '../../files/problem';
import { record } from '../../files/validate';
import { translators } from '../../text/translate';
import type { Hall } from '../hall';
import { LIMITS } from '../limits';
import { BadFiles, messageOf, Refusal } from '../refusal';
import { isSameSecret } from '../secrets';
import { createClass, findClass, listClasses } from '../store/classes';
import { classRoutes, type ClassEnv } from './class-routes';
import { deskRoutes } from './desk-routes';
import { addressOf, Allowance, bodyOf, isOwnOrigin, nameSchema, type Env } from './guards';
import { traineeRoutes } from './trainee-routes';

/** No rate of guessing finds a key this long, so others' guesses need not lock its holder out. */
const STRONG_KEY_LENGTH = 20;

function needsKey(key: string): MiddlewareHandler<Env> {
  const guesses = new Allowance(LIMITS.guessesPerMinute, 'class.tooManyGuesses');
  return async (c, next) => {
    const given = /^Bearer +(.+)$/i.exec(c.req.header('Authorization') ?? '')?.[1];
    if (given !== undefined && key.length < STRONG_KEY_LENGTH) await guesses.check(c.get('address'));
    if (given !== undefined && isSameSecret(given, key)) return next();
    if (given !== undefined) await guesses.spend(c.get('address'));
    c.header('WWW-Authenticate', 'Bearer');
    throw new Refusal(401, 'class.needsKey');
  };
}

function refusalOf(error: Error): Refusal {
  if (error instanceof Refusal) return error;
  console.error(`A request failed: ${messageOf(error)}`);
  return new Refusal(503, 'class.unavailable', { reason: messageOf(error) });
}

export function createApi(hall: Hall, key: string, publicUrl?: string): Hono<ClassEnv> {
  const { db } = hall;
  return new Hono<ClassEnv>()
    .basePath('/api')
    .onError((error, c) => {
      const { reason: cause, status } = refusalOf(error);
      const problems = error instanceof BadFiles ? error.problems : undefined;
      const text =
        problems?.map((problem) => describeProblem(problem, translators.en)).join('\n') ?? translators.en(cause);
      if (status === 429) c.header('Retry-After', '60');
      return c.json<Refused>({ error: text, cause, problems }, status);
    })
    .use(async (c, next) => {
      c.header('Cache-Control', 'no-store');
      if (!isOwnOrigin(c.env.incoming, publicUrl)) throw new Refusal(403, 'class.badOrigin');
      c.set('address', addressOf(c.env.incoming, publicUrl !== undefined));
      await next();
    })
    .get('/health', async (c) => {
      await db.selectFrom('settings').select('name').limit(1).execute();
      return c.json({ classroom: true });
    })
    .route('/desk', deskRoutes(hall))
    .use(needsKey(key))
    .get('/catalogue', (c) => c.json(hall.library.catalogue()))
    .get('/classes', async (c) => c.json(await listClasses(db)))
    .post('/classes', async (c) => {
      const { name } = await bodyOf(c, record({ name: nameSchema }));
      return c.json({ code: await createClass(db, name) });
    })
    .use('/classes/:code/*', async (c, next) => {
      const row = await findClass(db, c.req.param('code'));
      if (!row) throw new Refusal(404, 'class.noClass');
      c.set('class', row);
      await next();
    })
    .route('/classes/:code', classRoutes(hall))
    .route('/classes/:code/trainees/:trainee', traineeRoutes(hall))
    .all('*', () => {
      throw new Refusal(404, 'class.noSuchRequest');
    });
}
