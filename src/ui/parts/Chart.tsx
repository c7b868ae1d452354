import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { useId, useRef, type ReactNode } from 'react';
import { useSize } from './use-size';
import './chart.css';

export type Scale = ScaleLinear<number, number>;
type Tick = readonly [value: number, text: string];

interface Props {
  label: string;
  xDomain: [number, number];
  /** From the top of the chart to its bottom. */
  yDomain: [number, number];
  xTicks: Tick[];
  yTicks: Tick[];
  children: (x: Scale, y: Scale) => ReactNode;
}

const MARGIN = { top: 10, right: 24, bottom: 20 };
const CHARACTER_PX = 6.6;

export const pointsOf = (points: [number, number][], x: Scale, y: Scale): string =>
  points.map(([a, b]) => `${x(a)},${y(b)}`).join(' ');

/** A grid with named ticks that fills its box. What is drawn on it is clipped to the grid's width. */
export function Chart({ label, xDomain, yDomain, xTicks, yTicks, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const clip = useId();
  const { width, height } = useSize(box);
  const left = 14 + CHARACTER_PX * Math.max(...yTicks.map(([, text]) => text.length));
  const x = scaleLinear(xDomain, [left, width - MARGIN.right]);
  const y = scaleLinear(yDomain, [MARGIN.top, height - MARGIN.bottom]);
  const labelPx = CHARACTER_PX * (1 + Math.max(...xTicks.map(([, text]) => text.length)));
  const labelEvery = Math.ceil((labelPx * xTicks.length) / (width - left));
  // Counted from zero, so that the labels that stay are round ones, and stay put as the chart moves on.
  const step = (xTicks[1]?.[0] ?? 1) - (xTicks[0]?.[0] ?? 0);
  const isLabelled = (value: number) => Math.round(value / step) % labelEvery === 0;
  return (
    <div ref={box} className="chart">
      {width > left + MARGIN.right && (
        <svg width={width} height={height} role="img" aria-label={label}>
          <clipPath id={clip}>
            <rect x={left} width={width - MARGIN.right - left} height={height - MARGIN.bottom + 2} />
          </clipPath>
          {xTicks.map(([value, text]) => (
            <g key={value} transform={`translate(${x(value)})`}>
              <line y1={MARGIN.top} y2={height - MARGIN.bottom} className="grid" />
              <text y={height - 5} textAnchor="middle">
                {isLabelled(value) && text}
              </text>
            </g>
          ))}
          {yTicks.map(([value, text]) => (
            <g key={value} transform={`translate(0,${y(value)})`}>
              <line x1={left} x2={width - MARGIN.right} className="grid" />
              <text x={left - 6} y={4} textAnchor="end">
                {text}
              </text>
            </g>
          ))}
          <g clipPath={`url(#${clip})`}>{children(x, y)}</g>
        </svg>
      )}
    </div>
  );
}
