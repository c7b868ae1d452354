import { useState } from 'react';
import { dateAndTime } from '../../display/top-bar';
import { findTrain, headSection, type Train } from '../../field/train';
import { obstaclePhrase } from '../../interlocking/obstacle';
import { ORDER_NUMBERS, type OrderNumber } from '../../driver/order';
import { orderObstacles, usualItems } from '../../office/orders';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { closeDialog } from '../desk/store';
import { Dialog, textIn } from '../parts/Dialog';
import { Check, Choice, Entry } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';

/** The form of annex C, filled in with the usual items for the train as it stands. */
export default function OrderForm({ train: trainNumber, initial }: { train: string; initial?: OrderNumber }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const train = findTrain(world, trainNumber);
  const [number, setNumber] = useState(
    initial ?? ORDER_NUMBERS.find((candidate) => train && orderObstacles(world, train, candidate).length === 0) ?? 1,
  );
  const submit = (form: FormData) => {
    closeDialog();
    const hasItems = number !== 3 && number !== 4;
    const items = hasItems && {
      signals: textIn(form, 'signals')
        .split(/[,;]/)
        .map((name) => name.trim())
        .filter(Boolean),
      speedKmh: Number(textIn(form, 'speedKmh')) || undefined,
      onSight: number === 5 ? form.has('onSight') : !form.has('exempt'),
      shunting: form.has('shunting'),
    };
    void send(run, {
      cmd: 'order',
      train: trainNumber,
      number,
      ...items,
      text: textIn(form, 'text').trim() || undefined,
    });
  };
  const section = train && headSection(world.layout, train);
  return (
    <Dialog
      title={t('form.title', { train: trainNumber })}
      onClose={closeDialog}
      onSubmit={submit}
      submitLabel={t('form.dictate')}
    >
      <p className="quiet">
        {section &&
          t('form.head', {
            box: section.station.name,
            place: section.id,
            time: dateAndTime(run.replica.setup.date, world.nowMs),
          })}
      </p>
      <div className="stacked">
        <Choice
          label={t('cmd.order')}
          value={String(number)}
          options={([1, 2, 3, 4, 5, 7] as const).map((n) => [String(n), `0${n} ${t(`form.order.${n}`)}`])}
          onChange={(value) => setNumber(Number(value) as OrderNumber)}
        />
        {train && number !== 3 && number !== 4 && <Items key={number} train={train} number={number} />}
        <Entry label={t('form.further')} name="text" size={36} maxLength={200} />
      </div>
      {train &&
        orderObstacles(world, train, number).map((item) => (
          <p key={item.reason} className="risky">
            {t(obstaclePhrase(item))}
          </p>
        ))}
    </Dialog>
  );
}

function Items({ train, number }: { train: Train; number: OrderNumber }) {
  const t = useT();
  const { world } = useRun().replica;
  const [{ signals, speedKmh, shunting, crossings }] = useState(() => usualItems(world, train, number));
  return (
    <>
      {number === 2 && <p>{t('form.start')}</p>}
      {number === 2 && <Check label={t('form.shunting')} name="shunting" defaultChecked={shunting} />}
      {number === 7 && <p>{t('form.startInSr')}</p>}
      {number !== 2 && (
        <Entry
          label={t(number === 5 ? 'form.until' : 'form.signals')}
          name="signals"
          size={14}
          defaultValue={signals.join(', ')}
        />
      )}
      <Entry label={t('form.speed')} name="speedKmh" type="number" min={5} max={200} defaultValue={speedKmh} />
      {number === 5 ? (
        <Check label={t('form.onSight')} name="onSight" />
      ) : (
        <Check label={t('form.exempt')} name="exempt" />
      )}
      {crossings.length > 0 && <p>{t('form.caution', { names: crossings.join(', ') })}</p>}
    </>
  );
}
