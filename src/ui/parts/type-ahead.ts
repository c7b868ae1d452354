/** Keys that were typed for a dialog while it was still being fetched. */
let held: string[] = [];

export function holdKey({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const isTyping = !ctrlKey && !metaKey && (key.length === 1 || key === 'Enter' || key === 'Backspace');
  if (isTyping) held.push(key);
  return isTyping;
}

export function dropHeldKeys(): void {
  held = [];
}

/** Types them into the field that has the focus. Without a field they are dropped: Enter must not confirm a page unseen. */
export function replayHeldKeys(): void {
  const field = document.activeElement;
  for (const key of held.splice(0)) {
    if (!(field instanceof HTMLInputElement) || field.selectionStart === null) return;
    if (key === 'Enter') return field.form?.requestSubmit();
    const end = field.selectionEnd ?? 0;
    if (key === 'Backspace') field.setRangeText('', Math.max(0, end - 1), end, 'end');
    else field.setRangeText(key, field.selectionStart, end, 'end');
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
