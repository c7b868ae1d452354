import { useLayoutEffect, useRef } from 'react';
import { drawingOf } from '../../display/drawing';
import { DEFAULT_ZOOM } from '../../relief/camera';
import { CELL_HEIGHT, CELL_WIDTH } from '../../relief/shapes';
import type { Layout } from '../../station/model';
import { lazyPart } from '../app/lazy-part';
import type { ReliefHandle } from '../parts/ReliefPane';
import { Splitter } from '../parts/Splitter';
import { useRun } from '../run/hooks';
import { Deck, useHasDeck } from './Deck';
import OpenMenu from './ElementMenu';
import { Messages } from './Messages';
import OpenDialog from './OpenDialog';
import { Slot } from './Slot';
import { STRIPS } from './slots';
import { Toolbar } from './Toolbar';
import { useEnding } from './use-ending';

const Overview = lazyPart(() => import('./Overview'));

const DECK_PX = { min: 164, max: 340 };
/** The top bar, the line of messages, the toolbar and some air. */
const FRAME_PX = 124;
const OVERVIEW_PX = 40;

/** The deck starts with what the relief leaves over at the usual scale. */
function deckHeightPx(layout: Layout): number {
  const { top, bottom, left, right } = drawingOf(layout).bounds;
  const isArea = layout.stations.length > 1;
  const zoom = isArea ? DEFAULT_ZOOM : Math.min(DEFAULT_ZOOM, innerWidth / ((right - left) * CELL_WIDTH));
  const sparePx = innerHeight - FRAME_PX - (isArea ? OVERVIEW_PX : 0) - (bottom - top) * CELL_HEIGHT * zoom;
  return Math.round(Math.max(DECK_PX.min, Math.min(DECK_PX.max, innerHeight * 0.34, sparePx)));
}

/** All of the desk but the relief. */
export default function Surround({ handle }: { handle: ReliefHandle }) {
  useEnding();
  const hasDeck = useHasDeck();
  const { layout } = useRun().replica.world;
  return (
    <div className={hasDeck ? 'surround with-deck' : 'surround'}>
      <Splitter name="deck" orientation="vertical" sizePx={deckHeightPx(layout)} side={hasDeck && <Deck />}>
        <ReliefPlace />
        {layout.stations.length > 1 && <Overview control={handle.control} />}
        <Messages />
        <Slot entries={STRIPS} />
      </Splitter>
      <Toolbar control={handle.control} />
      <OpenMenu handle={handle} />
      <OpenDialog />
    </div>
  );
}

/** The relief is drawn before any of this has loaded, so it stays where it is and only takes this place's height. */
function ReliefPlace() {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const place = ref.current;
    const desk = place?.closest<HTMLElement>('.desk');
    if (!place || !desk) return;
    const observer = new ResizeObserver(() => desk.style.setProperty('--relief-height', `${place.clientHeight}px`));
    observer.observe(place);
    return () => observer.disconnect();
  }, []);
  return <div ref={ref} className="grow" />;
}
