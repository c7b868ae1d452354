import { useState } from 'react';
import { describeInput } from '../../display/journal';
import { timeOfDay } from '../../display/top-bar';
import type { PlannedEvent } from '../../simulation/training-state';
import { parseTime, timeSchema } from '../../timetable/schema';
import { useT } from '../app/preferences';
import { send, trainInput } from '../desk/operation';
import { FieldEvents, useFieldTarget } from '../panels/FieldEvents';
import { Choice, Entry } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';
import { NewTrainFields } from '../panels/NewTrainFields';

/** Any event, at once or at a time. */
export function Events() {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const target = useFieldTarget();
  const [timed, setTimed] = useState(false);
  const [time, setTime] = useState('');
  const [rejectedTime, setRejectedTime] = useState<string>();
  const cause = (input: PlannedEvent['input']) => {
    const parsed = timeSchema.safeParse(time);
    const atMs = parsed.success ? parseTime(parsed.data) : -Infinity;
    if (!timed) void send(run, input);
    else if (atMs > world.nowMs) void send(run, { training: 'plan', atMs, input });
    else setRejectedTime(time);
  };
  const chooseTiming = (value: string) => {
    setTimed(value === 'time');
    setTime(timeOfDay(world.nowMs + 120_000, 'H:mm:ss'));
  };
  return (
    <section className="stacked">
      <h2 className="caption">{t('field.events')}</h2>
      <p className="quiet small">{t('instructor.pick')}</p>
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
        {timed && time === rejectedTime && (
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
      <ul className="plain faults" aria-label={t('instructor.planned')}>
        {world.training.instructor.planned.map(({ id, atMs: dueMs, input }) => (
          <li key={id} className="note info">
            <span className="grow">{`${timeOfDay(dueMs)} ${describeInput(input, t)}`}</span>
            <button className="compact" onClick={() => void send(run, { training: 'unplan', id })}>
              {t('instructor.withdraw')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function RandomFaults() {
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
      <h2 className="caption whole-line">{t('instructor.random')}</h2>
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
        label={t('results.seed')}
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
