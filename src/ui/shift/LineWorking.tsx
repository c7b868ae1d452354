import { useState } from 'react';
import { mayBeTried } from '../../display/message-list';
import type { TrafficInput } from '../../driver/input';
import type { Traffic } from '../../driver/state';
import { crossingState, lineState } from '../../interlocking/interlocking';
import { talkOver } from '../../office/shift/parties';
import { crossingsOn, isByTelephone } from '../../office/shift/working';
import type { LineEnd, Station } from '../../station/model';
import { useT } from '../app/preferences';
import { Choice } from '../parts/fields';
import { useWorld } from '../run/hooks';
import { Say } from './Say';

const CODES = [
  'startTelephoneBlock',
  'reportToControl',
  'endTelephoneBlock',
  'startOneWay',
  'endOneWay',
  'holdTrains',
  'releaseTrains',
] as const;

function workingOf(world: Traffic, { line }: LineEnd) {
  const { failed, stuck } = lineState(world, line);
  if (isByTelephone(world, line)) return line.id in world.traffic.shift.oneWay ? 'telephoneOneWay' : 'telephone';
  return failed ? 'failed' : stuck ? 'stuck' : 'block';
}

const unreportedCrossings = (world: Traffic, { line }: LineEnd) =>
  crossingsOn(line).filter(
    (crossing) =>
      crossingState(world, crossing).failed &&
      !world.traffic.office.briefings.some(({ place }) => place === crossing.id),
  );

/** What is agreed for a whole line track. Until one is chosen, it shows the one that needs attention. */
export function LineWorking({ stations }: { stations: Station[] }) {
  const t = useT();
  const world = useWorld();
  const [chosenId, choose] = useState<string>();
  const ends = stations.flatMap(({ lineEnds }) => lineEnds).filter(({ line }) => talkOver(world, line));
  const end =
    ends.find(({ id }) => id === chosenId) ??
    ends.find((other) => workingOf(world, other) === 'failed' || unreportedCrossings(world, other).length > 0) ??
    ends.find((other) => workingOf(world, other) !== 'block') ??
    ends[0];
  if (!end) return null;
  const inputs = CODES.map((cmd): TrafficInput => ({ cmd, on: end.id })).filter((input) => mayBeTried(world, input));
  return (
    <div className="row tight" onClick={() => choose(end.id)}>
      <Choice
        label={t('messages.lineTrack')}
        value={end.id}
        options={ends.map((other) => [other.id, `${other.id}: ${t(`working.${workingOf(world, other)}`)}`])}
        onChange={choose}
      />
      {unreportedCrossings(world, end).map(({ id, name }) => (
        <Say
          key={id}
          tone="primary"
          input={{ cmd: 'phoneReport', whom: 'neighbour', topic: 'crossing', on: id }}
          label={t('messages.reportCrossing', { name })}
        />
      ))}
      {inputs.map((input) => (
        <Say key={input.cmd} input={input} tone={input.cmd === 'holdTrains' ? 'danger' : undefined} />
      ))}
    </div>
  );
}
