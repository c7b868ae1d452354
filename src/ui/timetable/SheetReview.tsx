/** Before a timetable is used: what was read, what was ignored, and what each column means. */
import { useMemo, useState } from 'react';
import type { SourceFile } from '../../files/json-document';
import { describeProblem } from '../../files/problem';
import type { Layout } from '../../station/model';
import { loadTimetable } from '../../timetable/load';
import type { TimetableTrain } from '../../timetable/schema';
import { COLUMNS, type Meanings } from '../../timetable/sheet/columns';
import { useT } from '../app/preferences';
import { useApp } from '../app/store';
import { Dialog } from '../parts/Dialog';
import { Choice } from '../parts/fields';
import { Table } from '../parts/Table';
import './timetable.css';

const MAX_SHOWN_TRAINS = 300;

interface Props {
  file: SourceFile;
  layout: Layout;
  action: 'planner.run' | 'planner.take';
  onAccept: (trains: TimetableTrain[], isChanged: boolean) => void;
}

const close = () => useApp.setState({ dialog: null });

function SheetReview({ file, layout, action, onAccept }: Props) {
  const t = useT();
  const [meanings, setMeanings] = useState<Meanings>({});
  const reading = useMemo(() => loadTimetable(layout, file, meanings), [layout, file, meanings]);
  const trains = reading.ok ? reading.value : [];
  const options = [
    ['ignored', t('planner.ignore')] as const,
    ...COLUMNS.map((column) => [column, t(`column.${column}`)] as const),
  ];
  const accept = () => {
    close();
    onAccept(trains, Object.keys(meanings).length > 0);
  };
  const rows = trains.slice(0, MAX_SHOWN_TRAINS).map(({ number, category, kind, from, to, calls = [], runs }, key) => ({
    key,
    cells: [
      number,
      category ?? kind,
      from ?? t('planner.startsHere'),
      to ?? t('planner.endsHere'),
      calls
        .map(({ station, track, arrive, depart }) =>
          [station, track && `(${track})`, [arrive, depart].filter(Boolean).join('–')].filter(Boolean).join(' '),
        )
        .join(', '),
      runs,
    ],
  }));
  const notes = [
    ['bad', reading.ok ? [] : reading.problems],
    ['warn', reading.notices],
  ] as const;
  return (
    <Dialog
      title={t('planner.title', { file: file.name, station: layout.name })}
      wide
      onClose={close}
      onSubmit={reading.ok ? accept : undefined}
      submitLabel={t(action)}
      focusesSubmit
    >
      <div className="stacked sheet-review">
        {reading.columns.length > 0 && <h3 className="caption">{t('planner.columns')}</h3>}
        <div className="sheet-columns">
          {reading.columns.map(({ heading, meaning, example }) => (
            <div key={heading} className={meaning ? 'card' : 'card warned'}>
              <Choice<Meanings[string]>
                label={heading}
                options={options}
                value={meaning ?? 'ignored'}
                onChange={(said) => setMeanings({ ...meanings, [heading]: said })}
              />
              <span className="quiet small">{example.slice(0, 24)}</span>
            </div>
          ))}
        </div>
        {notes.map(
          ([tone, list]) =>
            list.length > 0 && (
              <div key={tone} className="scrolls sheet-notes" role={tone === 'bad' ? 'alert' : 'status'} tabIndex={0}>
                {list.map((problem, index) => (
                  <p key={index} className={`note ${tone}`}>
                    {describeProblem(problem, t)}
                  </p>
                ))}
              </div>
            ),
        )}
        {reading.ok && (
          <>
            <h3 className="caption">{t('planner.read', { count: trains.length })}</h3>
            <Table
              label={t('planner.asRead')}
              head={[
                ...(['number', 'kind', 'from', 'to'] as const).map((key) => t(`column.${key}`)),
                t('planner.calls'),
                t('column.runs'),
              ]}
              rows={rows}
            />
          </>
        )}
      </div>
    </Dialog>
  );
}

let count = 0;

export function reviewTimetable(
  file: SourceFile,
  layout: Layout,
  action: Props['action'],
  onAccept: Props['onAccept'],
): void {
  useApp.setState({ dialog: <SheetReview key={++count} {...{ file, layout, action, onAccept }} /> });
}
