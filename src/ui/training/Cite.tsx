import { useId, useState } from 'react';
import { lazyPart } from '../app/lazy-part';

const ClauseCard = lazyPart(() => import('./ClauseCard'));

/** A clause's number, which opens our line on it. The rule book is fetched only then. */
export function Cite({ clause }: { clause: string }) {
  const id = useId();
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="cite" popoverTarget={id}>
        {clause}
      </button>
      <span id={id} popover="auto" className="clause-card" onToggle={({ newState }) => setOpen(newState === 'open')}>
        {open && <ClauseCard clause={clause} />}
      </span>
    </>
  );
}
