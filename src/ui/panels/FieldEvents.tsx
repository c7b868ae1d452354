import { COMMON_TRAIN_EVENTS } from '../../driver/input';
import { FIELD_EVENT_NAMES, fieldEvents } from '../../field/events';
import { findTrain } from '../../field/train';
import type { PlannedEvent } from '../../simulation/training-state';
import type { Element } from '../../station/model';
import type { TrainEvent } from '../../office/events/spec';
import { trainEvents } from '../../office/train-events';
import { useT } from '../app/preferences';
import { useDesk } from '../desk/store';
import { elementOptions } from '../parts/element-options';
import { Choice } from '../parts/fields';
import { useWorld } from '../run/hooks';
import { RarerEvents } from '../trains/RarerEvents';

type FieldAct = PlannedEvent['input'];

const eventsFor = (element: Element) =>
  FIELD_EVENT_NAMES.filter((name) => fieldEvents[name].target(element) !== undefined);

/** The element that the field's buttons act on: the one picked, or else the first section. */
export function useFieldTarget(): Element | undefined {
  const { layout } = useWorld();
  const picked = useDesk((desk) => desk.fieldTarget);
  return picked && eventsFor(picked).length > 0
    ? picked
    : [...layout.elements.values()].find(({ kind }) => kind === 'section');
}

/** Every event for one element, one train and the RBC. `all` also offers those that would change nothing now, for planning. */
export function FieldEvents({ onEvent, all = false }: { onEvent: (input: FieldAct) => void; all?: boolean }) {
  const t = useT();
  const world = useWorld();
  const { layout, field, etcs } = world;
  const element = useFieldTarget();
  const trains = Object.values(field.trains);
  const train = findTrain(world, useDesk((desk) => desk.train) ?? '') ?? trains[0];
  if (!element) return null;

  const buttons = (inputs: FieldAct[]) =>
    inputs.map((input) => (
      <button key={input.field} className="compact" onClick={() => onEvent(input)}>
        {t(`field.${input.field}`)}
      </button>
    ));
  const ofElement = eventsFor(element).filter(
    (name) => all || fieldEvents[name].offered(world, fieldEvents[name].target(element)),
  );
  const ofTrain = COMMON_TRAIN_EVENTS.filter((name) => {
    const event: TrainEvent = trainEvents[name];
    return train && event.offeredFor && (all || event.offeredFor(world, train));
  });
  const ofRbc = (['rbcFailure', 'rbcRepair'] as const).filter(
    (name) => all || etcs.rbc.failed === (name === 'rbcRepair'),
  );
  const excludable =
    element.kind === 'station' || element.kind === 'lineEnd' || (element.kind === 'section' && element.line);
  return (
    <>
      <div className="row tight">
        <Choice
          label={t('field.element')}
          value={element.id}
          options={elementOptions(
            [...layout.elements.values()].filter((other) => eventsFor(other).length > 0),
            t,
          )}
          onChange={(id) => useDesk.setState({ fieldTarget: layout.elements.get(id) })}
        />
        {buttons(ofElement.map((name) => ({ field: name, on: element.id })))}
        {excludable && element.station.etcs && buttons([{ field: 'requestExclusion', on: element.id }])}
      </div>
      <div className="row tight">
        {train && (
          <Choice
            label={t('trains.column.number')}
            value={train.number}
            options={trains.map(({ number }) => [number, number])}
            onChange={(number) => useDesk.setState({ train: number })}
          />
        )}
        {buttons(ofTrain.map((name) => ({ field: name, train: train?.number })))}
      </div>
      <RarerEvents element={element} train={train} all={all} onEvent={onEvent} />
      {element.station.etcs && <div className="row tight">{buttons(ofRbc.map((name) => ({ field: name })))}</div>}
    </>
  );
}
