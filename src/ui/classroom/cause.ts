import { obstaclePhrase } from '../../interlocking/obstacle';
import type { Result } from '../../simulation/input';
import type { Phrase } from '../../text/phrase';

/** Why a request was not carried out, if it was not. */
export function causeOf(result: Result): Phrase | undefined {
  if (result.status === 'invalid') return result.cause;
  return result.status === 'refused' ? result.obstacles.map(obstaclePhrase)[0] : undefined;
}
