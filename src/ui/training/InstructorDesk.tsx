import { useEffect, useMemo, useState, type ComponentProps } from 'react';
import type { Run } from '../../connection/run';
import { framesOn } from '../../display/overlays';
import { palette } from '../../display/palette';
import { truthOf } from '../../display/truth';
import { Replica } from '../../simulation/replica';
import type { Element } from '../../station/model';
import { useT } from '../app/preferences';
import OpenDialog from '../desk/OpenDialog';
import { send } from '../desk/operation';
import { useDesk } from '../desk/store';
import { PaceControls, PanelButtons, ZoomButtons } from '../desk/Toolbar';
import { Dock } from '../panels/Dock';
import { useFieldTarget } from '../panels/FieldEvents';
import LogPanel from '../panels/LogPanel';
import { Check, LanguageSwitch } from '../parts/fields';
import { ReliefPane, type ReliefHandle } from '../parts/ReliefPane';
import { RunContext, useRun, useWorld } from '../run/hooks';
import { installPageHooks } from '../run/page-hooks';
import { Findings } from './Findings';
import { Events, RandomFaults } from './InstructorEvents';

export default function InstructorDesk({ run }: { run: Run }) {
  const t = useT();
  useEffect(() => void (document.title = t('instructor.open')), [t]);
  return (
    <RunContext value={run}>
      <main className="desk instructor">
        <h1 className="unseen">{t('instructor.open')}</h1>
        <div className="split">
          <Reliefs />
          <Controls />
        </div>
        <Dock />
        <Tools />
        <OpenDialog />
      </main>
    </RunContext>
  );
}

function Reliefs() {
  const t = useT();
  const run = useRun();
  const { replica } = run;
  const [pointed, setPointed] = useState<Element>();
  const target = useFieldTarget();
  const truth = useMemo(() => new Replica(replica.setup, truthOf(replica.world), replica.world), [replica]);
  useEffect(
    () =>
      replica.subscribe((stations) =>
        stations.length > 0 ? truth.reset(truthOf(replica.world)) : truth.apply([], replica.world.nowMs),
      ),
    [replica, truth],
  );
  const overlay = useMemo(
    () => framesOn(replica.world.layout, target ? [target] : [], palette.cursor),
    [replica, target],
  );
  const shared = {
    pointed,
    onPoint: setPointed,
    onPress: (fieldTarget?: Element) => fieldTarget && useDesk.setState({ fieldTarget }),
  };
  return (
    <div className="stacked reliefs">
      <View replica={replica} label={t('instructor.sees')} secondary {...shared} />
      <View replica={truth} label={t('instructor.truth')} overlay={overlay} {...shared} />
    </div>
  );
}

function View(props: ComponentProps<typeof ReliefPane>) {
  const run = useRun();
  const [handle, setHandle] = useState<ReliefHandle | null>(null);
  const relief = props.secondary ? undefined : handle?.relief;
  useEffect(() => relief && installPageHooks(run, relief), [run, relief]);
  return (
    <section aria-label={props.label}>
      <header className="row">
        <h2>{props.label}</h2>
        <ZoomButtons control={handle?.control} />
      </header>
      <ReliefPane ref={setHandle} {...props} />
    </section>
  );
}

function Controls() {
  const t = useT();
  const { findings } = useWorld().training.lesson;
  return (
    <section className="stacked scrolls controls" aria-label={t('instructor.open')}>
      <Events />
      <RandomFaults />
      {findings.length > 0 && <Findings findings={findings} />}
      <LogPanel showsField />
    </section>
  );
}

function Tools() {
  const t = useT();
  const run = useRun();
  const { exam } = useWorld().training.lesson;
  return (
    <nav className="toolbar" aria-label={t('desk.tools')}>
      <PaceControls />
      <PanelButtons names={['trains', 'radio', 'graph']} />
      <Check
        label={t('instructor.exam')}
        checked={exam}
        onChange={({ target }) => void send(run, { training: 'exam', on: target.checked })}
      />
      <span className="group end">
        <button onClick={() => useDesk.setState({ dialog: { name: 'maker' } })}>{t('instructor.save')}</button>
        <LanguageSwitch />
      </span>
    </nav>
  );
}
