import type { MouseEvent, ReactNode } from 'react';
import { timeOfDay } from '../../display/top-bar';
import { listTrains, nextCall, type ListedTrain } from '../../display/train-list';
import { isAutomatic } from '../../interlocking/access';
import { useT } from '../app/preferences';
import { mayTouchField, send } from '../desk/operation';
import { destinationOf, originOf } from '../../timetable/schedule';
import { useDesk } from '../desk/store';
import { useFoundTrain } from '../desk/use-found-train';
import { Check } from '../parts/fields';
import { Table, type Yielding } from '../parts/Table';
import { useRun, useTickingWorld } from '../run/hooks';
import { Answers } from './Answers';

type Column = 'number' | 'kind' | 'way' | 'track' | 'arrival' | 'departure' | 'late' | 'state' | 'actions';

const BOOKED: [Column, Yielding?][] = [
  ['number'],
  ['kind', 'spare'],
  ['way', 'cut'],
  ['track'],
  ['arrival'],
  ['departure'],
  ['late'],
  ['state', 'minor'],
  ['actions'],
];
/** Without a timetable the other columns would be empty. */
const UNBOOKED: typeof BOOKED = [['number'], ['state'], ['actions']];
const ACTIONS = ['acceptTrain', 'offerTrain', 'reverse', 'join', 'recover'] as const;

function Actions({ listed: { number: train, train: body } }: { listed: ListedTrain }) {
  const t = useT();
  const isDriven = body?.powered && !body.wrecked;
  return (
    <span className="actions">
      <Answers inputs={ACTIONS.map((cmd) => ({ cmd, train }))} />
      {isDriven && body.speedMs === 0 && (
        <button onClick={() => useDesk.setState({ dialog: { name: 'split', train } })}>{t('cmd.split')}</button>
      )}
      {isDriven && (
        <button onClick={() => useDesk.setState({ dialog: { name: 'order', train } })}>{t('cmd.order')}</button>
      )}
    </span>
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
  const columns = world.schedule.services.length > 0 ? BOOKED : UNBOOKED;
  const rows = listTrains(world).map((listed) => {
    const { number, service, state, lateMinutes } = listed;
    const call = nextCall(world, listed);
    const place = [stations.length > 1 && call?.station.abbreviation, call?.track?.trackNumber]
      .filter(Boolean)
      .join(' ');
    const way = service && (
      <span title={`${originOf(service)} → ${destinationOf(service)}`}>
        <span className="spare">{`${originOf(service)} `}</span>
        {`→ ${destinationOf(service)}`}
      </span>
    );
    const kind =
      service &&
      [service.category ?? t(`trains.${service.kind}`), service.name, !service.etcs && t('trains.noEtcs')]
        .filter(Boolean)
        .join(', ');
    const late = lateMinutes ? <span className="failed">{`+${lateMinutes}`}</span> : lateMinutes;
    const cells: Record<Column, ReactNode> = {
      number: (
        <button
          className="subtle"
          aria-pressed={number === found}
          title={[kind, t('trains.find')].filter(Boolean).join('. ')}
          onClick={() => find(number)}
        >
          {service?.becomes && service.becomes !== number ? `${number} → ${service.becomes}` : number}
        </button>
      ),
      kind,
      way,
      track: place,
      arrival: call && time(call.arriveMs),
      departure: call && time(call.exit && call.departMs),
      late,
      state: columns === BOOKED ? t(state) : <span className="as-typed">{t(state)}</span>,
      actions: <Actions listed={listed} />,
    };
    return {
      key: number,
      className: number === found ? 'picked' : undefined,
      onClick: ({ target }: MouseEvent) => target instanceof Element && !target.closest('button') && find(number),
      cells: columns.map(([column]) => cells[column]),
    };
  });
  return (
    <>
      <Table
        label={t('panel.trains')}
        head={columns.map(([column]) => t(`trains.column.${column}`))}
        rows={rows}
        empty={t('trains.empty')}
        oneLine
        yields={columns.map(([, yielding]) => yielding)}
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
