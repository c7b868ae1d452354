import { useMemo, useState } from 'react';
import { explain } from '../../display/explain';
import { describeInput } from '../../display/journal';
import { areaMarks, signalsWithRoutes } from '../../display/overlays';
import { safeFileName } from '../../files/file-name';
import type { Input } from '../../simulation/input';
import type { Element } from '../../station/model';
import type { Translate } from '../../text/translate';
import { isExpectation } from '../../training/expectations';
import type { LoadedScenario } from '../../training/load-scenario';
import type { Step } from '../../training/scenario-schema';
import { openScenario } from '../app/scenarios';
import { useT } from '../app/preferences';
import { Reasons } from '../parts/Reasons';
import { download } from '../parts/download';
import { ReliefPane } from '../parts/ReliefPane';
import { stateAfter } from './figure-state';
import { menuMarks } from './menu-marks';
import { FULL_SIZE, pictureOf } from './pictures';

export function describeStep(step: Step, t: Translate): string {
  if ('wait' in step) return t('figure.wait', { seconds: step.wait });
  if ('expect' in step)
    return step.expect === null ? t('figure.pointAtNothing') : t('figure.pointAt', { name: step.expect });
  return isExpectation(step) ? '' : describeInput(step as Input, t);
}

interface Props {
  loaded: LoadedScenario;
  count: number;
  label: string;
  showAreas?: boolean;
  secondary?: boolean;
}

/** A scenario after so many steps, with the reasons for what its bar shows. */
export function Side({ loaded, count, label, showAreas, secondary }: Props) {
  const t = useT();
  const state = useMemo(() => stateAfter(loaded, count), [loaded, count]);
  const { replica, pointed: spokenOf, menuOpen } = state;
  const [hovered, setHovered] = useState<Element>();
  const pointed = !menuOpen && hovered && replica.world.layout.stations.includes(hovered.station) ? hovered : spokenOf;
  const overlay = useMemo(
    () => [
      ...(showAreas ? areaMarks(replica.world, signalsWithRoutes(replica.world)) : []),
      ...(menuOpen && spokenOf ? menuMarks(replica.world, spokenOf) : []),
    ],
    [replica, showAreas, menuOpen, spokenOf],
  );
  const { figure } = loaded.scenario;
  const savePicture = async () =>
    download(
      safeFileName(`${figure === undefined ? '' : t('figure.title', { figure })} ${label}`, 'png'),
      await pictureOf(state, FULL_SIZE),
    );
  return (
    <section aria-label={label} className="side">
      <div className="row">
        <h2 className="grow">{label}</h2>
        <button onClick={() => openScenario(loaded, {}, count)}>{t('figure.takeOver')}</button>
        <button onClick={() => void savePicture()}>{t('app.saveAs', { format: 'PNG' })}</button>
      </div>
      <ReliefPane
        replica={replica}
        label={label}
        pointed={pointed}
        overlay={overlay}
        onPoint={setHovered}
        secondary={secondary}
      />
      {spokenOf && <Reasons reasons={explain(replica.world, spokenOf)} />}
    </section>
  );
}
