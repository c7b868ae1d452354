import { kmPhrase } from '../../driver/places';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { textIn } from '../parts/Dialog';
import { Choice, Entry } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';
import { Answers } from './Answers';
import { numberIn } from './order-fields';
import { KM_PATTERN } from './OrderField';
import { placeOptions } from './places';

const STEPS = ['activateRestriction', 'deactivateRestriction', 'deleteRestriction'] as const;

export function SlowOrders() {
  const t = useT();
  const run = useRun();
  const { layout, etcs } = useWorld();
  const prepare = (form: FormData) => {
    const [speedKmh = 0, fromKm, toKm] = ['speedKmh', 'fromKm', 'toKm'].map((name) => numberIn(textIn(form, name)));
    void send(run, { cmd: 'prepareRestriction', on: textIn(form, 'on'), speedKmh, fromKm, toKm });
  };
  return (
    <>
      <form
        className="row tight"
        onSubmit={(event) => {
          event.preventDefault();
          prepare(new FormData(event.currentTarget));
        }}
      >
        <Choice label={t('rbc.restriction')} name="on" options={placeOptions(layout, 'section', t)} />
        <Entry label="km/h" name="speedKmh" type="number" min={5} max={200} step={5} defaultValue={50} />
        {(['fromKm', 'toKm'] as const).map((name) => (
          <Entry key={name} label={t(`form.${name}`)} name={name} size={5} inputMode="decimal" pattern={KM_PATTERN} />
        ))}
        <button>{t('cmd.prepareRestriction')}</button>
      </form>
      {etcs.rbc.restrictions.map(({ id: entry, sections, speedKmh, active, kms = [] }) => (
        <div key={entry} className="row tight">
          <b>
            {[sections.join(', '), kms.map((km) => t(kmPhrase(km))).join(' – ')].filter(Boolean).join(', ')}
            {`: ${speedKmh} km/h, ${t(active ? 'rbc.active' : 'rbc.prepared')}`}
          </b>
          <Answers inputs={STEPS.map((cmd) => ({ cmd, entry }))} />
        </div>
      ))}
    </>
  );
}
