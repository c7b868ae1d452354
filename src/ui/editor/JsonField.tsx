import { useMemo, useState } from 'react';
import { describeProblem, type Outcome, type Problem } from '../../files/problem';
import { readableJson } from '../../files/readable-json';
import { useT } from '../app/preferences';

interface Props<T> {
  label: string;
  value: object;
  rows?: number;
  read: (text: string) => Outcome<T>;
  onTake: (value: T) => void;
}

/** JSON to edit as text. It is taken only when it can be read. */
export function JsonField<T>({ label, value, rows, read, onTake }: Props<T>) {
  const t = useT();
  const written = useMemo(() => readableJson(value), [value]);
  const [draft, setDraft] = useState<{ of: string; text: string; problems: Problem[] }>();
  const own = draft?.of === written ? draft : undefined;
  const take = () => {
    const outcome = read(own?.text ?? written);
    setDraft(outcome.ok || !own ? undefined : { ...own, problems: outcome.problems });
    if (outcome.ok) onTake(outcome.value);
  };
  return (
    <div className="stacked grow">
      <textarea
        className="editor-json grow"
        aria-label={label}
        rows={rows}
        spellCheck={false}
        value={own?.text ?? written}
        onChange={({ target }) => setDraft({ of: written, text: target.value, problems: [] })}
      />
      <div role="alert">
        {own?.problems.slice(0, 5).map((problem, index) => (
          <p key={index} className="note bad">
            {describeProblem({ ...problem, file: t('editor.line') }, t)}
          </p>
        ))}
      </div>
      <div className="row">
        <button disabled={!own} onClick={take}>
          {t('editor.take')}
        </button>
      </div>
    </div>
  );
}
