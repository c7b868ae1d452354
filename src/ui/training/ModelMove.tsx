import { MousePointerClick } from 'lucide-react';
import { useMemo } from 'react';
import { describeInput } from '../../display/journal';
import { clickMarks } from '../../display/overlays';
import { elementsNamedBy } from '../../training/coaching';
import { useT } from '../app/preferences';
import { useReliefMarks } from '../desk/use-marks';
import { useRun, useRunStatus } from '../run/hooks';

/** The model solution's last command, with its clicks numbered on the relief. */
export function ModelMove() {
  const t = useT();
  const { world } = useRun().replica;
  const act = useRunStatus(({ journal }) => journal.findLast(({ input, scripted }) => 'cmd' in input && !scripted));
  useReliefMarks(useMemo(() => (act ? clickMarks(world.layout, elementsNamedBy(world, act.input)) : []), [world, act]));
  return (
    <p className="note good">
      <MousePointerClick size={14} aria-hidden /> {t('exercise.watching')}: {act ? describeInput(act.input, t) : '…'}
    </p>
  );
}
