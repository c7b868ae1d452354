import { memo, useRef, type PointerEvent } from 'react';
import { drawingOf, stationBounds } from '../../display/drawing';
import { pendingMessages } from '../../interlocking/messages';
import { sectionState } from '../../interlocking/interlocking';
import { placeAt } from '../../relief/camera';
import type { Layout } from '../../station/model';
import { ofKind } from '../../station/names';
import { useT } from '../app/preferences';
import { trackPath } from '../parts/track-path';
import type { CameraControl } from '../parts/use-camera';
import { useWorld } from '../run/hooks';

const sectionsOf = (layout: Layout) => ofKind([...layout.elements.values()], 'section');

const Tracks = memo(function Tracks({ layout }: { layout: Layout }) {
  return <path d={trackPath(sectionsOf(layout))} />;
});

/** The whole area in one strip: its trains, the stations with an alarm, and the part that the relief shows. */
export default function Overview({ control }: { control: CameraControl }) {
  const t = useT();
  const world = useWorld();
  const { layout } = world;
  const { bounds } = drawingOf(layout);
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const sections = sectionsOf(layout);
  const occupied = sections.filter((section) => sectionState(world, section).occupied);
  const locked = sections.filter((section) => sectionState(world, section).lockedBy !== null);
  const alarms = pendingMessages(world);
  const [from, to] = [placeAt(control.camera, 0, 0).x, placeAt(control.camera, control.width, 0).x];
  const map = useRef<SVGSVGElement>(null);
  const follow = ({ buttons, clientX, clientY }: PointerEvent) => {
    const box = map.current?.getBoundingClientRect();
    if (!box || buttons !== 1) return;
    control.centreOn({
      x: bounds.left + ((clientX - box.left) / box.width) * width,
      y: bounds.top + ((clientY - box.top) / box.height) * height,
    });
  };
  return (
    <nav className="overview" aria-label={t('desk.overview')}>
      <div className="row tight scrolls">
        {layout.stations.map((station) => {
          const own = stationBounds(layout, station);
          const middle = (own.left + own.right) / 2;
          const count = alarms.filter((alarm) => alarm.station === station.id).length;
          const trains = occupied
            .filter((section) => section.station === station)
            .flatMap((section) => sectionState(world, section).trains.map(({ number }) => number));
          return (
            <button
              key={station.id}
              className={count > 0 ? 'compact danger' : 'compact'}
              aria-current={middle > from && middle < to}
              onClick={() => control.showStation(station)}
            >
              {station.name}
              {trains.length > 0 && <span className="small numeric">{[...new Set(trains)].join(' ')}</span>}
              {count > 0 && <b className="small">{t('desk.alarms', { count })}</b>}
            </button>
          );
        })}
      </div>
      <svg
        ref={map}
        aria-hidden
        viewBox={`${bounds.left} ${bounds.top} ${width} ${height}`}
        preserveAspectRatio="none"
        onPointerDown={follow}
        onPointerMove={follow}
      >
        <rect x={from} y={bounds.top} width={Math.max(0, to - from)} height={height} />
        <Tracks layout={layout} />
        <path className="locked" d={trackPath(locked)} />
        <path className="occupied" d={trackPath(occupied)} />
      </svg>
    </nav>
  );
}
