import { useState } from 'react';
import { safeFileName } from '../../files/file-name';
import { exerciseFrom, goalFor, goalSubjects, GOAL_KINDS, type GoalKind } from '../../training/exercise-maker';
import { textPhrase } from '../../training/exercise';
import type { Exercise } from '../../training/exercise-schema';
import { useT } from '../app/preferences';
import { closeDialog } from '../desk/store';
import { Dialog, textIn } from '../parts/Dialog';
import { download } from '../parts/download';
import { Check, Choice, Entry } from '../parts/fields';
import { useRun } from '../run/hooks';

const SPARE_MINUTES = 10;

export default function ExerciseMaker() {
  const t = useT();
  const { recording, replica } = useRun();
  const [goals, setGoals] = useState<Exercise['goals']>([]);
  const [kind, setKind] = useState<GoalKind>('proceed');
  const [name, setName] = useState('');
  const [hint, setHint] = useState('');
  const [lacksGoal, setLacksGoal] = useState(false);
  const subjects = goalSubjects(recording, replica.world, kind);
  const subject = subjects.includes(name) ? name : subjects[0];
  const lastMs = Math.max(recording.endMs, ...replica.world.training.instructor.planned.map(({ atMs }) => atMs));

  const shownGoal = () =>
    subject === undefined ? [] : [{ ...goalFor(recording, kind, subject), hint: hint.trim() || undefined }];
  const addGoal = () => {
    setGoals([...goals, ...shownGoal()]);
    setHint('');
  };
  const submit = (form: FormData) => {
    const chosen = goals.length > 0 ? goals : shownGoal();
    if (chosen.length === 0) return setLacksGoal(true);
    const title = textIn(form, 'title').trim() || recording.setup.source.name;
    const draft = {
      title,
      briefing: textIn(form, 'briefing').trim() || title,
      durationS: Number(textIn(form, 'minutes')) * 60,
      goals: chosen,
    };
    const exercise = exerciseFrom(recording, { ...draft, exam: form.has('exam'), withSolution: form.has('solution') });
    download(safeFileName(title, 'json'), `${JSON.stringify(exercise, null, 1)}\n`);
    closeDialog();
  };
  return (
    <Dialog title={t('instructor.save')} onClose={closeDialog} onSubmit={submit} submitLabel={t('maker.save')}>
      <p className="quiet">{t('maker.explain')}</p>
      <div className="stacked">
        <Entry label={t('maker.name')} name="title" size={40} maxLength={200} required />
        <label className="stacked">
          {t('exercise.briefing')}
          <textarea name="briefing" rows={3} maxLength={4000} />
        </label>
        <Entry
          label={t('maker.duration')}
          name="minutes"
          type="number"
          min={1}
          max={1440}
          required
          defaultValue={Math.min(1440, Math.ceil((lastMs - recording.start.nowMs) / 60_000) + SPARE_MINUTES)}
        />
        <div className="row">
          <Choice
            label={t('maker.goal')}
            value={kind}
            options={GOAL_KINDS.map((key) => [key, t(`maker.goal.${key}`, { name: '…' })])}
            onChange={setKind}
          />
          <Choice
            label={t('field.element')}
            value={subject ?? ''}
            options={subjects.map((key) => [key, key])}
            onChange={setName}
          />
          <Entry
            label={t('maker.hint')}
            size={30}
            maxLength={400}
            value={hint}
            onChange={({ target }) => setHint(target.value)}
          />
          <button type="button" disabled={subject === undefined} onClick={addGoal}>
            {t('maker.addGoal')}
          </button>
        </div>
        <ol aria-label={t('maker.goals')}>
          {goals.map((goal, index) => (
            <li key={index}>
              {t(textPhrase(goal.text))}{' '}
              <button type="button" onClick={() => setGoals(goals.toSpliced(index, 1))}>
                {t('storage.delete')}
              </button>
            </li>
          ))}
        </ol>
        {lacksGoal && goals.length === 0 && (
          <p role="alert" className="failed">
            {t('maker.needsGoal')}
          </p>
        )}
        <Check label={t('maker.withSolution')} name="solution" defaultChecked />
        <Check label={t('instructor.exam')} name="exam" />
      </div>
    </Dialog>
  );
}
