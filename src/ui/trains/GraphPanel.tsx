import { timeDistance, type GraphPoint } from '../../display/time-distance';
import { timeOfDay } from '../../display/top-bar';
import { useT } from '../app/preferences';
import { Chart, pointsOf } from '../parts/Chart';
import { useTickingWorld } from '../run/hooks';

const TICK_MS = 5 * 60_000;
const TICKS_BEFORE = 6;
const TICKS = 13;
const LABEL_PX = 44;
const ROW_PX = 12;

/** The time–distance graph: the plan dashed, the run solid. */
export default function GraphPanel() {
  const t = useT();
  const world = useTickingWorld();
  if (world.schedule.services.length === 0) return <p className="quiet">{t('trains.empty')}</p>;
  const fromMs = Math.max(0, Math.floor(world.nowMs / TICK_MS) - TICKS_BEFORE) * TICK_MS;
  const times = Array.from({ length: TICKS }, (_, index) => fromMs + index * TICK_MS);
  const toMs = fromMs + (TICKS - 1) * TICK_MS;
  const { places, lines } = timeDistance(world, fromMs, toMs);
  const positions = places.map(([positionM]) => positionM);
  const [topM, bottomM] = [Math.min(...positions), Math.max(...positions)];
  return (
    <>
      <Chart
        label={t('graph.legend')}
        xDomain={[fromMs, toMs]}
        yDomain={[topM, bottomM]}
        xTicks={times.map((ms) => [ms, timeOfDay(ms, 'H:mm')])}
        yTicks={places}
      >
        {(x, y) => (
          <>
            {lines.map(({ service: { number, kind }, planned, actual }, index) => {
              const [enterMs = 0, enterM = 0] = planned[0] ?? [];
              // Labels of trains that enter close together go one below the other.
              const isClose = ([ms, atM]: GraphPoint) =>
                Math.abs(x(ms) - x(enterMs)) < LABEL_PX && Math.abs(y(atM) - y(enterM)) < ROW_PX;
              const row = lines.slice(0, index).filter(({ planned: [first] }) => first && isClose(first)).length;
              const labelY = y(enterM) + (enterM < (topM + bottomM) / 2 ? 13 + row * ROW_PX : -5 - row * ROW_PX);
              return (
                <g key={number} className={kind}>
                  <polyline points={pointsOf(planned, x, y)} className="planned" />
                  <polyline points={pointsOf(actual, x, y)} className="actual" />
                  <text x={x(enterMs) - 2} y={labelY} textAnchor="end">
                    {number}
                  </text>
                </g>
              );
            })}
            <line x1={x(world.nowMs)} x2={x(world.nowMs)} y1={y(topM)} y2={y(bottomM)} className="now" />
          </>
        )}
      </Chart>
      <p className="quiet">{t('graph.legend')}</p>
    </>
  );
}
