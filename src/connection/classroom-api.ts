/** Requests to the classroom's server. */
import type { Problem } from '../files/problem';
import { phrase, type Phrase } from '../text/phrase';
import type { Refused } from './classroom-protocol';

const TIMEOUT_MS = 30_000;

export class ServerRefusal extends Error {
  constructor(
    /** 0 where there was no answer. */
    readonly status: number,
    readonly reason: Phrase,
    readonly problems: Problem[] = [],
  ) {
    super(reason.key);
  }

  /** Asking again later may work. */
  get passes(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export class ClassroomApi {
  constructor(
    /** The folder of the page, which a proxy may have put below its root. */
    readonly base: string,
    private readonly key?: string,
  ) {}

  /** Rejects with a `ServerRefusal`. */
  async fetch(method: string, path: string, body?: object): Promise<Response> {
    // Only the wait for the answer to begin is limited, since an export may take long to arrive.
    const silence = new AbortController();
    const timer = setTimeout(() => silence.abort(), TIMEOUT_MS);
    const response = await fetch(new URL(`api/${path}`, this.base), {
      method,
      headers: { 'Content-Type': 'application/json', ...(this.key && { Authorization: `Bearer ${this.key}` }) },
      body: body && JSON.stringify(body),
      signal: silence.signal,
    }).catch(() => undefined);
    clearTimeout(timer);
    if (response?.ok) return response;
    const refused = (await response?.json().catch(() => undefined)) as Partial<Refused> | undefined;
    if (!response || !refused?.cause) throw new ServerRefusal(0, phrase('class.unreachable'));
    throw new ServerRefusal(response.status, refused.cause, refused.problems);
  }

  async ask<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const response = await this.fetch(method, path, body);
    return (await response
      .json()
      .catch(() => Promise.reject(new ServerRefusal(0, phrase('class.unreachable'))))) as Answer;
  }
}
