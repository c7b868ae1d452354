import { Pencil } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { doubleRow, isStruck, logOf, logPage, logSheet, remarksOf, USED_COLUMNS } from '../../display/books';
import type { LogRow } from '../../driver/shift-state';
import { isTrainRow } from '../../office/shift/log';
import { clockTime } from '../../text/czech';
import { useT } from '../app/preferences';
import { showDialog } from '../desk/store';
import { useWorld } from '../run/hooks';
import { Exports, type BookProps } from './Exports';
import { RemarkForm } from './RemarkForm';

/** Older rows are on paper and in the CSV. */
const SHOWN_ROWS = 200;

function Remarks({ row, rowSpan }: { row: LogRow; rowSpan?: number }) {
  const t = useT();
  const [owed] = row.owes;
  const name = isTrainRow(row) ? row.train : clockTime(row.atMs);
  const open = () => showDialog(<RemarkForm station={row.station} row={row} name={name} />);
  return (
    <td rowSpan={rowSpan} className="remarks">
      {remarksOf(row, t)}{' '}
      {owed ? (
        <button className="compact attention" onClick={open}>
          {t('books.add', { what: t(`owed.${owed}`) })}
        </button>
      ) : (
        <button className="subtle pencil" aria-label={t('books.remarkOn', { name })} onClick={open}>
          <Pencil size={12} aria-hidden />
        </button>
      )}
    </td>
  );
}

function Entry({ row }: { row: LogRow }) {
  const t = useT();
  if (!isTrainRow(row))
    return (
      <tr>
        <td colSpan={USED_COLUMNS.length - 1} className={row.red ? 'across red' : 'across'}>
          {t(row.text)}
        </td>
        <Remarks row={row} />
      </tr>
    );
  const cells = doubleRow(row, t);
  return [0, 1].map((line) => (
    <tr key={line}>
      {USED_COLUMNS.map((column) => {
        const text = cells[column][line];
        if (text === undefined) return null;
        if (column === 17) return <Remarks key={column} row={row} rowSpan={2} />;
        return (
          <td key={column} rowSpan={cells[column].length === 1 ? 2 : undefined}>
            {isStruck(row, column, line) ? <s>{text}</s> : text}
          </td>
        );
      })}
    </tr>
  ));
}

export function TrafficLog({ station, tabs }: BookProps) {
  const t = useT();
  const world = useWorld();
  const rows = logOf(world, station);
  const shown = rows.filter(({ owes }, index) => owes.length > 0 || index >= rows.length - SHOWN_ROWS);
  const owing = rows.find(({ owes }) => owes.length > 0)?.id;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const wanted = box.current?.querySelector(owing === undefined ? 'tbody:last-child' : '.attention');
    wanted?.scrollIntoView({ block: 'nearest' });
  }, [rows.length, owing]);
  return (
    <>
      <div className="row tight">
        {tabs}
        {world.traffic.office.duties && (
          <button
            className="compact"
            onClick={() => showDialog(<RemarkForm station={station.id} name={station.name} />)}
          >
            {t('books.newNote')}
          </button>
        )}
        <Exports
          name={t('books.log')}
          station={station}
          page={(title, language) => logPage(rows, title, language, t)}
          sheet={() => logSheet(rows, t)}
        />
      </div>
      {rows.length === 0 ? (
        <p className="empty">{t(world.traffic.office.duties ? 'books.emptyLog' : 'obstacle.noLog')}</p>
      ) : (
        <div ref={box} className="table traffic-log" role="group" aria-label={t('books.log')} tabIndex={0}>
          <table aria-label={t('books.log')}>
            <thead>
              <tr>
                {USED_COLUMNS.map((column) => (
                  <th key={column} scope="col" title={`${column}: ${t(`log.column.${column}`)}`}>
                    {t(`log.short.${column}`)}
                  </th>
                ))}
              </tr>
            </thead>
            {shown.map((row) => (
              <tbody key={row.id}>
                <Entry row={row} />
              </tbody>
            ))}
          </table>
        </div>
      )}
    </>
  );
}
