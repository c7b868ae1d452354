import { useT } from '../app/preferences';
import { PANELS } from '../desk/slots';
import { useDesk } from '../desk/store';

export function Dock() {
  const t = useT();
  const name = useDesk((desk) => desk.panel);
  const panel = name && PANELS[name];
  if (!panel) return null;
  return (
    <section className="dock" aria-label={t(`panel.${name}`)} tabIndex={0}>
      <panel.Part />
    </section>
  );
}
