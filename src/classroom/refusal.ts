import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Problem } from '../files/problem';
import type { TextKey } from '../text/catalogue';
import { phrase, type Phrase, type PhraseValues } from '../text/phrase';

/** A request that the server will not carry out, with the reason for whoever sent it. */
export class Refusal extends Error {
  readonly reason: Phrase;

  constructor(
    readonly status: ContentfulStatusCode,
    key: TextKey,
    values?: PhraseValues,
  ) {
    super(key);
    this.reason = phrase(key, values);
  }
}

export class BadFiles extends Refusal {
  constructor(readonly problems: Problem[]) {
    super(400, 'class.badFiles');
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || ((error as NodeJS.ErrnoException).code ?? error.name) : String(error);
