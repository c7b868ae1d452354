/** The timetable as a train graph on which a train is dragged in time, whole or from one of its departures on. */
import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { LineEnd } from '../../station/model';
import type { Service } from '../../timetable/schedule';
import { shortTime } from '../../timetable/schema';
import type { Place } from '../../timetable/stops';
import { useT } from '../app/preferences';
import { useSize } from '../parts/use-size';
import { MINUTE_MS } from '../../text/durations';

const MINUTE_PX = 7;
const LEFT_PX = 160;
const EDGE_PX = 26;
const MARGIN_MINUTES = 15;
const TICK_MS = 10 * MINUTE_MS;

interface Props {
  places: Place[];
  /** The names beyond the two edges. */
  edges: [string, string];
  /** By their index in the timetable. */
  services: Map<number, Service>;
  selected?: number;
  onSelect: (index: number) => void;
  /** With a place, only the departure from there and what follows it. */
  onShift: (index: number, byMs: number, from?: Place) => void;
}

interface Corner {
  ms: number;
  row: number;
  leaves?: Place;
}

function cornersOf({ entry, enterMs, leaveMs, calls, halts }: Service, places: Place[]): Corner[] {
  const edge = (end: LineEnd | undefined, ms: number) =>
    end ? [{ ms, row: end.departure === 'left' ? 0 : places.length + 1 }] : [];
  const stops = [
    ...calls.map((call) => ({ ...call, place: call.station })),
    ...halts.map((stop) => ({ ...stop, place: stop.halt })),
  ]
    .sort((a, b) => a.departMs - b.departMs)
    .flatMap(({ place, arriveMs, departMs }): Corner[] => {
      const row = places.indexOf(place) + 1;
      return arriveMs === undefined
        ? [{ ms: departMs, row }]
        : [
            { ms: arriveMs, row },
            { ms: departMs, row, leaves: place },
          ];
    });
  return [...edge(entry, enterMs), ...stops, ...edge(calls.at(-1)?.exit, leaveMs)];
}

export function TrainGraph({ places, edges, services, selected, onSelect, onShift }: Props) {
  const t = useT();
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const [drag, setDrag] = useState<{ index: number; startX: number; byMs: number; from?: Corner }>();
  const all = [...services.values()];
  const earliestMs = all.reduce((ms, { enterMs }) => Math.min(ms, enterMs), Infinity) - MARGIN_MINUTES * MINUTE_MS;
  const firstMs = Math.floor(earliestMs / TICK_MS) * TICK_MS;
  const lastMs = all.reduce((ms, { leaveMs }) => Math.max(ms, leaveMs), 0) + MARGIN_MINUTES * MINUTE_MS;
  const xOf = (ms: number) => LEFT_PX + ((ms - firstMs) / MINUTE_MS) * MINUTE_PX;
  const yOf = (row: number) => EDGE_PX + (row * (Math.max(height, 90) - EDGE_PX - 12)) / (places.length + 1);
  const fullPx = Math.max(width, xOf(lastMs));
  const shownX = xOf((selected === undefined ? undefined : services.get(selected))?.enterMs ?? NaN);
  useEffect(() => {
    const view = frame.current;
    if (view && (shownX < view.scrollLeft + LEFT_PX || shownX > view.scrollLeft + view.clientWidth - LEFT_PX))
      view.scrollLeft = shownX - view.clientWidth / 2;
  }, [shownX]);

  const grab = (event: PointerEvent, index: number, from?: Corner) => {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    onSelect(index);
    setDrag({ index, startX: event.clientX, byMs: 0, from });
  };
  const drop = () => {
    if (drag?.byMs) onShift(drag.index, drag.byMs, drag.from?.leaves);
    setDrag(undefined);
  };
  const onKey = (event: KeyboardEvent) => {
    const minutes = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const indices = [...services.keys()];
    const next = step && (indices[indices.indexOf(selected ?? -1) + step] ?? selected);
    if (minutes && selected !== undefined) onShift(selected, minutes * MINUTE_MS * (event.shiftKey ? 10 : 1));
    else if (step && next !== undefined) onSelect(next);
    else return;
    event.preventDefault();
  };
  const ticks = Array.from(
    { length: Math.ceil((fullPx - LEFT_PX) / MINUTE_PX / 10) },
    (_, index) => firstMs + index * TICK_MS,
  );
  const names = [edges[0], ...places.map(({ name }) => name), edges[1]];
  return (
    <div
      ref={frame}
      className="train-graph grow"
      role="application"
      aria-label={t('planner.graph')}
      tabIndex={0}
      onKeyDown={onKey}
    >
      {all.length > 0 && (
        <svg
          width={fullPx}
          height={height}
          aria-hidden
          onPointerMove={({ clientX }) =>
            drag && setDrag({ ...drag, byMs: Math.round((clientX - drag.startX) / MINUTE_PX) * MINUTE_MS })
          }
          onPointerUp={drop}
          onPointerCancel={() => setDrag(undefined)}
        >
          <path
            className="rules"
            d={
              ticks.map((ms) => `M${xOf(ms)},${yOf(0)}V${yOf(names.length - 1)}`).join('') +
              names.map((_, row) => `M0,${yOf(row)}H${fullPx}`).join('')
            }
          />
          {ticks.map(
            (ms) =>
              ms >= 0 && (
                <text key={ms} x={xOf(ms)} y={12} textAnchor="middle">
                  {shortTime(ms)}
                </text>
              ),
          )}
          {[...services].map(([index, service]) => {
            const moved = (corner: Corner) =>
              drag?.index === index && corner.ms >= (drag.from?.ms ?? -Infinity) ? drag.byMs : 0;
            const corners = cornersOf(service, places).map((corner) => ({
              corner,
              x: xOf(corner.ms + moved(corner)),
              y: yOf(corner.row),
            }));
            const [line, [start, next = start]] = [corners.map(({ x, y }) => `${x},${y}`).join(' '), corners];
            return (
              <g
                key={index}
                className={`train ${service.kind} ${index === selected ? 'picked' : ''}`}
                data-train={service.number}
                onPointerDown={(event) => grab(event, index)}
              >
                <polyline className="grip" points={line} />
                <polyline points={line} />
                {start && next && (
                  <text x={(start.x + next.x) / 2 + 5} y={(start.y + next.y) / 2}>
                    {service.number}
                  </text>
                )}
                {index === selected &&
                  corners.map(
                    ({ corner, x, y }, at) =>
                      corner.leaves && (
                        <circle key={at} cx={x} cy={y} r={5} onPointerDown={(event) => grab(event, index, corner)} />
                      ),
                  )}
              </g>
            );
          })}
        </svg>
      )}
      {all.length > 0 && (
        <svg className="places" width={LEFT_PX - 20} height={height} aria-hidden>
          {names.map((name, row) => (
            <text key={row} x={6} y={yOf(row) + 4}>
              {name}
            </text>
          ))}
        </svg>
      )}
    </div>
  );
}
