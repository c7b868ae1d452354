import { useState, type ReactNode } from 'react';
import { ServerRefusal } from '../../connection/classroom-api';
import { describeProblem } from '../../files/problem';
import { useT } from '../app/preferences';
import { errorPhrase } from '../app/store';

export function Trouble({ error }: { error: unknown }) {
  const t = useT();
  const refusal = error instanceof ServerRefusal ? error : undefined;
  return (
    <div role="alert" className="note bad">
      {t(refusal?.reason ?? errorPhrase(error))}
      {refusal?.problems.map((problem, index) => (
        <div key={index}>{describeProblem(problem, t)}</div>
      ))}
    </div>
  );
}

/** Runs requests, and gives the note that says why the last one failed. */
export function useAction(): { act(action: () => Promise<unknown>): void; trouble: ReactNode; isBusy: boolean } {
  const [failure, setFailure] = useState<{ error: unknown }>();
  const [isBusy, setBusy] = useState(false);
  return {
    act(action) {
      setFailure(undefined);
      setBusy(true);
      action()
        .catch((error: unknown) => setFailure({ error }))
        .finally(() => setBusy(false));
    },
    trouble: failure && <Trouble error={failure.error} />,
    isBusy,
  };
}
