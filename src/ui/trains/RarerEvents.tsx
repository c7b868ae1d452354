import { useState } from 'react';
import { COMMON_TRAIN_EVENTS, TRAIN_EVENT_NAMES, type TrainEventInput, type TrainEventName } from '../../driver/input';
import type { Train } from '../../field/train';
import type { TrainEvent } from '../../office/events/spec';
import { trainEvents } from '../../office/train-events';
import type { Element } from '../../station/model';
import { useT } from '../app/preferences';
import { Choice } from '../parts/fields';
import { useWorld } from '../run/hooks';

interface Props {
  element: Element;
  train: Train | undefined;
  /** Also those that would change nothing for the train now, for planning. */
  all: boolean;
  onEvent: (input: TrainEventInput) => void;
}

/** Every other event for the element and the train that are picked. */
export function RarerEvents({ element, train, all, onEvent }: Props) {
  const t = useT();
  const world = useWorld();
  const [picked, setPicked] = useState<TrainEventName>();
  const inputs = TRAIN_EVENT_NAMES.flatMap((field): TrainEventInput[] => {
    const event: TrainEvent = trainEvents[field];
    if (COMMON_TRAIN_EVENTS.some((common) => common === field) || (!event.offeredFor && !event.offeredAt)) return [];
    const fitsTrain = !event.offeredFor || (train && (all || event.offeredFor(world, train)));
    const fitsElement = event.offeredAt?.(world, element) ?? true;
    return fitsTrain && fitsElement
      ? [{ field, on: event.offeredAt && element.id, train: event.offeredFor && train?.number }]
      : [];
  });
  const input = inputs.find(({ field }) => field === picked) ?? inputs[0];
  if (!input) return null;
  const options = inputs.map(
    ({ field, on, train: number }) =>
      [field, `${[number, on].filter(Boolean).join(', ')}: ${t(`field.${field}`)}`] as const,
  );
  return (
    <div className="row tight">
      <Choice label={t('field.rarer')} value={input.field} options={options} onChange={setPicked} />
      <button className="compact" onClick={() => onEvent(input)}>
        {t('field.cause')}
      </button>
    </div>
  );
}
