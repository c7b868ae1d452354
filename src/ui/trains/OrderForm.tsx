import { useState } from 'react';
import { dateAndTime } from '../../display/top-bar';
import { ORDER_NUMBERS, orderCode, type OrderNumber } from '../../driver/order';
import { kmPhrase, positionOf, spokenPlace } from '../../driver/places';
import { driverOf, hasDuties, unitOf, type Traffic } from '../../driver/state';
import { hasSession, isTripped, radioWorks } from '../../etcs/state';
import { trackAhead } from '../../field/track-ahead';
import { findTrain, headSection, isStanding, type Train } from '../../field/train';
import { obstaclePhrase } from '../../interlocking/obstacle';
import { groupOf, openOrder } from '../../office/commands/order-commands';
import { orderObstacles } from '../../office/orders';
import { kmOf } from '../../station/kilometres';
import type { Phrase } from '../../text/phrase';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { closeDialog } from '../desk/store';
import { Dialog } from '../parts/Dialog';
import { Check, Choice, Entry } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';
import { Dictation } from './Dictation';
import { fieldsOf, linesOf, orderFrom, type FieldName } from './order-fields';
import { OrderField } from './OrderField';
import { Refusals, refusalsOf } from './Refusals';
import './orders.css';

const SIGNALS_SHOWN = 4;
const OF_ONE_TRAIN: FieldName[] = ['shunting', 'backTo', 'signals', 'exemptFrom'];

function likelyNumber(world: Traffic, train: Train | undefined): OrderNumber {
  const unit = train && unitOf(world, train);
  if (!unit || !radioWorks(world, unit)) return 1;
  return isTripped(unit) ? 2 : unit.mode === 'SB' ? 7 : 1;
}

/** Clause C.5: the kilometre comes from the RBC, or from the driver. */
function isPlaceKnown(world: Traffic, train: Train): boolean {
  const unit = unitOf(world, train);
  return driverOf(world, train).saidPlace || (unit !== undefined && hasSession(unit) && radioWorks(world, unit));
}

/** Form PsD1 for one train, or with none order 02 for all that have tripped. */
export default function OrderForm({ train: trainNumber, initial }: { train?: string; initial?: OrderNumber }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const isGroup = trainNumber === undefined;
  const train = findTrain(world, trainNumber ?? '');
  const [number, setNumber] = useState(isGroup ? 2 : (initial ?? likelyNumber(world, train)));
  const [causes, setCauses] = useState<Phrase[]>([]);
  const [dictatedId, setDictatedId] = useState(() => openOrder(world, trainNumber ?? '')?.id);
  if (dictatedId !== undefined) return <Dictation id={dictatedId} />;

  const submit = async (form: FormData) => {
    const except = isGroup ? form.getAll('except').filter((value) => typeof value === 'string') : undefined;
    const input = { ...orderFrom(form, trainNumber, number), except, awaitReadBack: hasDuties(world) };
    const refusals = refusalsOf(world, input);
    setCauses(refusals);
    if (refusals.length > 0) return;
    await send(run, input);
    const open = openOrder(run.replica.world, trainNumber ?? '');
    if (open) setDictatedId(open.id);
    else closeDialog();
  };
  const section = train && headSection(world.layout, train);
  const stations = section?.station.watchers ?? world.layout.stations;
  const [own, further] = fieldsOf(number);
  const boxes = (names: FieldName[]) =>
    linesOf(names.filter((name) => !isGroup || !OF_ONE_TRAIN.includes(name))).map((line) => (
      <div key={line[0]} className="order-boxes">
        {line.map((name) => (
          <OrderField
            key={name}
            name={name}
            train={trainNumber ?? ''}
            stations={stations}
            ticked={(number === 54 && name === 'onSight') || (number === 59 && name === 'pastLimit')}
          />
        ))}
      </div>
    ));
  const signals = train ? trackAhead(world, train).stretches.flatMap(({ signal }) => signal ?? []) : [];
  const ahead = signals.slice(0, SIGNALS_SHOWN).map((signal) => `${signal.name} (${t(kmPhrase(kmOf(signal)))})`);
  return (
    <Dialog
      title={isGroup ? t('cmd.groupOrder') : t('form.title', { train: trainNumber })}
      onClose={closeDialog}
      onSubmit={(form) => void submit(form)}
      submitLabel={t('form.dictate')}
    >
      <div className="stacked order-form">
        {train && section && (
          <p className="quiet small">
            {t('form.head', {
              box: section.station.name,
              place: isPlaceKnown(world, train) ? positionOf(world, train) : spokenPlace(world.layout, section.id),
              time: dateAndTime(run.replica.setup.date, world.nowMs),
            })}
            {!isStanding(train, world.nowMs) && <b className="warned">{` ${t('form.moving')}`}</b>}
            {ahead.length > 0 && <br />}
            {ahead.length > 0 && t('form.ahead', { signals: ahead.join(', ') })}
          </p>
        )}
        {isGroup ? (
          <div className="order-boxes">
            {groupOf(world, {}).map(({ number: other }) => (
              <Check key={other} label={t('form.except', { train: other })} name="except" value={other} />
            ))}
          </div>
        ) : (
          <Choice
            label={t('cmd.order')}
            value={String(number)}
            options={ORDER_NUMBERS.map((n) => [String(n), `${orderCode(n)} ${t(`form.order.${n}`)}`])}
            onChange={(value) => {
              setNumber(Number(value) as OrderNumber);
              setCauses([]);
            }}
          />
        )}
        <div key={number} className="stacked">
          {(number === 2 || number === 7) && <p>{t(number === 2 ? 'form.start' : 'form.startInSr')}</p>}
          {boxes(own)}
          {further.length > 0 && !isGroup && (
            <details>
              <summary>{t('form.more')}</summary>
              {boxes(further)}
            </details>
          )}
        </div>
        <Entry label={t('form.further')} name="text" size={36} maxLength={200} />
        {section?.trackNumber !== undefined && <Check label={t('form.handedOver')} name="handedOver" />}
        <Refusals
          causes={causes.length > 0 || !train ? causes : orderObstacles(world, train, number).map(obstaclePhrase)}
        />
      </div>
    </Dialog>
  );
}
