import { timeOfDay } from '../../display/top-bar';
import { callOf } from '../../driver/journeys';
import { ownRow } from '../../field/train';
import { trafficObstacles } from '../../office/commands/table';
import { awaitedAt, tracksFor } from '../../office/plan';
import type { Service } from '../../timetable/schedule';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { Choice } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';

/** For each station that the train has yet to leave: its track, and the train that is to leave first. */
export function TrainPlan({ service, others }: { service: Service; others: Service[] }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const train = service.number;
  const journey = ownRow(world.traffic.journeys, train);
  return service.calls.map(({ station, departMs }, index) => {
    if (journey && (journey.phase === 'done' || index < journey.call)) return null;
    const track = callOf(world, service, index)?.track;
    const hasArrived = typeof journey?.times[index]?.arriveMs === 'number';
    const tracks = tracksFor(service, index).filter((other) => !hasArrived || other === track);
    const order = (after: string) => ({ cmd: 'planOrder', train, on: station.id, ...(after && { after }) }) as const;
    const first = awaitedAt(world, service, index);
    const candidates = others
      .map(({ number }) => number)
      .filter((number) => trafficObstacles(world, order(number)).length === 0);
    return (
      <div key={index} className="row tight" role="group" aria-label={station.name}>
        <b>{`${station.abbreviation} ${timeOfDay(departMs, 'H:mm')}`}</b>
        <Choice
          label={t('plan.track')}
          value={track?.id ?? ''}
          options={[
            ...(track && tracks.includes(track) ? [] : [['', '–'] as [string, string]]),
            ...tracks.map(({ id, trackNumber = id }): [string, string] => [id, trackNumber]),
          ]}
          onChange={(on) => on && void send(run, { cmd: 'planTrack', train, on })}
        />
        <Choice
          label={t('plan.after')}
          value={first ?? ''}
          options={[...new Set(['', first ?? '', ...candidates])].map((number) => [number, number || '–'])}
          onChange={(after) => void send(run, order(after))}
        />
      </div>
    );
  });
}
