/** A timetable as a table and as a graph. Its owner keeps the trains, and so their undo and saving. */
import { useMemo, useState, type ReactNode } from 'react';
import type { Layout } from '../../station/model';
import { generateTimetable } from '../../timetable/generate';
import { outerEnds } from '../../timetable/places';
import { buildSchedule, type Service } from '../../timetable/schedule';
import { parseTime, type TimetableTrain } from '../../timetable/schema';
import { copiedLater, movedBy, placesInOrder } from '../../timetable/stops';
import { useT } from '../app/preferences';
import { Dialog, textIn } from '../parts/Dialog';
import { Check, Entry } from '../parts/fields';
import { Splitter } from '../parts/Splitter';
import { TrainGraph } from './TrainGraph';
import { TrainTable } from './TrainTable';
import './timetable.css';
import { HOUR_MS } from '../../text/durations';

const PAGE = 25;
const FIRST_TRAIN_MS = 8 * HOUR_MS;

interface Props {
  layout: Layout;
  trains: TimetableTrain[];
  onChange: (trains: TimetableTrain[]) => void;
  onRun: (fromMs: number) => void;
  /** More for its toolbar. */
  children: ReactNode;
}

function Generator({
  layout,
  trains,
  onDone,
  onClose,
}: Pick<Props, 'layout' | 'trains'> & {
  onDone: (trains: TimetableTrain[], wanted: number, made: number) => void;
  onClose: () => void;
}) {
  const t = useT();
  const generate = (form: FormData) => {
    const [fromMs = 0, untilMs = 0] = ['from', 'to'].map((name) => parseTime(textIn(form, name)));
    const density = {
      trainsPerHour: Number(textIn(form, 'density')),
      fromMs,
      toMs: untilMs > fromMs ? untilMs : untilMs + 24 * HOUR_MS,
    };
    const kept = form.has('keep') ? trains : [];
    const made = generateTimetable(layout, density, kept);
    onDone([...kept, ...made], Math.ceil(((density.toMs - fromMs) / HOUR_MS) * density.trainsPerHour), made.length);
  };
  return (
    <Dialog title={t('planner.generate')} onClose={onClose} onSubmit={generate}>
      <div className="form">
        <Entry label={t('planner.density')} name="density" type="number" min={1} max={60} defaultValue={4} required />
        <Entry label={t('planner.fromTime')} name="from" type="time" defaultValue="06:00" required />
        <Entry label={t('planner.toTime')} name="to" type="time" defaultValue="10:00" required />
      </div>
      {trains.length > 0 && (
        <p>
          <Check label={t('planner.keepTrains')} name="keep" defaultChecked />
        </p>
      )}
    </Dialog>
  );
}

export function TimetableEditor({ layout, trains, onChange, onRun, children }: Props) {
  const t = useT();
  const [chosen, setSelected] = useState<number>();
  const [isGenerating, setGenerating] = useState(false);
  const [notice, setNotice] = useState('');
  const selected = chosen === undefined || trains.length === 0 ? undefined : Math.min(chosen, trains.length - 1);
  const first = Math.floor((selected ?? 0) / PAGE) * PAGE;
  const places = useMemo(() => placesInOrder(layout), [layout]);
  const { flaws, services } = useMemo(() => {
    const own = trains.flatMap((train, index) =>
      buildSchedule(layout, [train]).schedule.services.map((service): [number, Service] => [index, service]),
    );
    return { flaws: buildSchedule(layout, trains).flaws, services: new Map(own) };
  }, [layout, trains]);
  const edge = (side: string) => outerEnds(layout).find(({ departure }) => departure === side)?.line.neighbour ?? '';

  const insert = (index: number, train: TimetableTrain | undefined) => {
    setNotice(train ? '' : t('planner.noWayThrough'));
    if (train) onChange(trains.toSpliced(index, 0, train));
    setSelected(index);
  };
  const addTrain = () => {
    const latestMs =
      [...services.values()].reduce((ms, { enterMs }) => Math.max(ms, enterMs + HOUR_MS / 6), 0) || FIRST_TRAIN_MS;
    insert(
      trains.length,
      generateTimetable(layout, { trainsPerHour: 1, fromMs: latestMs, toMs: latestMs + 1 }, trains)[0],
    );
  };
  const graph = (
    <TrainGraph
      places={places}
      edges={[edge('left'), edge('right')]}
      services={services}
      selected={selected}
      onSelect={setSelected}
      onShift={(index, byMs, from) =>
        onChange(trains.map((train, at) => (at === index ? movedBy(layout, train, byMs, from) : train)))
      }
    />
  );
  return (
    <>
      <div className="row timetable-tools">
        <button onClick={addTrain}>{t('planner.addTrain')}</button>
        <button onClick={() => setGenerating(true)}>{t('planner.generate')}</button>
        <button disabled={selected === undefined} onClick={() => onRun(services.get(selected ?? 0)?.enterMs ?? 0)}>
          {t('planner.runFrom')}
        </button>
        {children}
        {flaws[0] && (
          <button className="danger" onClick={() => setSelected(Number(flaws[0]?.path[0]))}>
            {t('planner.flawed', { count: flaws.length })}
          </button>
        )}
        <span role="status" className="quiet small grow">
          {notice || t('planner.graphHint')}
        </span>
        {trains.length > PAGE && (
          <span className="row tight numeric">
            <button disabled={first === 0} aria-label={t('planner.earlier')} onClick={() => setSelected(first - PAGE)}>
              ‹
            </button>
            {first + 1}–{Math.min(first + PAGE, trains.length)} / {trains.length}
            <button
              disabled={first + PAGE >= trains.length}
              aria-label={t('planner.later')}
              onClick={() => setSelected(first + PAGE)}
            >
              ›
            </button>
          </span>
        )}
      </div>
      {trains.length === 0 ? (
        <p className="empty">{t('planner.noTrains')}</p>
      ) : (
        <Splitter name="editor-graph" orientation="vertical" sizePx={260} side={graph}>
          <TrainTable
            layout={layout}
            places={places}
            rows={[...trains.entries()].slice(first, first + PAGE)}
            flaws={new Map(flaws.map(({ path: [index], cause }) => [Number(index), t(cause)]))}
            selected={selected}
            onSelect={setSelected}
            onChange={(index, train) => onChange(train ? trains.with(index, train) : trains.toSpliced(index, 1))}
            onCopy={(index) => insert(index + 1, copiedLater(layout, trains, index))}
          />
        </Splitter>
      )}
      {isGenerating && (
        <Generator
          layout={layout}
          trains={trains}
          onClose={() => setGenerating(false)}
          onDone={(all, wanted, made) => {
            setGenerating(false);
            setNotice(t('planner.generated', { made, wanted }));
            if (made > 0) onChange(all);
          }}
        />
      )}
    </>
  );
}
