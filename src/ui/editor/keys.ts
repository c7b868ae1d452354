import { NOTHING, selectWithin } from '../../editing/selection';
import { zoomBy } from './Canvas';
import { copySelection, pasteClipping, removeSelection, usePointer } from './gestures';
import { saveStation, tryOut } from './leaving';
import { currentPlan, redo, TOOL_KEYS, undo, useEditor, type Tool } from './store';

const FAR = 1e6;

const ANYWHERE: Partial<Record<string, () => void>> = { f9: tryOut, 'ctrl+s': saveStation };
const OUTSIDE_FIELDS: typeof ANYWHERE = { 'ctrl+z': undo, 'ctrl+y': redo, 'ctrl+shift+z': redo };
const ON_DRAWING: typeof ANYWHERE = {
  ...Object.fromEntries(
    Object.entries(TOOL_KEYS).map(([tool, key]) => [key, () => useEditor.setState({ tool: tool as Tool })]),
  ),
  delete: removeSelection,
  backspace: removeSelection,
  '+': () => zoomBy(1),
  '-': () => zoomBy(-1),
  'ctrl+c': copySelection,
  'ctrl+v': pasteClipping,
  'ctrl+x'() {
    copySelection();
    removeSelection();
  },
  'ctrl+a': () =>
    useEditor.setState({
      tool: 'select',
      selection: selectWithin(currentPlan(), { x: -FAR, y: -FAR }, { x: FAR, y: FAR }),
    }),
  escape() {
    if (usePointer.getState().press) usePointer.setState({ press: undefined });
    else useEditor.setState({ tool: 'select', selection: NOTHING, shownPath: undefined });
  },
};

export function onEditorKey(event: KeyboardEvent): void {
  if (event.altKey || document.querySelector('dialog[open]')) return;
  const chord = `${event.ctrlKey || event.metaKey ? `ctrl+${event.shiftKey ? 'shift+' : ''}` : ''}${event.key.toLowerCase()}`;
  const field =
    event.target instanceof HTMLElement ? event.target.closest<HTMLElement>('input, select, textarea') : null;
  const isTyping = field?.matches('input:not([type=checkbox]), textarea');
  const action =
    ANYWHERE[chord] ??
    (isTyping ? undefined : OUTSIDE_FIELDS[chord]) ??
    (!field && useEditor.getState().tab === 'drawing' ? ON_DRAWING[chord] : undefined);
  if (!action) return;
  event.preventDefault();
  // What is being typed counts.
  if (isTyping) field?.blur();
  action();
}
