import { useState } from 'react';
import { faultSheet } from '../../display/books';
import { mayBeTried } from '../../display/message-list';
import { dateOf } from '../../display/top-bar';
import type { TrafficInput } from '../../driver/input';
import { htmlTable, printablePage } from '../../files/export';
import type { Element } from '../../station/model';
import { useT } from '../app/preferences';
import { byKindAndName, elementOptions } from '../parts/element-options';
import { Choice, Entry } from '../parts/fields';
import { Table } from '../parts/Table';
import { useRun, useWorld } from '../run/hooks';
import { Exports, type BookProps } from './Exports';
import { Say } from './Say';

/** What can be asked for on site. */
function SiteWork({ element: { id: on, kind } }: { element: Element }) {
  const t = useT();
  const world = useWorld();
  const rarer = (['unclampPoints', 'reportToControl'] as const).map((cmd): TrafficInput => ({ cmd, on }));
  return (
    <>
      <Say input={{ cmd: 'callMaintainer', on }} />
      {kind === 'points' && (
        <>
          <Say input={{ cmd: 'PROHL', on }} label={t('books.inspect')} />
          {(['+', '-'] as const).map((position) => (
            <Say key={position} input={{ cmd: 'crankPoints', on, position }} label={t('books.crank', { position })} />
          ))}
          {rarer.map((input) => mayBeTried(world, input) && <Say key={input.cmd} input={input} />)}
        </>
      )}
    </>
  );
}

export function FaultBook({ station, tabs }: BookProps) {
  const t = useT();
  const { date } = useRun().replica.setup;
  const { layout, traffic, interlocking } = useWorld();
  const [chosenId, choose] = useState<string>();
  const [text, setText] = useState('');
  const elements = station.elements
    .filter((element) => element.kind !== 'station' && !(element.kind === 'signal' && element.type === 'block'))
    .sort(byKindAndName);
  const lastReported = interlocking.desk.messages.findLast(
    (message) => message.delivered && message.station === station.id,
  )?.element;
  const element = elements.find(({ id }) => id === (chosenId ?? lastReported)) ?? elements[0];
  const entries = Object.values(traffic.faultBook).filter(
    (entry) => layout.elements.get(entry.element)?.station === station,
  );
  const sheet = (pattern = 'd. M. yyyy') => faultSheet(entries, (ms) => dateOf(date, ms, pattern), t);
  const [head = [], ...lines] = sheet('d. M.');
  return (
    <>
      <div className="row tight">
        {tabs}
        <Exports
          name={t('books.faultBook')}
          station={station}
          page={(title, language) => printablePage(language, title, htmlTable(sheet()))}
          sheet={sheet}
        />
      </div>
      <div className="scrolls grow fault-book">
        {element && (
          <div className="row tight fault-entry">
            <Choice
              label={t('books.equipment')}
              value={element.id}
              options={elementOptions(elements, t)}
              onChange={choose}
            />
            <Entry
              label={t('books.details')}
              size={14}
              maxLength={200}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
            <span className="actions" onClick={() => setText('')}>
              <Say input={{ cmd: 'enterFault', on: element.id, text }} />
              <Say input={{ cmd: 'enterDefect', on: element.id, text }} />
            </span>
            <SiteWork element={element} />
          </div>
        )}
        <Table
          label={t('books.faultBook')}
          head={head}
          rows={lines.map((cells, key) => ({ key, cells })).reverse()}
          empty={t('books.emptyFaults')}
        />
      </div>
    </>
  );
}
