import type { Shape } from '../../display/marks';
import { cssColor, palette } from '../../display/palette';
import { CELL_HEIGHT, CELL_WIDTH, SHAPES } from '../../relief/shapes';
import { useT } from '../app/preferences';

type Colour = Exclude<keyof typeof palette, 'areas'>;

interface Sample {
  /** Of the middle cell. */
  shape: Shape;
  colour?: Colour;
  /** Of the track on either side, which is grey unless this says otherwise. */
  track?: Colour | null;
  ground?: Colour;
  flashes?: true;
}

const line = (colour: Colour, rest?: Partial<Sample>): Sample => ({ shape: 'level', colour, track: colour, ...rest });

const SAMPLES = {
  free: line('grey'),
  occupied: line('red'),
  trainRoute: line('green'),
  shuntRoute: line('white'),
  emergencyLock: line('cyan'),
  nuz: line('green', { flashes: true }),
  cutOff: line('magenta'),
  undetected: { shape: 'levelDashed' },
  label: line('grey', { ground: 'teal' }),
  closure: line('grey', { ground: 'brown' }),
  powerOff: line('grey', { ground: 'blue' }),
  stop: { shape: 'mainSignal' },
  proceed: { shape: 'mainSignal', colour: 'green' },
  shunt: { shape: 'mainSignal', colour: 'white' },
  callOn: { shape: 'mainSignal', colour: 'white', flashes: true },
  blocked: { shape: 'mainSignal', colour: 'red' },
  shuntSignal: { shape: 'shuntSignal' },
  blockSignal: { shape: 'blockSignal', colour: 'yellow' },
  marker: { shape: 'stopMarker' },
  points: { shape: 'diagonal' },
  derailer: { shape: 'derailerOn' },
  bufferStop: { shape: 'bufferStop', track: null },
  crossingOpen: { shape: 'road' },
  crossingClosed: { shape: 'roadCut', colour: 'white' },
  crossingFailed: { shape: 'road', colour: 'red' },
  direction: { shape: 'arrowHead', track: null },
  blockFailed: { shape: 'arrowHead', colour: 'yellow', track: null },
  platform: { shape: 'platform', colour: 'blue', track: null },
  localPanel: { shape: 'localPanel', track: null },
  keyLock: { shape: 'keyLock', track: null },
  vnpn: { shape: 'siren', colour: 'green', track: null },
  desk: { shape: 'desk', track: null },
  coach: { shape: 'frame', colour: 'coach' },
  blame: { shape: 'frame', colour: 'blame' },
} satisfies Record<string, Sample>;

const PIXELS = Array.from({ length: 4 * CELL_WIDTH * CELL_HEIGHT }, (_, index) => ({
  x: (index % (2 * CELL_WIDTH)) / 2,
  y: Math.floor(index / (2 * CELL_WIDTH)) / 2,
}));

/** From the relief's own shapes, so that the key cannot fall behind them. */
const pathOf = (shape: Shape) =>
  PIXELS.filter(({ x, y }) => SHAPES[shape](x + 0.25, y + 0.25))
    .map(({ x, y }) => `M${x} ${y}h.5v.5h-.5z`)
    .join('');

function Picture({ shape, colour = 'grey', track = 'grey', ground = 'black', flashes }: Sample) {
  const cell = (drawn: Shape, column: number, ink: Colour, flip = 1) => (
    <path
      d={pathOf(drawn)}
      fill={cssColor(palette[ink])}
      transform={`translate(${column * CELL_WIDTH}) scale(${flip} 1)`}
    />
  );
  const isOnTrack = ['road', 'roadCut', 'frame', 'diagonal', 'bufferStop'].includes(shape);
  return (
    <svg viewBox={`0 0 ${3 * CELL_WIDTH} ${CELL_HEIGHT}`} shapeRendering="crispEdges" aria-hidden>
      <rect width="100%" height="100%" fill={cssColor(palette[ground])} />
      {(track ?? (shape === 'arrowHead' || shape === 'bufferStop')) && cell('level', 0, track ?? 'grey')}
      {track && cell('level', 2, track)}
      {isOnTrack && cell('level', 1, 'grey')}
      <g className={flashes && 'flashes'}>{cell(shape, shape === 'desk' ? 0.5 : 1, colour)}</g>
      {shape === 'desk' && cell(shape, 2.5, colour, -1)}
    </svg>
  );
}

export function SymbolKey() {
  const t = useT();
  return (
    <ul className="columns symbol-key">
      {(Object.keys(SAMPLES) as (keyof typeof SAMPLES)[]).map((name) => (
        <li key={name}>
          <Picture {...SAMPLES[name]} />
          {t(`key.${name}`)}
        </li>
      ))}
    </ul>
  );
}
