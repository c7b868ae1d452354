import { useMemo, useState } from 'react';
import { pointersAt, wayMarks } from '../../display/overlays';
import { palette } from '../../display/palette';
import { plannedPath } from '../../display/planned-path';
import { useRevision, useRun } from '../run/hooks';
import { reveal } from './store';
import { useReliefMarks } from './use-marks';

/** The train picked in a list: the relief comes to it, frames it as it moves, and shows its planned path. */
export function useFoundTrain(): [string | undefined, (number: string) => void] {
  const { replica } = useRun();
  const revision = useRevision(replica);
  const [found, setFound] = useState<string>();
  useReliefMarks(
    useMemo(() => {
      if (found === undefined) return [];
      const { place, routes } = plannedPath(replica.world, found);
      return [...routes.flatMap(wayMarks), ...pointersAt(replica.world.layout, place ? [place] : [], palette.cursor)];
      // eslint-disable-next-line react-hooks/exhaustive-deps -- the world changes in place, and the revision says when
    }, [replica, revision, found]),
  );
  const find = (number: string) => {
    setFound(number === found ? undefined : number);
    const { place } = plannedPath(replica.world, number);
    if (place && number !== found) reveal(place);
  };
  return [found, find];
}
