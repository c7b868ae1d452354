/** What every request passes before it is looked at: its origin, its size, its rate and its shape. */
import type { IncomingMessage } from 'node:http';
import type { HttpBindings } from '@hono/node-server';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import * as z from 'zod';
import { decodeText } from '../../files/decode';
import type { TextKey } from '../../text/catalogue';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';

const DRAINED_BYTES = 10 * LIMITS.uploadBytes;

export interface Env {
  Bindings: HttpBindings;
  /** `address` is the sender's. */
  Variables: { address: string };
}

/** A browser names the page that asks. Scripts name none, and need the key or a desk's secret like anybody. */
export function isOwnOrigin({ headers }: IncomingMessage, publicUrl?: string): boolean {
  if (headers.origin === undefined) return true;
  const own = [headers.host, headers['x-forwarded-host'], publicUrl && new URL(publicUrl).host];
  return URL.canParse(headers.origin) && own.includes(new URL(headers.origin).host);
}

/** Only the proxy's own entry, which is the last, can be believed, and only where there is a proxy. */
export function addressOf({ headers, socket }: IncomingMessage, isProxied: boolean): string {
  const forwarded = isProxied ? headers['x-forwarded-for']?.toString().split(',').at(-1)?.trim() : undefined;
  return forwarded ?? socket.remoteAddress ?? '';
}

/** What is too large is still read, up to a point, since a sender that is cut off in mid-request never sees the refusal. */
async function textOf(request: IncomingMessage, maxBytes: number): Promise<string> {
  const parts: Buffer[] = [];
  let bytes = 0;
  for await (const part of request as AsyncIterable<Buffer>) {
    bytes += part.length;
    if (bytes <= maxBytes) parts.push(part);
    else if (bytes > DRAINED_BYTES) break;
  }
  if (bytes > maxBytes) throw new Refusal(413, 'class.tooLarge', { kb: Math.round(maxBytes / 1000) });
  return decodeText(Buffer.concat(parts));
}

/** So many a minute for each key. */
export class Allowance {
  private readonly limiter: RateLimiterMemory;

  constructor(
    private readonly limit: number,
    private readonly refusal: TextKey,
  ) {
    this.limiter = new RateLimiterMemory({ points: limit, duration: 60 });
  }

  async spend(key: string): Promise<void> {
    await this.limiter.consume(key).catch(() => this.refuse());
  }

  async check(key: string): Promise<void> {
    if (((await this.limiter.get(key))?.consumedPoints ?? 0) >= this.limit) this.refuse();
  }

  private refuse(): never {
    throw new Refusal(429, this.refusal, { limit: this.limit });
  }
}

export async function bodyOf<T>(
  { env }: { env: HttpBindings },
  schema: z.ZodType<T>,
  maxBytes: number = LIMITS.requestBytes,
): Promise<T> {
  const text = await textOf(env.incoming, maxBytes);
  let given: unknown;
  try {
    given = JSON.parse(text);
  } catch {
    throw new Refusal(400, 'class.notJson');
  }
  const { data, error } = schema.safeParse(given);
  const [issue] = error?.issues ?? [];
  if (!issue) return data as T;
  const key = [...issue.path, ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])].join('.');
  if (key === 'name') throw new Refusal(400, 'class.badName', { limit: LIMITS.nameLength });
  throw new Refusal(400, 'class.badRequest', { key: key.slice(0, 80) || 'JSON' });
}

/** On one line, with something to see in it. */
export const nameSchema = z
  .string()
  .transform((name) =>
    name
      .normalize('NFC')
      .replace(/[\p{Cf}\p{Cs}⟦⟧]/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  )
  .pipe(z.string().min(1).max(LIMITS.nameLength));
