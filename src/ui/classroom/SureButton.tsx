import { useState } from 'react';
import { useT } from '../app/preferences';

/** For what cannot be undone: it takes a second, separate click. */
export function SureButton({ label, onSure }: { label: string; onSure: () => void }) {
  const t = useT();
  const [isAsked, setAsked] = useState(false);
  const press = (clicks: number) => {
    if (isAsked && clicks > 1) return;
    setAsked(!isAsked);
    if (isAsked) onSure();
  };
  return (
    <button
      type="button"
      className={isAsked ? 'danger' : undefined}
      onClick={({ detail }) => press(detail)}
      onBlur={() => setAsked(false)}
    >
      {isAsked ? t('hall.sure', { action: label }) : label}
    </button>
  );
}
