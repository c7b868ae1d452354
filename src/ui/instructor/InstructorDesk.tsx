import { useEffect, useMemo, useState, type ComponentProps, type PropsWithChildren } from 'react';
import type { Run } from '../../connection/run';
import { activeFaults } from '../../display/active-faults';
import { framesOn, pointersAt } from '../../display/overlays';
import { palette } from '../../display/palette';
import { truthOf } from '../../display/truth';
import { Replica } from '../../simulation/replica';
import type { Element } from '../../station/model';
import { resultOf } from '../../training/results';
import { openWindow } from '../app/address';
import { openDebrief } from '../app/open-debrief';
import { useT } from '../app/preferences';
import CallColumn from '../desk/CallColumn';
import { HostTrouble } from '../desk/HostTrouble';
import { Refusal } from '../desk/Messages';
import OpenDialog from '../desk/OpenDialog';
import { send } from '../desk/operation';
import { Slot } from '../desk/Slot';
import { STRIPS } from '../desk/slots';
import { useDesk } from '../desk/store';
import { PaceControls, PanelButtons } from '../desk/Toolbar';
import { useReveal } from '../desk/use-reveal';
import { Dock } from '../panels/Dock';
import { useFieldTarget } from '../panels/FieldEvents';
import LogPanel from '../panels/LogPanel';
import { HomeLink } from '../parts/HomeLink';
import { LanguageSwitch } from '../parts/LanguageSwitch';
import { Check } from '../parts/fields';
import { ReliefPane, type ReliefHandle } from '../parts/ReliefPane';
import { Splitter } from '../parts/Splitter';
import { ZoomButtons } from '../parts/ZoomButtons';
import { RunContext, useRevision, useRun, useRunStatus, useWorld } from '../run/hooks';
import { installPageHooks } from '../run/page-hooks';
import { Findings } from '../training/Findings';
import { FinishButton } from '../training/FinishButton';
import { ActiveFaults } from './ActiveFaults';
import { Events, RandomFaults } from './InstructorEvents';
import './instructor.css';

export default function InstructorDesk({ run }: { run: Run }) {
  const t = useT();
  useEffect(() => void (document.title = t('instructor.open')), [t]);
  const sidePx = Math.max(320, Math.min(460, innerWidth * 0.27));
  return (
    <RunContext value={run}>
      <main className="desk instructor">
        <h1 className="unseen">{t('instructor.open')}</h1>
        <Splitter name="instructor-side" orientation="horizontal" sizePx={sidePx} side={<Controls />}>
          <Splitter
            name="instructor-deck"
            orientation="vertical"
            sizePx={Math.max(140, innerHeight * 0.2)}
            side={<Deck />}
          >
            <Reliefs />
            <Slot entries={STRIPS} />
            <div className="foot">
              <HostTrouble />
              <Refusal />
            </div>
          </Splitter>
        </Splitter>
        <Tools />
        <OpenDialog />
      </main>
    </RunContext>
  );
}

/** Two reliefs where there is room for both at a size that can be read, and else one at a time. */
function Reliefs() {
  const t = useT();
  const { replica } = useRun();
  const [pointed, setPointed] = useState<Element>();
  const [both, setBoth] = useState(innerHeight >= 900);
  const target = useFieldTarget();
  const truth = useMemo(() => new Replica(replica.setup, truthOf(replica.world), replica.world), [replica]);
  useEffect(
    () =>
      replica.subscribe((stations) =>
        stations.length > 0 ? truth.reset(truthOf(replica.world)) : truth.apply([], replica.world.nowMs),
      ),
    [replica, truth],
  );
  const revision = useRevision(replica);
  const marks = useDesk((desk) => desk.marks);
  const overlay = useMemo(() => {
    const { layout } = replica.world;
    const faulty = activeFaults(replica.world).flatMap(({ element }) => element ?? []);
    return [
      ...Object.values(marks).flat(),
      ...pointersAt(layout, faulty, palette.blame),
      ...framesOn(layout, target ? [target] : [], palette.cursor),
    ];
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the world changes in place, and the revision says when
  }, [replica, revision, target, marks]);
  const shared = {
    pointed,
    onPoint: setPointed,
    onPress: (fieldTarget?: Element) => fieldTarget && useDesk.setState({ fieldTarget }),
  };
  return (
    <>
      <View replica={truth} label={t('instructor.truth')} overlay={overlay} {...shared}>
        <Check label={t('instructor.sees')} checked={both} onChange={({ target: { checked } }) => setBoth(checked)} />
      </View>
      {both && <View replica={replica} label={t('instructor.sees')} secondary {...shared} />}
    </>
  );
}

function View({ children, ...props }: PropsWithChildren<ComponentProps<typeof ReliefPane>>) {
  const run = useRun();
  const [handle, setHandle] = useState<ReliefHandle | null>(null);
  const relief = props.secondary ? undefined : handle?.relief;
  useEffect(() => relief && installPageHooks(run, relief), [run, relief]);
  useReveal(handle);
  return (
    <section className="view" aria-label={props.label}>
      <header className="pane-head">
        <h2 className="caption grow">{props.label}</h2>
        {children}
        <span>
          <ZoomButtons control={handle?.control} />
        </span>
      </header>
      <ReliefPane ref={setHandle} {...props} />
    </section>
  );
}

function Deck() {
  const panel = useDesk((desk) => desk.panel);
  return (
    <Splitter name="instructor-calls" orientation="horizontal" sizePx={300} side={<CallColumn listening />}>
      {panel ? (
        <Dock />
      ) : (
        <div className="dock">
          <LogPanel showsField />
        </div>
      )}
    </Splitter>
  );
}

function Controls() {
  const t = useT();
  const { findings } = resultOf(useRun().replica.setup, useWorld());
  return (
    <section className="scrolls controls" aria-label={t('instructor.open')}>
      <ActiveFaults />
      <Events />
      <RandomFaults />
      {findings.length > 0 && (
        <section className="stacked">
          <h2 className="caption">{t('instructor.findings')}</h2>
          <Findings findings={findings} />
        </section>
      )}
    </section>
  );
}

function Tools() {
  const t = useT();
  const run = useRun();
  const panel = useDesk((desk) => desk.panel);
  const { branch } = useRunStatus((status) => status.rights);
  const { exam, outcome } = useWorld().training.lesson;
  return (
    <nav className="toolbar" aria-label={t('desk.tools')}>
      <HomeLink />
      <PaceControls />
      <span className="group tabs">
        <button className="tab" aria-expanded={!panel} onClick={() => useDesk.setState({ panel: undefined })}>
          {t('panel.log')}
        </button>
        <PanelButtons names={['trains', 'graph']} />
      </span>
      <Check
        label={t('mode.exam')}
        title={t('instructor.exam')}
        checked={exam}
        disabled={outcome !== null}
        onChange={({ target }) => void send(run, { training: 'exam', on: target.checked })}
      />
      {branch && (
        <span className="group">
          <button onClick={() => openWindow({ run: run.id })}>{t('instructor.trainee')}</button>
          {outcome ? <button onClick={() => openDebrief(run)}>{t('debrief.open')}</button> : <FinishButton />}
          <button onClick={() => useDesk.setState({ dialog: { name: 'maker' } })}>{t('instructor.save')}</button>
        </span>
      )}
      <LanguageSwitch />
    </nav>
  );
}
