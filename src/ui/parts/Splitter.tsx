import { useState, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { usePreferences, useT } from '../app/preferences';

interface Props {
  /** The side's size is remembered under it. */
  name: string;
  orientation: 'horizontal' | 'vertical';
  /** Of the side, until the user drags it. */
  sizePx: number;
  side: ReactNode;
  /** The side comes first: to the left, or above. */
  leading?: boolean;
  children: ReactNode;
}

const MIN_PX = { horizontal: 180, vertical: 90 };

/** A pane that takes what is left, and beside it one that is resized by mouse, touch or arrow keys. */
export function Splitter({ name, orientation, sizePx, side, leading, children }: Props) {
  const t = useT();
  const panel = usePanelRef();
  const [defaultSize, setDefaultSize] = useState(() => usePreferences.getState().sizes[name] ?? sizePx);
  const remember = (px: number) => {
    setDefaultSize(px);
    usePreferences.setState(({ sizes }) => ({ sizes: { ...sizes, [name]: px } }));
  };
  const sidePanel = side && (
    <Panel
      id={name}
      panelRef={panel}
      className="pane"
      defaultSize={defaultSize}
      minSize={MIN_PX[orientation]}
      maxSize="75%"
      groupResizeBehavior="preserve-pixel-size"
    >
      {side}
    </Panel>
  );
  const separator = side && <Separator className="separator" aria-label={t('desk.resize')} />;
  return (
    <Group
      className="splitter"
      orientation={orientation}
      resizeTargetMinimumSize={{ fine: 8, coarse: 24 }}
      onLayoutChanged={(_, { isUserInteraction }) =>
        isUserInteraction && requestAnimationFrame(() => panel.current && remember(panel.current.getSize().inPixels))
      }
    >
      {leading && sidePanel}
      {leading && separator}
      <Panel id={`${name}-rest`} className="pane" minSize={MIN_PX[orientation]}>
        {children}
      </Panel>
      {!leading && separator}
      {!leading && sidePanel}
    </Group>
  );
}
