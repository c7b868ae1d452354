import type { TrafficInput } from '../../driver/input';
import type { Traffic } from '../../driver/state';
import { obstaclePhrase } from '../../interlocking/obstacle';
import { trafficObstacles } from '../../office/commands/table';
import { InvalidInput } from '../../station/lookup';
import type { Phrase } from '../../text/phrase';
import { useT } from '../app/preferences';

/** Asked before a form closes, so that a slip of the pen loses nothing that was typed. */
export function refusalsOf(world: Traffic, input: TrafficInput): Phrase[] {
  try {
    return trafficObstacles(world, input).map(obstaclePhrase);
  } catch (error) {
    if (error instanceof InvalidInput) return [error.reason];
    throw error;
  }
}

export function Refusals({ causes }: { causes: Phrase[] }) {
  const t = useT();
  return causes.map((cause) => (
    <p key={t(cause)} role="alert" className="note bad">
      {t(cause)}
    </p>
  ));
}
