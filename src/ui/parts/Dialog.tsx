import { useEffect, useId, useRef, type ReactNode } from 'react';
import { useT } from '../app/preferences';
import { replayHeldKeys } from './type-ahead';

const FIRST_CONTROL = '[data-autofocus], input:not([type=file], [data-no-autofocus]), select, footer button';

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
  /** One of the workstation's own text pages, in its font. */
  textPage?: boolean;
  wide?: boolean;
  /** Colours the title. */
  tone?: 'good' | 'bad';
  /** With it, Enter confirms and the dialog gets a button for that. */
  onSubmit?: (form: FormData) => void;
  submitLabel?: string;
  /** The fields are seldom needed, so the focus starts on that button. */
  focusesSubmit?: boolean;
}

/** A modal dialog. The browser traps the focus, closes it on Esc and gives the focus back. */
export function Dialog({
  title,
  onClose,
  children,
  textPage,
  wide,
  tone,
  onSubmit,
  submitLabel,
  focusesSubmit,
}: Props) {
  const t = useT();
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const dialog = ref.current;
    const opener = document.activeElement;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>(focusesSubmit ? 'footer button' : FIRST_CONTROL)?.focus({ preventScroll: true });
    replayHeldKeys();
    return () => {
      dialog?.close();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, [focusesSubmit]);
  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      className={[textPage && 'text-page', wide && 'wide', tone].filter(Boolean).join(' ')}
      onCancel={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.(new FormData(event.currentTarget));
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {children}
        <footer className="row">
          {onSubmit && <button className="primary">{submitLabel ?? t('app.confirm')}</button>}
          <button type="button" onClick={onClose}>
            {t(onSubmit ? 'app.cancel' : 'app.close')}
          </button>
        </footer>
      </form>
    </dialog>
  );
}

export function textIn(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value : '';
}
