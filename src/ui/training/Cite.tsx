import { useId, useState } from 'react';
import { citation } from '../../text/citation';
import { lazyPart } from '../app/lazy-part';
import { useT } from '../app/preferences';

const ClauseCard = lazyPart(() => import('./ClauseCard'));

/** A clause's number, which opens our line on it. The rule book is fetched only then. */
export function Cite({ clause }: { clause: string }) {
  const t = useT();
  const id = useId();
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="cite" popoverTarget={id}>
        {t(citation(clause))}
      </button>
      <span id={id} popover="auto" className="clause-card" onToggle={({ newState }) => setOpen(newState === 'open')}>
        {open && <ClauseCard clause={clause} />}
      </span>
    </>
  );
}
