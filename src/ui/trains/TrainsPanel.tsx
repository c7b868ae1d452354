import type { MouseEvent } from 'react';
import { isRoutine } from '../../display/message-list';
import { timeOfDay } from '../../display/top-bar';
import { listTrains, type ListedTrain } from '../../display/train-list';
import { isAutomatic } from '../../interlocking/access';
import { useT } from '../app/preferences';
import { mayTouchField, send } from '../desk/operation';
import { destinationOf, originOf } from '../../timetable/schedule';
import { useDesk } from '../desk/store';
import { useFoundTrain } from '../desk/use-found-train';
import { Check } from '../parts/fields';
import { Table } from '../parts/Table';
import { useRun, useTickingWorld, useWorld } from '../run/hooks';
import { Answers } from './Answers';
import { hasDuties } from '../../driver/state';

const MESSAGES = ['confirmAnnouncement', 'announce', 'clearBack'] as const;
const ACTIONS = ['acceptTrain', 'offerTrain', 'reverse', 'join', 'recover'] as const;

function Actions({ listed: { number: train, train: body } }: { listed: ListedTrain }) {
  const t = useT();
  const world = useWorld();
  const isDriven = body?.powered && !body.wrecked;
  const messages = hasDuties(world) ? MESSAGES.filter((cmd) => isRoutine(world, { cmd, train })) : [];
  return (
    <>
      <Answers inputs={[...messages, ...ACTIONS].map((cmd) => ({ cmd, train }))} />
      {isDriven && body.speedMs === 0 && (
        <button onClick={() => useDesk.setState({ dialog: { name: 'split', train } })}>{t('cmd.split')}</button>
      )}
      {isDriven && (
        <button onClick={() => useDesk.setState({ dialog: { name: 'order', train } })}>{t('cmd.order')}</button>
      )}
    </>
  );
}

/** What is due, on which track and how late, and what each train here is doing. */
export default function TrainsPanel() {
  const t = useT();
  const run = useRun();
  const world = useTickingWorld();
  const { stations } = world.layout;
  const [found, find] = useFoundTrain();
  const time = (ms: number | undefined) => (ms === undefined ? '–' : timeOfDay(ms, 'H:mm'));
  const rows = listTrains(world).map((listed) => {
    const { number, service, journey, state, lateMinutes } = listed;
    const call = service?.calls[Math.min(journey?.call ?? 0, service.calls.length - 1)];
    const place = [stations.length > 1 && call?.station.abbreviation, call?.track?.trackNumber]
      .filter(Boolean)
      .join(' ');
    const way = service && `${originOf(service)} → ${destinationOf(service)}`;
    const kind =
      service &&
      [service.category ?? t(`trains.${service.kind}`), service.name, !service.etcs && t('trains.noEtcs')]
        .filter(Boolean)
        .join(', ');
    const late = lateMinutes ? <span className="failed">{`+${lateMinutes}`}</span> : lateMinutes;
    return {
      key: number,
      className: number === found ? 'picked' : undefined,
      onClick: ({ target }: MouseEvent) => target instanceof HTMLTableCellElement && find(number),
      cells: [
        <button
          key="number"
          className="subtle"
          aria-pressed={number === found}
          title={t('trains.find')}
          onClick={() => find(number)}
        >
          {service?.becomes && service.becomes !== number ? `${number} → ${service.becomes}` : number}
        </button>,
        kind,
        way,
        place,
        call && time(call.arriveMs),
        call && time(call.exit && call.departMs),
        late,
        t(state),
        <Actions key="actions" listed={listed} />,
      ],
    };
  });
  const columns = ['number', 'kind', 'way', 'track', 'arrival', 'departure', 'late', 'state', 'actions'] as const;
  return (
    <>
      <Table
        label={t('panel.trains')}
        head={columns.map((column) => t(`trains.column.${column}`))}
        rows={rows}
        empty={t('trains.empty')}
        oneLine
      />
      {mayTouchField(run) && (
        <div className="row">
          {stations.slice(0, 6).map((station) => (
            <Check
              key={station.id}
              label={t('trains.automatic', { station: station.name })}
              checked={isAutomatic(world, station)}
              onChange={({ target }) => void send(run, { cmd: target.checked ? 'ASC>' : 'ASC<', on: station.id })}
            />
          ))}
        </div>
      )}
    </>
  );
}
