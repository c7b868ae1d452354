import { useMemo, useState } from 'react';
import { safeFileName } from '../../files/file-name';
import { stageOf } from '../../simulation/world';
import { SHIPPED_IDS } from '../../station/shipped';
import { textPhrase } from '../../training/exercise';
import { exerciseFrom, trial } from '../../training/exercise-maker';
import type { Goal } from '../../training/exercise-schema';
import { goalFor, GOAL_KINDS, goalSubjects, proposedGoals, type GoalKind } from '../../training/proposed-goals';
import { addressQuery } from '../app/address';
import { useT } from '../app/preferences';
import { exerciseLink } from '../app/shared-exercise';
import { closeDialog } from '../desk/store';
import { CopyLink } from '../parts/CopyLink';
import { Dialog, textIn } from '../parts/Dialog';
import { download } from '../parts/download';
import { Check, Choice, Entry } from '../parts/fields';
import { useRun } from '../run/hooks';
import { Findings } from '../training/Findings';

const SPARE_MINUTES = 10;

export default function ExerciseMaker() {
  const t = useT();
  const run = useRun();
  // The run may go on behind the dialog.
  const recording = useMemo(() => ({ ...run.recording, patches: [...run.recording.patches] }), [run]);
  const [goals, setGoals] = useState(() => proposedGoals(recording));
  const [verdict, setVerdict] = useState<ReturnType<typeof trial> & { href?: string }>();
  const lastMs = Math.max(recording.endMs, ...run.replica.world.training.instructor.planned.map(({ atMs }) => atMs));

  const submit = (form: FormData) => {
    if (goals.length === 0) return setVerdict({ fault: 'noGoal', findings: [] });
    const title = textIn(form, 'title').trim() || recording.setup.source.name;
    const exercise = exerciseFrom(recording, {
      title,
      briefing: textIn(form, 'briefing').trim() || title,
      durationS: Number(textIn(form, 'minutes')) * 60,
      goals,
      exam: form.has('exam'),
      withSolution: form.has('solution'),
    });
    const tried = trial(recording.setup, stageOf(recording.setup), exercise);
    if (tried.fault) return setVerdict(tried);
    download(safeFileName(title, 'json'), `${JSON.stringify(exercise, null, 1)}\n`);
    // A shipped station goes by its id, which keeps the link short.
    const station = SHIPPED_IDS.find((id) => id === addressQuery().get('station')) ?? exercise.station;
    setVerdict({ ...tried, href: exerciseLink({ ...exercise, station }, {}) });
  };
  return (
    <Dialog title={t('instructor.save')} onClose={closeDialog} onSubmit={submit} submitLabel={t('maker.save')}>
      <div className="form">
        <p className="quiet small">{t('maker.explain')}</p>
        <Entry label={t('maker.name')} name="title" maxLength={200} required />
        <label className="field">
          {t('exercise.briefing')}
          <textarea name="briefing" rows={2} maxLength={4000} />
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
        <Goals goals={goals} onChange={setGoals} />
        <div className="row">
          <Check label={t('maker.withSolution')} name="solution" defaultChecked />
          <Check label={t('instructor.exam')} name="exam" />
        </div>
        {verdict?.fault && (
          <p role="alert" className="note bad">
            {t(`maker.${verdict.fault}`)}
          </p>
        )}
        {verdict && verdict.findings.length > 0 && <Findings findings={verdict.findings} />}
        {verdict?.href && (
          <div className="note good row">
            {t(verdict.score === undefined ? 'maker.savedUntried' : 'maker.saved', { score: verdict.score ?? 0 })}
            <input className="grow" readOnly aria-label={t('handout.link')} value={verdict.href} />
            <CopyLink href={verdict.href} />
          </div>
        )}
      </div>
    </Dialog>
  );
}

function Goals({ goals, onChange }: { goals: Goal[]; onChange: (goals: Goal[]) => void }) {
  const t = useT();
  const { recording, replica } = useRun();
  const [kind, setKind] = useState<GoalKind>('proceed');
  const [name, setName] = useState('');
  const subjects = goalSubjects(recording, replica.world, kind);
  const subject = subjects.includes(name) ? name : subjects[0];
  return (
    <div className="stacked">
      <h3 className="caption">{t('maker.proposed')}</h3>
      <ol className="plain stacked" aria-label={t('maker.goals')}>
        {goals.map((goal, index) => (
          <li key={index} className="row">
            <span className="grow">{t(textPhrase(goal.text))}</span>
            <input
              aria-label={t('maker.hint')}
              placeholder={t('maker.hint')}
              size={28}
              maxLength={400}
              value={goal.hint ? t(textPhrase(goal.hint)) : ''}
              onChange={({ target }) => onChange(goals.with(index, { ...goal, hint: target.value || undefined }))}
            />
            <button type="button" className="subtle" onClick={() => onChange(goals.toSpliced(index, 1))}>
              {t('storage.delete')}
            </button>
          </li>
        ))}
      </ol>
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
        <button
          type="button"
          disabled={subject === undefined}
          onClick={() => subject !== undefined && onChange([...goals, goalFor(recording, kind, subject)])}
        >
          {t('maker.addGoal')}
        </button>
      </div>
    </div>
  );
}
