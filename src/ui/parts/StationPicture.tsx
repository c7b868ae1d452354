import { useEffect, useState } from 'react';
import { drawingOf } from '../../display/drawing';
import { CELL_HEIGHT, CELL_WIDTH } from '../../relief/shapes';
import { ofKind } from '../../station/names';
import { loadShipped } from '../app/shipped-files';
import { trackPath } from './track-path';

function draw(id: string) {
  const loaded = loadShipped(id);
  if (!loaded.ok) return undefined;
  const { layout } = loaded;
  const { left, top, right, bottom } = drawingOf(layout).bounds;
  const stretch = CELL_HEIGHT / CELL_WIDTH;
  const route = [...layout.plans.values()].findLast(({ kind, from }) => kind === 'VC' && from.rear.section.line);
  const platforms = layout.stations.flatMap((station) => station.platforms);
  return (
    <svg viewBox={`${left} ${top * stretch} ${right - left} ${(bottom - top) * stretch}`}>
      <g transform={`scale(1 ${stretch})`}>
        <path d={trackPath(ofKind([...layout.elements.values()], 'section'))} />
        <path className="platform" d={platforms.map(({ y, fromX, toX }) => `M${fromX} ${y + 0.5}H${toX}`).join('')} />
        {route && <path className="route" d={trackPath([route])} />}
        {route && <path className="train" d={trackPath([route.from.rear.section])} />}
      </g>
    </svg>
  );
}

const pictures = new Map<string, ReturnType<typeof draw>>();

/** A shipped station's track plan, with a train and its route. Each is drawn after the page is up. */
export function StationPicture({ id }: { id: string }) {
  const [, setDrawn] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => {
      if (!pictures.has(id)) pictures.set(id, draw(id));
      setDrawn(id);
    });
    return () => clearTimeout(timer);
  }, [id]);
  return (
    <span className="station-picture" aria-hidden>
      {pictures.get(id)}
    </span>
  );
}
