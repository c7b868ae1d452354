import { trackTruth } from '../../field/state';
import { ofKind } from '../../station/names';
import { useT } from '../app/preferences';
import { send, toggleOccupation } from '../desk/operation';
import { useRun, useWorld } from '../run/hooks';
import { FieldEvents, useFieldTarget } from './FieldEvents';

/** Plays the world outside: vehicles on the track, and faults. */
export default function FieldPanel() {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const station = useFieldTarget()?.station;
  if (!station) return null;
  return (
    <div className="split">
      <div>
        <h2>{t('field.vehicles', { station: station.name })}</h2>
        <div className="row chips">
          {ofKind(station.elements, 'section').map((section) => (
            <button
              key={section.id}
              aria-pressed={trackTruth(world, section).occupants.length > 0}
              onClick={() => toggleOccupation(run, section)}
            >
              {section.name}
            </button>
          ))}
        </div>
      </div>
      <div className="stacked">
        <h2>{t('field.events')}</h2>
        <FieldEvents onEvent={(input) => void send(run, input)} />
        <p className="quiet">{t('field.tip')}</p>
      </div>
    </div>
  );
}
