import { cabViewOf } from '../../display/cab-view';
import type { Train } from '../../field/train';
import { useT } from '../app/preferences';
import { Aspect } from '../parts/Aspect';
import { useTickingWorld } from '../run/hooks';

const DIAL_KMH = 200;
const SWEEP_DEGREES = 280;
const TICKS_KMH = [0, 40, 80, 120, 160, 200];

function dialPoint(speedKmh: number, radius: number): [number, number] {
  const angle = ((Math.min(speedKmh, DIAL_KMH) / DIAL_KMH - 0.5) * SWEEP_DEGREES * Math.PI) / 180;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

const arcTo = (speedKmh: number) =>
  `M${dialPoint(0, 64).join()}A64,64 0 ${+((speedKmh / DIAL_KMH) * SWEEP_DEGREES > 180)} 1 ${dialPoint(speedKmh, 64).join()}`;

/** A read-only view of what the driver sees. */
export function Cab({ train }: { train: Train }) {
  const t = useT();
  const world = useTickingWorld();
  const { speedKmh, permittedKmh, target, mode, level, texts, next } = cabViewOf(world, train);
  const [needleX, needleY] = dialPoint(speedKmh, 56);
  return (
    <section className="cab" tabIndex={0} aria-label={t('cab.title', { train: train.number })}>
      <svg viewBox="-70 -70 140 126" aria-hidden>
        <path d={arcTo(DIAL_KMH)} className="dial" />
        <path
          d={arcTo(permittedKmh)}
          className={target && permittedKmh <= speedKmh + 1 ? 'permitted braking' : 'permitted'}
        />
        {TICKS_KMH.map((tick) => (
          <text key={tick} x={dialPoint(tick, 48)[0]} y={dialPoint(tick, 48)[1] + 3}>
            {tick}
          </text>
        ))}
        <line x2={needleX} y2={needleY} />
        <circle r={17} />
        <text y={5} className="speed">
          {speedKmh}
        </text>
      </svg>
      <div>
        <h2>{t('cab.title', { train: train.number })}</h2>
        <dl>
          <dt>{t('status.speed')}</dt>
          <dd>{t('cab.speeds', { speedKmh, permittedKmh })}</dd>
          <dt>{t('cab.target')}</dt>
          <dd>{target ? t('cab.targetAt', target) : '–'}</dd>
          <dt>{t('rbc.column.mode')}</dt>
          <dd>{mode ? `${level} ${mode} – ${t(`mode.${mode}`)}` : t('trains.noEtcs')}</dd>
        </dl>
        {texts.map((text, index) => (
          <p key={index} className="cab-text">
            {t(text)}
          </p>
        ))}
      </div>
      {next && (
        <Aspect
          world={world}
          signal={next.signal}
          caption={t('indication.next', { element: next.signal.name, distanceM: next.distanceM })}
        />
      )}
    </section>
  );
}
