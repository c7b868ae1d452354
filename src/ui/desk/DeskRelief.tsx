import { useMemo } from 'react';
import { areaMarks, framesOn, planMarks, selectionMarks, signalsWithRoutes } from '../../display/overlays';
import { palette } from '../../display/palette';
import { addressQuery, barStyleIn } from '../app/address';
import { useT } from '../app/preferences';
import { ReliefPane, type ReliefHandle } from '../parts/ReliefPane';
import { useRevision, useRun } from '../run/hooks';
import { withControls } from './controls';
import { point, useDesk } from './store';

/** The toolbar and one line of messages. The relief is fitted as if both were always there. */
const FOOT_PX = 36 + 24;
/** The relief is centred above so much room for panels, so that in a tall window opening one moves nothing. */
const PANELS_PX = 436;

/** The relief with everything that this window draws over it. */
export function DeskRelief({ onHandle }: { onHandle: (handle: ReliefHandle | null) => void }) {
  const t = useT();
  const run = useRun();
  const { replica } = run;
  const revision = useRevision(replica);
  const { pointed, pinned, menu, selection, placing, preview, showAreas, marks, scenario } = useDesk();
  const query = useMemo(addressQuery, []);
  const barStyle = useMemo(() => barStyleIn(query), [query]);
  const cursor = pinned ? pointed : undefined;
  const overlay = useMemo(() => {
    const { world } = replica;
    const { layout } = world;
    return [
      ...Object.values(marks).flat(),
      ...(preview ? planMarks(layout, preview) : []),
      ...(selection ? selectionMarks(layout, selection) : []),
      ...(showAreas && !world.training.lesson.exam ? areaMarks(world, signalsWithRoutes(world)) : []),
      ...framesOn(layout, cursor ? [cursor] : [], palette.cursor),
    ];
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the world changes in place, and the revision says when
  }, [replica, revision, preview, selection, showAreas, cursor, marks]);
  const station = replica.world.layout.stations.find(({ id }) => id === query.get('at'));
  return (
    <ReliefPane
      ref={onHandle}
      replica={replica}
      label={t('desk.relief')}
      pointed={menu ?? pointed}
      overlay={overlay}
      barStyle={barStyle}
      framing={{ station, whole: scenario !== undefined, footPx: FOOT_PX, panelsPx: PANELS_PX }}
      wantsTrack={selection !== null || placing}
      onPoint={point}
      onPress={(element, gesture) => withControls(({ press }) => press(run, element, gesture))}
    />
  );
}
