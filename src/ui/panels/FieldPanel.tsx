import { kindKey } from '../../display/status-page';
import { FIELD_EVENT_NAMES, fieldEvents } from '../../field/events';
import { trackTruth } from '../../field/state';
import type { Element, Layout } from '../../station/model';
import { ofKind } from '../../station/names';
import { useT } from '../app/preferences';
import { send, toggleOccupation } from '../desk/operation';
import { useDesk } from '../desk/store';
import { Choice } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';

export const eventsFor = (element: Element) =>
  FIELD_EVENT_NAMES.filter((name) => fieldEvents[name].target(element) !== undefined);

export function ElementChoice({
  layout,
  value,
  onChange,
}: {
  layout: Layout;
  value: Element;
  onChange: (element: Element) => void;
}) {
  const t = useT();
  const elements = [...layout.elements.values()].filter((element) => eventsFor(element).length > 0);
  return (
    <Choice
      label={t('field.element')}
      value={value.id}
      options={elements.map((element) => [element.id, `${element.id} (${t(kindKey(element))})`])}
      onChange={(id) => onChange(layout.elements.get(id) ?? value)}
    />
  );
}

/** Plays the world outside: vehicles on the track, and faults. */
export default function FieldPanel() {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const picked = useDesk((desk) => desk.fieldTarget);
  const target = picked && eventsFor(picked).length > 0 ? picked : ofKind(world.layout.elements.values(), 'section')[0];
  if (!target) return null;
  const offered = eventsFor(target).filter((name) =>
    fieldEvents[name].offered(world, fieldEvents[name].target(target)),
  );
  return (
    <div className="split">
      <div>
        <h2>{t('field.vehicles', { station: target.station.name })}</h2>
        <div className="row chips">
          {ofKind(target.station.elements, 'section').map((section) => (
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
      <div>
        <h2>{t('field.events')}</h2>
        <div className="row">
          <ElementChoice
            layout={world.layout}
            value={target}
            onChange={(fieldTarget) => useDesk.setState({ fieldTarget })}
          />
          {offered.map((field) => (
            <button key={field} onClick={() => void send(run, { field, on: target.id })}>
              {t(`field.${field}`)}
            </button>
          ))}
        </div>
        <p className="quiet">{t('field.tip')}</p>
      </div>
    </div>
  );
}
