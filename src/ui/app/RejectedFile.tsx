import { useMemo, useState } from 'react';
import { frames } from '../../display/overlays';
import { palette } from '../../display/palette';
import { describeProblem, type Problem } from '../../files/problem';
import { Replica } from '../../simulation/replica';
import { FIXED_CLOCK, initialState, stageOf } from '../../simulation/world';
import { buildLayout } from '../../station/build-layout';
import type { Element } from '../../station/model';
import type { LayoutSource } from '../../station/schema';
import { Dialog } from '../parts/Dialog';
import { ReliefPane } from '../parts/ReliefPane';
import { useT } from './preferences';
import { useApp } from './store';

export default function RejectedFile() {
  const t = useT();
  const rejected = useApp((state) => state.rejected);
  if (!rejected) return null;
  const { problems, source } = rejected;
  const marked = source && problems.some(({ at }) => at);
  return (
    <Dialog title={t('fail.cannotOpen')} wide={marked} onClose={() => useApp.setState({ rejected: null })}>
      <div role="alert" className="problems" tabIndex={0}>
        <ul>
          {problems.map((problem, index) => (
            <li key={index}>{describeProblem(problem, t)}</li>
          ))}
        </ul>
      </div>
      {source && (
        <button
          type="button"
          onClick={() => void import('../editor/open').then(({ editSource }) => editSource(source, problems))}
        >
          {t('editor.mendHere')}
        </button>
      )}
      {marked && <Sketch source={source} problems={problems} />}
    </Dialog>
  );
}

/** As much of the station as could be read, with a frame at each problem. */
function Sketch({ source, problems }: { source: LayoutSource; problems: Problem[] }) {
  const t = useT();
  const [pointed, setPointed] = useState<Element>();
  const replica = useMemo(() => {
    const { layout } = buildLayout(source);
    const setup = { source, options: {}, ...FIXED_CLOCK };
    const stage = stageOf(setup, layout);
    return new Replica(setup, initialState(stage, setup), stage);
  }, [source]);
  const overlay = useMemo(
    () =>
      frames(
        problems.flatMap(({ at }) => (at ? { x: at.x - 0.5, y: at.y } : [])),
        palette.red,
      ),
    [problems],
  );
  return (
    <div className="sketch">
      <ReliefPane
        replica={replica}
        label={t('fail.sketch')}
        overlay={overlay}
        pointed={pointed}
        onPoint={setPointed}
        secondary
      />
    </div>
  );
}
