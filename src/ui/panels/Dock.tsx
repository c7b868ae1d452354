import { useT } from '../app/preferences';
import { useOffered } from '../desk/Slot';
import { PANELS } from '../desk/slots';
import { useDesk } from '../desk/store';

export function Dock() {
  const t = useT();
  const name = useDesk((desk) => desk.panel);
  const panel = name && Object.hasOwn(PANELS, name) ? PANELS[name] : undefined;
  const offered = useOffered();
  if (!name || !panel || !offered(panel)) return null;
  return (
    <section className="dock" aria-label={t(`panel.${name}`)} tabIndex={0}>
      <panel.Part key={name} />
    </section>
  );
}
