import { orderCode } from '../../driver/order';
import { kmPhrase } from '../../driver/places';
import { ordersOf } from '../../office/orders';
import { kmOf } from '../../station/kilometres';
import type { Station } from '../../station/model';
import { useT } from '../app/preferences';
import { Check, Choice, Entry } from '../parts/fields';
import { useWorld } from '../run/hooks';
import { FIELD_KINDS, type FieldName } from './order-fields';
import { placeOptions } from './places';

export const KM_PATTERN = '\\s*-?\\d+([.,]\\d+)?\\s*';
const NONE = ['', '–'] as const;

interface Props {
  name: FieldName;
  train: string;
  /** Only the crossings of these are offered. */
  stations: Station[];
  /** The box that the order's number stands for is ticked. */
  ticked: boolean;
}

export function OrderField({ name, train, stations, ticked }: Props) {
  const t = useT();
  const world = useWorld();
  const label = t(`form.${name}`);
  const kind = FIELD_KINDS[name];
  const choice = (options: (readonly [string, string])[]) => <Choice label={label} name={name} options={options} />;
  switch (kind) {
    case 'check':
      return <Check label={label} name={name} defaultChecked={ticked} />;
    case 'names':
    case 'name':
      return (
        <Entry
          label={label}
          name={name}
          size={kind === 'names' ? 16 : 8}
          maxLength={200}
          pattern={name === 'endsAt' ? '\\d{1,2}:[0-5]\\d' : undefined}
        />
      );
    case 'km':
      return <Entry label={label} name={name} size={7} inputMode="decimal" pattern={KM_PATTERN} />;
    case 'speed':
      return <Entry label={label} name={name} type="number" min={5} max={name === 'srKmh' ? 100 : 200} />;
    case 'level':
      return choice([NONE, ['NTC', t('form.levelNtc')], ['0', '0']]);
    case 'order':
      return choice(
        ordersOf(world, train)
          .filter(({ status, number }) => status === 'given' && number !== 4)
          .reverse()
          .map(({ id, number }) => [String(id), t('form.orderInBook', { id, code: orderCode(number) })]),
      );
    case 'crossings':
      return stations
        .flatMap(({ crossings }) => crossings)
        .map((crossing) => (
          <Check
            key={crossing.id}
            label={t('form.crossings', { name: crossing.id, km: kmPhrase(kmOf(crossing)) })}
            name={name}
            value={crossing.id}
          />
        ));
    default:
      return choice([NONE, ...placeOptions(world.layout, kind, t)]);
  }
}
