import { useRef, useState } from 'react';
import { timeDistance, type GraphLine, type GraphPoint } from '../../display/time-distance';
import { timeOfDay } from '../../display/top-bar';
import { useT } from '../app/preferences';
import { Chart, pointsOf, type Scale } from '../parts/Chart';
import { Choice } from '../parts/fields';
import { useSize } from '../parts/use-size';
import { useTickingWorld } from '../run/hooks';
import { TrainPlan } from './TrainPlan';
import './graph.css';

const TICK_MS = 5 * 60_000;
/** Ticks before the present, and in all. A narrow panel shows half an hour, or its lines could not be told apart. */
const SPANS = { wide: [3, 13], narrow: [1, 7] } as const;
const NARROW_PX = 720;
const LABEL_PX = 44;
const ROW_PX = 12;

interface StrokesProps {
  lines: GraphLine[];
  chosen: string | undefined;
  middleM: number;
  x: Scale;
  y: Scale;
  onChoose: (train: string) => void;
}

function TrainStrokes({ lines, chosen, middleM, x, y, onChoose }: StrokesProps) {
  const startOf = ({ planned }: GraphLine): GraphPoint => planned[0]?.[0] ?? [0, 0];
  return lines.map((line, index) => {
    const { number, kind } = line.service;
    const [enterMs, enterM] = startOf(line);
    // Labels of trains that enter close together go one below the other.
    const isClose = ([ms, atM]: GraphPoint) =>
      Math.abs(x(ms) - x(enterMs)) < LABEL_PX && Math.abs(y(atM) - y(enterM)) < ROW_PX;
    const row = lines.slice(0, index).map(startOf).filter(isClose).length;
    return (
      <g key={number} className={`train ${kind} ${number === chosen ? 'chosen' : ''}`} onClick={() => onChoose(number)}>
        {(['planned', 'expected', 'actual'] as const).flatMap((name) =>
          line[name].map((stroke, at) => <polyline key={name + at} points={pointsOf(stroke, x, y)} className={name} />),
        )}
        {line.expected.map((stroke, at) => (
          <polyline key={at} points={pointsOf(stroke, x, y)} className="reach" />
        ))}
        <text
          x={x(enterMs) - 2}
          y={y(enterM) + (enterM < middleM ? 13 + row * ROW_PX : -5 - row * ROW_PX)}
          textAnchor="end"
        >
          {number}
        </text>
      </g>
    );
  });
}

/** The time–distance graph with the conflicts ahead, and the plan of the chosen train. */
export default function GraphPanel() {
  const t = useT();
  const world = useTickingWorld();
  const [chosen, choose] = useState<string>();
  const box = useRef<HTMLDivElement>(null);
  const [before, ticks] = SPANS[useSize(box).width < NARROW_PX ? 'narrow' : 'wide'];
  if (world.schedule.services.length === 0) return <p className="empty">{t('trains.empty')}</p>;
  const fromMs = Math.max(0, Math.floor(world.nowMs / TICK_MS) - before) * TICK_MS;
  const times = Array.from({ length: ticks }, (_, index) => fromMs + index * TICK_MS);
  const toMs = fromMs + (ticks - 1) * TICK_MS;
  const { places, lines, conflicts } = timeDistance(world, fromMs, toMs);
  const bottomM = Math.max(...places.map(([positionM]) => positionM));
  const ahead = lines.filter(({ expected }) => expected.length > 0).map(({ service }) => service);
  const service = ahead.find(({ number }) => number === chosen) ?? ahead[0];
  return (
    <div ref={box} className="graph">
      <div className="graph-sheet" title={t('graph.legend')}>
        <Chart
          label={t('graph.legend')}
          xDomain={[fromMs, toMs]}
          yDomain={[0, bottomM]}
          xTicks={times.map((ms) => [ms, timeOfDay(ms, 'H:mm')])}
          yTicks={places}
        >
          {(x, y) => (
            <>
              <TrainStrokes
                lines={lines}
                chosen={service?.number}
                middleM={bottomM / 2}
                x={x}
                y={y}
                onChoose={choose}
              />
              {conflicts.map(({ atMs, positionM, trains, text }, index) => (
                <circle
                  key={index}
                  cx={x(atMs)}
                  cy={y(positionM)}
                  r={7}
                  className="conflict"
                  onClick={() => choose(trains[0])}
                >
                  <title>{t(text)}</title>
                </circle>
              ))}
              <line x1={x(world.nowMs)} x2={x(world.nowMs)} y1={y(0)} y2={y(bottomM)} className="now" />
            </>
          )}
        </Chart>
      </div>
      <section className="graph-plan" aria-label={t('plan.title')}>
        {service && (
          <>
            <Choice
              label={t('plan.train')}
              value={service.number}
              options={ahead.map(({ number }) => [number, number])}
              onChange={choose}
            />
            <TrainPlan service={service} others={ahead} />
          </>
        )}
        {conflicts.length === 0 && <p className="quiet">{t('plan.noConflicts')}</p>}
        <ul aria-label={t('plan.conflicts')}>
          {conflicts.map(({ atMs, trains, text }, index) => (
            <li key={index}>
              <button
                className="subtle"
                onClick={() => choose(trains[0])}
              >{`${timeOfDay(atMs, 'H:mm')} · ${t(text)}`}</button>
            </li>
          ))}
        </ul>
      </section>
    </div>
  );
}
