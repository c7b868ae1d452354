import { useT } from '../app/preferences';
import { useDesk, type DeskState } from '../desk/store';
import { Check, Choice } from '../parts/fields';

const NEW_KINDS: DeskState['newTrain']['kind'][] = ['stopping', 'express', 'freight', 'engine', 'wagons'];

export function NewTrainFields() {
  const t = useT();
  const newTrain = useDesk((desk) => desk.newTrain);
  const change = (part: Partial<typeof newTrain>) => useDesk.setState({ newTrain: { ...newTrain, ...part } });
  return (
    <>
      <Choice
        label={t('trains.newKind')}
        value={newTrain.kind}
        options={NEW_KINDS.map((kind) => [kind, t(`trains.${kind}`)])}
        onChange={(kind) => change({ kind })}
      />
      <Check
        label={t('trains.withEtcs')}
        checked={newTrain.etcs}
        onChange={({ target }) => change({ etcs: target.checked })}
      />
    </>
  );
}
