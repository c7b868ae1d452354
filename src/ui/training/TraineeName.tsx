import { usePreferences, useT } from '../app/preferences';
import { Entry } from '../parts/fields';
import { useRun, useRunStatus, useWorld } from '../run/hooks';

/** The name goes into this recording and is remembered for the next. In a class the server knows it already. */
export function TraineeName() {
  const t = useT();
  const run = useRun();
  const { trainee } = useWorld().training.lesson;
  if (!useRunStatus((status) => status.rights.branch)) return null;
  const save = (name: string) => {
    if (name.trim() === trainee) return;
    usePreferences.setState({ trainee: name.trim() });
    void run.give({ training: 'name', name });
  };
  return (
    <Entry
      label={t('exercise.yourName')}
      size={16}
      maxLength={80}
      defaultValue={trainee}
      data-no-autofocus
      onBlur={({ target }) => save(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && save(currentTarget.value)}
    />
  );
}
