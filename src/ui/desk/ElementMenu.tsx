import {
  flip,
  FloatingFocusManager,
  offset,
  shift,
  useDismiss,
  useFloating,
  useInteractions,
  useListNavigation,
  useTypeahead,
} from '@floating-ui/react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { menuOf, type MenuCode } from '../../display/menu';
import type { Element } from '../../station/model';
import { useT } from '../app/preferences';
import type { ReliefHandle } from '../parts/ReliefPane';
import { useRun, useWorld } from '../run/hooks';
import { choose } from './operation';
import { useDesk } from './store';

const HINT_ROOM_PX = 28;
/** The trainer's own item, after the commands. */
const WHY = 'why';

interface Item {
  code: MenuCode | typeof WHY;
  risky: boolean;
}

export default function OpenMenu({ handle }: { handle: ReliefHandle }) {
  const menu = useDesk((desk) => desk.menu);
  return menu && <ElementMenu key={menu.id} element={menu} handle={handle} />;
}

function ElementMenu({ element, handle }: { element: Element; handle: ReliefHandle }) {
  const t = useT();
  const run = useRun();
  const selection = useDesk((desk) => desk.selection);
  const world = useWorld();
  const valid: Item[] = [
    ...menuOf(world, element, selection),
    ...(world.training.lesson.exam ? [] : [{ code: WHY, risky: false } as const]),
  ];
  // A row keeps its place for as long as the menu is open, so that no other command comes to lie under the pointer.
  const [items, setItems] = useState(valid);
  const added = valid.filter(({ code }) => !items.some((item) => item.code === code));
  if (added.length > 0) setItems([...items, ...added]);
  const isValid = (code: Item['code']) => valid.some((item) => item.code === code);
  const [activeCode, setActiveCode] = useState(items.find(({ risky }) => !risky)?.code);
  const activeIndex = items.findIndex(({ code }) => code === activeCode);
  const nodes = useRef<(HTMLElement | null)[]>([]);
  const labels = useRef<string[]>([]);
  useEffect(() => void (labels.current = items.map(({ code }) => code)));

  const padding = { top: handle.control.viewport.top + 4, bottom: HINT_ROOM_PX, left: 4, right: 4 };
  const { refs, floatingStyles, context, x } = useFloating({
    open: true,
    onOpenChange: () => useDesk.setState({ menu: undefined }),
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware: [offset({ mainAxis: 2, crossAxis: 18 }), flip({ padding }), shift({ padding, crossAxis: true })],
  });
  const { setFloating, setPositionReference } = refs;
  useLayoutEffect(() => {
    const { left = 0, top = 0, width = 0, height = 0 } = handle.control.boxFor(element) ?? {};
    const pane = handle.pane?.getBoundingClientRect();
    setPositionReference({
      getBoundingClientRect: () => new DOMRect(left + (pane?.x ?? 0), top + (pane?.y ?? 0), width, height),
    });
  }, [element, handle, setPositionReference]);

  const onNavigate = (index: number | null) => index !== null && setActiveCode(items[index]?.code);
  const shared = { activeIndex: activeIndex < 0 ? null : activeIndex };
  const { getFloatingProps, getItemProps } = useInteractions([
    // A press on the relief closes the menu by itself, and must know that one was open.
    useDismiss(context, { outsidePress: ({ target }) => !(target instanceof Node && handle.pane?.contains(target)) }),
    useListNavigation(context, {
      ...shared,
      listRef: nodes,
      onNavigate,
      loop: true,
      disabledIndices: [],
      focusItemOnOpen: true,
    }),
    useTypeahead(context, { ...shared, listRef: labels, onMatch: onNavigate }),
  ]);
  useEffect(() => () => handle.pane?.focus({ preventScroll: true }), [handle.pane]);

  return (
    <FloatingFocusManager context={context} modal={false} guards={false} returnFocus={false} closeOnFocusOut={false}>
      <div
        ref={setFloating}
        className="menu"
        role="menu"
        aria-label={element.id}
        style={floatingStyles}
        {...getFloatingProps({ onContextMenu: (event) => event.preventDefault() })}
      >
        <div className="menu-title" aria-hidden>
          {element.name}
        </div>
        {items.map(({ code, risky }, index) => (
          <button
            key={code}
            ref={(node) => void (nodes.current[index] = node)}
            role="menuitem"
            className={risky ? 'risky' : undefined}
            aria-disabled={!isValid(code) || undefined}
            aria-description={t(`cmd.${code}`)}
            tabIndex={index === activeIndex ? 0 : -1}
            {...getItemProps({
              onClick() {
                if (code === WHY) useDesk.setState({ why: element, menu: undefined });
                else if (isValid(code)) choose(run, code, element);
              },
            })}
          >
            {code === WHY ? t('desk.why') : code}
          </button>
        ))}
        <div className={x > innerWidth / 2 ? 'menu-hint leftward' : 'menu-hint'} aria-hidden>
          {activeCode && activeIndex >= 0 ? t(`cmd.${activeCode}`) : ''}
        </div>
      </div>
    </FloatingFocusManager>
  );
}
