import { trackTruth } from '../../field/state';
import type { Section, Station } from '../../station/model';
import { ofKind } from '../../station/names';
import type { Translate } from '../../text/translate';
import { useT } from '../app/preferences';
import { send, toggleOccupation } from '../desk/operation';
import { useRun, useWorld } from '../run/hooks';
import { FieldEvents, useFieldTarget } from './FieldEvents';

const byName = new Intl.Collator('cs', { numeric: true }).compare;

/** Station tracks, the throats, and then the lines by their neighbour. */
function groupsOf(station: Station, t: Translate): [string, Section[]][] {
  const sections = ofKind(station.elements, 'section').sort((a, b) => byName(a.name, b.name));
  const groupOf = ({ line, trackNumber }: Section) =>
    line ? (line.neighbour ?? line.id) : t(trackNumber === undefined ? 'field.throats' : 'field.tracks');
  const names = new Set([t('field.tracks'), t('field.throats'), ...sections.map(groupOf)]);
  return [...names]
    .map((name): [string, Section[]] => [name, sections.filter((section) => groupOf(section) === name)])
    .filter(([, group]) => group.length > 0);
}

/** Plays the world outside: vehicles on the track, and faults. */
export default function FieldPanel() {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const station = useFieldTarget()?.station;
  if (!station) return null;
  return (
    <div className="split">
      <div className="stacked">
        <h2 className="caption">{t('field.vehicles', { station: station.name })}</h2>
        <dl className="chips">
          {groupsOf(station, t).map(([name, sections]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd className="row tight">
                {sections.map((section) => (
                  <button
                    key={section.id}
                    className="compact"
                    aria-pressed={trackTruth(world, section).occupants.length > 0}
                    onClick={() => toggleOccupation(run, section)}
                  >
                    {section.name}
                  </button>
                ))}
              </dd>
            </div>
          ))}
        </dl>
      </div>
      <div className="stacked">
        <h2 className="caption">{t('field.events')}</h2>
        <FieldEvents onEvent={(input) => void send(run, input)} />
        <p className="quiet small">{t('field.tip')}</p>
      </div>
    </div>
  );
}
