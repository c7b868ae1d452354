import { useState } from 'react';
import { isRoutine, listMessages, noticeOnto, type ListedMessage } from '../../display/message-list';
import { clockTime } from '../../text/czech';
import { useT } from '../app/preferences';
import { Table } from '../parts/Table';
import { useTickingWorld, useWorld } from '../run/hooks';
import { LineWorking } from './LineWorking';
import { Say } from './Say';
import './shift.css';
import { useWorkedStations } from './use-worked-stations';

const COLUMNS = ['train', 'way', 'time', 'state', 'actions'] as const;

function Actions({ listed: { train, end, inputs, ways } }: { listed: ListedMessage }) {
  const t = useT();
  const world = useWorld();
  const [chosenId, choose] = useState<string>();
  const way = ways.find(({ id }) => id === chosenId) ?? end;
  const shown = ways.length > 0 ? [noticeOnto(world, train, way), ...inputs.slice(1)] : inputs;
  return (
    <span className="actions">
      {ways.length > 1 && (
        <select
          aria-label={t('messages.lineTrackOf', { train })}
          value={way.id}
          onChange={({ target }) => choose(target.value)}
        >
          {ways.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      )}
      {shown.map((input) => (
        <Say key={input.cmd} input={input} tone={isRoutine(world, input) ? 'primary' : undefined} />
      ))}
    </span>
  );
}

/** Every train that is being talked about, and how each line track is worked. */
export default function NeighboursPanel() {
  const t = useT();
  const world = useTickingWorld();
  const stations = useWorkedStations();
  const rows = listMessages(world, stations).map((listed) => {
    const { key, train, end, isLeaving, neighbour, timeMs, state } = listed;
    const way = (
      <span key="way" title={neighbour}>
        {t(isLeaving ? 'messages.to' : 'messages.from', { line: end.id })}
      </span>
    );
    return {
      key,
      cells: [<b key="train">{train}</b>, way, clockTime(timeMs), t(state), <Actions key="actions" listed={listed} />],
    };
  });
  return (
    <div className="book">
      <LineWorking stations={stations} />
      <Table
        label={t('panel.neighbours')}
        head={COLUMNS.map((column) => t(`messages.column.${column}`))}
        rows={rows}
        empty={t('messages.empty')}
        oneLine
        yields={[undefined, 'cut', undefined, 'cut']}
      />
    </div>
  );
}
