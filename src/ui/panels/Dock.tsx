import { lazy, Suspense, type ComponentType } from 'react';
import { useT } from '../app/preferences';
import { useDesk, type PanelName } from '../desk/store';

/** Each is loaded when it is first opened, so that none of them delays the first relief. */
export const PANELS: Record<PanelName, ComponentType> = {
  trains: lazy(() => import('../trains/TrainsPanel')),
  radio: lazy(() => import('../trains/RadioPanel')),
  rbc: lazy(() => import('../trains/RbcPanel')),
  graph: lazy(() => import('../trains/GraphPanel')),
  field: lazy(() => import('./FieldPanel')),
  log: lazy(() => import('./LogPanel')),
  table: lazy(() => import('./TablePanel')),
};

export function Dock() {
  const t = useT();
  const name = useDesk((desk) => desk.panel);
  if (!name) return null;
  const Panel = PANELS[name];
  return (
    <section className="dock" aria-label={t(`panel.${name}`)}>
      <Suspense>
        <Panel />
      </Suspense>
    </section>
  );
}
