import { memo } from 'react';
import { drawingOf, isShown } from '../../display/drawing';
import { kindKey, statusOf } from '../../display/status-page';
import { isInView } from '../../relief/camera';
import type { Replica } from '../../simulation/replica';
import type { Element } from '../../station/model';
import { useT } from '../app/preferences';
import { useRevision } from '../run/hooks';
import type { CameraControl } from './use-camera';

export const mirrorId = (element: Element): string => `element-${encodeURIComponent(element.id)}`;

/** So many rows of the status page are read out with an element's name. */
const SPOKEN_ROWS = 3;

/** An invisible box over each symbol in view, for screen readers and tests. Its clicks reach the pane beneath. */
export const Mirror = memo(function Mirror({ replica, control }: { replica: Replica; control: CameraControl }) {
  const t = useT();
  useRevision(replica);
  const { world } = replica;
  return [...drawingOf(world.layout).anchors.keys()].map((element) => {
    const box = control.boxFor(element);
    if (!box || !isInView(box, control.viewport) || !isShown(world, element)) return null;
    const facts = statusOf(world, element)
      .slice(0, SPOKEN_ROWS)
      .map(([label, value]) => `${t(label)}: ${typeof value === 'string' ? value : t(value)}`);
    const label = `${element.id}, ${t(kindKey(element))}. ${facts.join('. ')}`;
    return (
      <div
        key={element.id}
        id={mirrorId(element)}
        className="mirror"
        role="img"
        aria-label={label}
        data-element={element.id}
        style={box}
      />
    );
  });
});
