import { useEffect, useState } from 'react';
import { useT } from '../app/preferences';
import { onSingleClick } from './single-click';

const ASKS_FOR_MS = 5000;

interface Props {
  label: string;
  /** What it reads after the first click. */
  sureLabel?: string;
  compact?: boolean;
  onSure: () => void;
}

/** For what cannot be undone: it takes a second, separate click. */
export function SureButton({ label, sureLabel, compact, onSure }: Props) {
  const t = useT();
  const [isAsked, setAsked] = useState(false);
  useEffect(() => {
    const timer = isAsked ? setTimeout(() => setAsked(false), ASKS_FOR_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isAsked]);
  const press = () => {
    setAsked(!isAsked);
    if (isAsked) onSure();
  };
  const look = [compact && 'compact', isAsked ? 'danger' : compact && 'subtle'];
  return (
    <button type="button" className={look.filter(Boolean).join(' ')} onClick={onSingleClick(press)}>
      {isAsked ? (sureLabel ?? t('app.sure', { action: label })) : label}
    </button>
  );
}
