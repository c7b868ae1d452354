import { useState } from 'react';
import { logOf } from '../../display/books';
import { useT } from '../app/preferences';
import { Choice } from '../parts/fields';
import { useWorld } from '../run/hooks';
import { FaultBook } from './FaultBook';
import { HandoverSheet } from './HandoverSheet';
import { TrafficLog } from './TrafficLog';
import './shift.css';
import { useWorkedStations } from './use-worked-stations';

const BOOKS = { log: TrafficLog, faults: FaultBook, handover: HandoverSheet };
type Book = keyof typeof BOOKS;

/** The traffic log, the fault book, and the handover with the counters. */
export default function BooksPanel() {
  const t = useT();
  const world = useWorld();
  const worked = useWorkedStations();
  const stations = worked.length > 0 ? worked : world.layout.stations;
  const { handover, openFaults } = world.traffic.shift;
  const [chosen, setBook] = useState<Book>();
  const [stationId, setStationId] = useState<string>();
  const station = stations.find(({ id }) => id === stationId) ?? stations[0];
  if (!station) return null;
  const book = chosen ?? (handover?.phase === 'offered' ? 'handover' : world.traffic.office.duties ? 'log' : 'faults');
  const counts = {
    log: logOf(world, station).filter(({ owes }) => owes.length > 0).length,
    faults: openFaults.length,
    handover: 0,
  };
  const Shown = BOOKS[book];
  const tabs = (
    <>
      <span className="segmented">
        {(Object.keys(BOOKS) as Book[]).map((name) => (
          <button key={name} className="compact" aria-pressed={name === book} onClick={() => setBook(name)}>
            {t(`books.${name}`)} {counts[name] > 0 && <span className="badge warn">{counts[name]}</span>}
          </button>
        ))}
      </span>
      {stations.length > 1 && (
        <Choice
          label={t('books.station')}
          value={station.id}
          options={stations.map(({ id, name }) => [id, name])}
          onChange={setStationId}
        />
      )}
    </>
  );
  return (
    <div className="book">
      <Shown station={station} tabs={tabs} />
    </div>
  );
}
