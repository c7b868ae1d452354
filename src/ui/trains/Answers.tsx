import type { CallTopic, ReportTopic, TrafficInput } from '../../driver/input';
import { orderCode } from '../../driver/order';
import type { Traffic } from '../../driver/state';
import { trafficObstacles } from '../../office/commands/table';
import type { Translate } from '../../text/translate';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { showDialog, useDesk } from '../desk/store';
import { onSingleClick } from '../parts/single-click';
import { useRun, useWorld } from '../run/hooks';
import { RadioCallForm } from './CallForm';

/** The place is the dispatcher's to choose. */
const needsPlace = ({ cmd, topic }: TrafficInput) => cmd === 'radioCall' && (topic === 'setBack' || topic === 'stopAt');

export const possible = (world: Traffic, inputs: TrafficInput[]) =>
  inputs.filter((input) => trafficObstacles(world, input).every(({ reason }) => reason === 'needsSignalBehind'));

function labelOf({ cmd, number, train, topic, whom = 'maintainer' }: TrafficInput, t: Translate): string {
  if (number) return `${t('cmd.order')} ${orderCode(number)}`;
  if (cmd === 'radioCall') return t(topic === 'stop' ? 'call.radioStop' : `call.${topic as CallTopic}`);
  if (cmd === 'phoneReport') return `${t(`whom.${whom}`)}: ${t(`report.${topic as ReportTopic}`)}`;
  return train === undefined && (cmd === 'emergencyStop' || cmd === 'revokeEmergencyStop')
    ? t(`rbc.${cmd}All`)
    : t(`cmd.${cmd}`);
}

const isStop = ({ cmd, topic }: TrafficInput) => cmd === 'emergencyStop' || cmd === 'stationStop' || topic === 'stop';

/**
 * A button for each of those commands that would be accepted now. An order opens its form first.
 * With `fixed` the others stay, disabled, so that a command's opposite never comes to lie under the pointer.
 * With `brief` a stop and its revocation take one word each, to fit a row of a table.
 */
export function Answers({ inputs, fixed, brief }: { inputs: TrafficInput[]; fixed?: boolean; brief?: boolean }) {
  const t = useT();
  const run = useRun();
  const give = (input: TrafficInput) => {
    const { cmd, train, number, topic } = input;
    if (cmd === 'order' || cmd === 'groupOrder') useDesk.setState({ dialog: { name: 'order', train, number } });
    else if (needsPlace(input)) showDialog(<RadioCallForm train={train} topic={topic as CallTopic} />);
    else void send(run, input);
  };
  const accepted = possible(useWorld(), inputs);
  return (fixed ? inputs : accepted).map((input) => (
    <button
      key={JSON.stringify(input)}
      type="button"
      className={isStop(input) ? 'danger' : undefined}
      aria-label={brief ? labelOf(input, t) : undefined}
      title={brief ? labelOf(input, t) : undefined}
      disabled={!accepted.includes(input)}
      onClick={onSingleClick(() => give(input))}
    >
      {brief ? t(isStop(input) ? 'rbc.stop' : 'rbc.revoke') : labelOf(input, t)}
    </button>
  ));
}
