import type { InputHTMLAttributes } from 'react';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value'> {
  value: string;
  /** If it returns a text, that says why the value cannot be taken. */
  onCommit: (text: string) => unknown;
}

/** An input whose value is taken on Enter or on leaving it, so that half a word is never an edit. */
export function Typed({ value, onCommit, ...rest }: Props) {
  const commit = (input: HTMLInputElement) => {
    const complaint = input.value.trim() === value ? '' : onCommit(input.value.trim());
    input.setCustomValidity(typeof complaint === 'string' ? complaint : '');
    input.title = input.validationMessage;
    input.ariaInvalid = input.validationMessage ? 'true' : null;
  };
  const show = (input: HTMLInputElement | null) => {
    if (!input || input.dataset.shown === value) return;
    input.value = input.dataset.shown = value;
    input.setCustomValidity('');
    input.ariaInvalid = null;
  };
  return (
    <input
      ref={show}
      autoComplete="off"
      {...rest}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={({ key, currentTarget: input }) => {
        if (key === 'Escape') input.value = value;
        if (key !== 'Enter' && key !== 'Escape') return;
        commit(input);
        input.reportValidity();
      }}
    />
  );
}
