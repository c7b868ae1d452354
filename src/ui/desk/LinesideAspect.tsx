import { flip, offset, shift, useFloating } from '@floating-ui/react';
import type { Signal } from '../../station/model';
import { usePreferences } from '../app/preferences';
import { Aspect } from '../parts/Aspect';
import { mirrorId } from '../parts/Mirror';
import { useWorld } from '../run/hooks';
import { useDesk } from './store';

function Beside({ signal }: { signal: Signal }) {
  const world = useWorld();
  const { refs, floatingStyles } = useFloating({
    elements: { reference: document.getElementById(mirrorId(signal)) },
    placement: 'top',
    strategy: 'fixed',
    middleware: [offset(12), flip(), shift()],
  });
  const { setFloating } = refs;
  return (
    <div ref={setFloating} className="aspect-beside" style={floatingStyles}>
      <Aspect world={world} signal={signal} />
    </div>
  );
}

/** What the signal under the pointer shows by the track, for whoever has asked to see that. */
export default function LinesideAspect() {
  const isWanted = usePreferences(({ showAspects }) => showAspects);
  const pointed = useDesk((desk) => (desk.menu ? undefined : desk.pointed));
  return isWanted && pointed?.kind === 'signal' ? <Beside key={pointed.id} signal={pointed} /> : null;
}
