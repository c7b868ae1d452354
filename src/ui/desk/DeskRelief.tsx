import { useMemo } from 'react';
import { areaMarks, framesOn, planMarks, selectionMarks, signalsWithRoutes } from '../../display/overlays';
import { palette } from '../../display/palette';
import { addressQuery, barStyleIn } from '../app/address';
import { useT } from '../app/preferences';
import { ReliefPane, type ReliefHandle } from '../parts/ReliefPane';
import { useRevision, useRun } from '../run/hooks';
import { point, press } from './operation';
import { useDesk } from './store';
import { reasoningFor } from './Why';

/** The relief with everything that this window draws over it. */
export function DeskRelief({ onHandle }: { onHandle: (handle: ReliefHandle | null) => void }) {
  const t = useT();
  const run = useRun();
  const { replica } = run;
  const revision = useRevision(replica);
  const { pointed, pinned, menu, selection, preview, why, refusal, showAreas, marks } = useDesk();
  const barStyle = useMemo(() => barStyleIn(addressQuery()), []);
  const cursor = pinned ? pointed : undefined;
  const overlay = useMemo(() => {
    const { world } = replica;
    const { layout } = world;
    const blamed = reasoningFor(world, why, refusal).flatMap(
      ({ blame }) => (blame && layout.elements.get(blame)) ?? [],
    );
    const asked = why !== 'refusal' && why?.kind === 'signal' && why.type !== 'block' ? [why] : [];
    return [
      ...Object.values(marks).flat(),
      ...(preview ? planMarks(layout, preview) : []),
      ...(selection ? selectionMarks(layout, selection) : []),
      ...(showAreas && !world.training.lesson.exam
        ? areaMarks(world, [...new Set([...signalsWithRoutes(world), ...asked])])
        : []),
      ...framesOn(layout, blamed, palette.blame),
      ...framesOn(layout, cursor ? [cursor] : [], palette.cursor),
    ];
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the world changes in place, and the revision says when
  }, [replica, revision, why, refusal, preview, selection, showAreas, cursor, marks]);
  return (
    <ReliefPane
      ref={onHandle}
      replica={replica}
      label={t('desk.relief')}
      pointed={menu ?? pointed}
      overlay={overlay}
      barStyle={barStyle}
      onPoint={point}
      onPress={(element, gesture) => press(run, element, gesture)}
    />
  );
}
