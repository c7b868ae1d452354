import { aspectName, lampsOf } from '../../display/lamps';
import { indicationOf } from '../../interlocking/indication';
import type { Interlocking } from '../../interlocking/interlocking';
import type { Signal } from '../../station/model';
import { useT } from '../app/preferences';
import './aspect.css';

/** A signal's head as a driver sees it, with the name of its aspect. */
export function Aspect({ world, signal, caption }: { world: Interlocking; signal: Signal; caption?: string }) {
  const t = useT();
  const indication = indicationOf(world, signal);
  const { lamps, above, below, bars } = lampsOf(signal, indication);
  return (
    <figure className="aspect" data-testid="aspect">
      <div className="aspect-head" aria-hidden>
        {above !== undefined && <b className="yellow">{above}</b>}
        {lamps.map(({ color, light }, index) => (
          <i key={index} className={`${color} ${light}`} />
        ))}
        {below !== undefined && <b className="white">{below}</b>}
        {bars.map((color, index) => (
          <u key={index} className={color} />
        ))}
      </div>
      <figcaption>
        {caption && <small>{caption}</small>}
        {t(aspectName(signal, indication))}
      </figcaption>
    </figure>
  );
}
