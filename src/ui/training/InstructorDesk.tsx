import { useEffect, useMemo, useState } from 'react';
import { describeInput } from '../../display/journal';
import { framesOn } from '../../display/overlays';
import { palette } from '../../display/palette';
import { timeOfDay } from '../../display/top-bar';
import { truthOf } from '../../display/truth';
import { Replica } from '../../simulation/replica';
import type { PlannedEvent } from '../../simulation/training-state';
import type { Element } from '../../station/model';
import { parseTime, timeSchema } from '../../traffic/timetable-schema';
import { useT } from '../app/preferences';
import { Refusal } from '../desk/Messages';
import OpenDialog from '../desk/OpenDialog';
import { send, trainInput } from '../desk/operation';
import { useDesk } from '../desk/store';
import { PaceControls } from '../desk/Toolbar';
import { FieldEvents, useFieldTarget } from '../panels/FieldEvents';
import LogPanel from '../panels/LogPanel';
import { Check, Choice, Entry, LanguageSwitch } from '../parts/fields';
import { ReliefPane } from '../parts/ReliefPane';
import { RunContext, useRun, useWorld } from '../run/hooks';
import { installPageHooks } from '../run/page-hooks';
import type { Run } from '../run/run';
import { NewTrainFields } from '../trains/TrainsPanel';
import { Findings } from './Findings';

export default function InstructorDesk({ run }: { run: Run }) {
  const t = useT();
  useEffect(() => void (document.title = t('instructor.open')), [t]);
  return (
    <RunContext value={run}>
      <main className="desk instructor">
        <h1 className="unseen">{t('instructor.open')}</h1>
        <Reliefs />
        <Panels />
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
    <div className="split reliefs">
      <section aria-label={t('instructor.sees')}>
        <h2>{t('instructor.sees')}</h2>
        <ReliefPane replica={replica} label={t('instructor.sees')} secondary {...shared} />
      </section>
      <section aria-label={t('instructor.truth')}>
        <h2>{t('instructor.truth')}</h2>
        <ReliefPane
          ref={(handle) => handle?.relief && installPageHooks(run, handle.relief)}
          replica={truth}
          label={t('instructor.truth')}
          overlay={overlay}
          fitsPane
          {...shared}
        />
      </section>
    </div>
  );
}

function Panels() {
  const t = useT();
  const { findings } = useWorld().training.lesson;
  return (
    <section className="dock" aria-label={t('instructor.open')}>
      <div className="split">
        <div className="stacked scrolls">
          <Events />
          <RandomFaults />
        </div>
        <div className="stacked">
          {findings.length > 0 && <Findings findings={findings} />}
          <LogPanel showsField />
        </div>
      </div>
    </section>
  );
}

/** Any event, at once or at a time. */
function Events() {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const target = useFieldTarget();
  const [timed, setTimed] = useState(false);
  const [time, setTime] = useState('');
  const parsed = timeSchema.safeParse(time);
  const atMs = parsed.success && parseTime(parsed.data) > world.nowMs ? parseTime(parsed.data) : undefined;
  const cause = (input: PlannedEvent['input']) => {
    if (!timed) void send(run, input);
    else if (atMs !== undefined) void send(run, { training: 'plan', atMs, input });
  };
  const chooseTiming = (value: string) => {
    setTimed(value === 'time');
    setTime(timeOfDay(world.nowMs + 120_000, 'H:mm:ss'));
  };
  return (
    <>
      <div className="row">
        <Choice
          label={t('instructor.when')}
          value={timed ? 'time' : 'now'}
          options={[
            ['now', t('instructor.atOnce')],
            ['time', t('instructor.atTime')],
          ]}
          onChange={chooseTiming}
        />
        {timed && (
          <Entry
            label={t('instructor.time')}
            size={8}
            value={time}
            onChange={({ target: { value } }) => setTime(value)}
          />
        )}
        {timed && atMs === undefined && (
          <span role="alert" className="failed">
            {t('instructor.badTime')}
          </span>
        )}
      </div>
      <FieldEvents onEvent={cause} all={timed} />
      <div className="row">
        <NewTrainFields />
        <button
          disabled={target?.kind !== 'section'}
          onClick={() => target?.kind === 'section' && cause(trainInput(run, target))}
        >
          {t('instructor.addTrain', { name: target?.id ?? '' })}
        </button>
      </div>
      <Refusal />
      <ul className="plain" aria-label={t('instructor.planned')}>
        {world.training.instructor.planned.map(({ id, atMs: dueMs, input }) => (
          <li key={id}>
            {`${timeOfDay(dueMs)} ${describeInput(input, t)} `}
            <button onClick={() => void send(run, { training: 'unplan', id })}>{t('instructor.withdraw')}</button>
          </li>
        ))}
      </ul>
    </>
  );
}

function RandomFaults() {
  const t = useT();
  const run = useRun();
  const { random } = useWorld().training.instructor;
  const submit = (form: FormData) =>
    void send(run, {
      training: 'random',
      seed: Number(form.get('seed')),
      perHour: random ? 0 : Number(form.get('perHour')),
    });
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        submit(new FormData(event.currentTarget));
      }}
    >
      <b>{t('instructor.random')}</b>
      <Entry
        label={t('instructor.perHour')}
        name="perHour"
        type="number"
        min={1}
        max={120}
        required
        defaultValue={random?.perHour ?? 6}
        readOnly={random !== null}
      />
      <Entry
        label={t('instructor.seed')}
        name="seed"
        type="number"
        min={0}
        max={1e9}
        required
        defaultValue={random?.seed ?? 1}
        readOnly={random !== null}
      />
      <button>{t(random ? 'instructor.randomOff' : 'instructor.randomOn')}</button>
    </form>
  );
}

function Tools() {
  const t = useT();
  const run = useRun();
  const { exam } = useWorld().training.lesson;
  return (
    <nav className="toolbar" aria-label={t('desk.tools')}>
      <PaceControls />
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
