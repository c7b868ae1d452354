import type { TrafficInput } from '../../driver/input';
import { trafficObstacles } from '../../office/commands/table';
import type { Traffic } from '../../driver/state';
import type { Translate } from '../../text/translate';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { useDesk } from '../desk/store';
import { useRun, useWorld } from '../run/hooks';

export const possible = (world: Traffic, inputs: TrafficInput[]) =>
  inputs.filter((input) => trafficObstacles(world, input).length === 0);

function labelOf({ cmd, number, train }: TrafficInput, t: Translate): string {
  if (number) return `${t('cmd.order')} 0${number}`;
  return train === undefined && (cmd === 'emergencyStop' || cmd === 'revokeEmergencyStop')
    ? t(`rbc.${cmd}All`)
    : t(`cmd.${cmd}`);
}

/**
 * A button for each of those commands that would be accepted now. An order opens its form first.
 * With `fixed` the others stay, disabled, so that a command's opposite never comes to lie under the pointer.
 */
export function Answers({ inputs, fixed }: { inputs: TrafficInput[]; fixed?: boolean }) {
  const t = useT();
  const run = useRun();
  const give = (input: TrafficInput) => {
    if (input.cmd === 'order')
      useDesk.setState({ dialog: { name: 'order', train: input.train ?? '', number: input.number } });
    else void send(run, input);
  };
  const accepted = possible(useWorld(), inputs);
  return (fixed ? inputs : accepted).map((input) => (
    <button
      key={JSON.stringify(input)}
      className={input.cmd === 'emergencyStop' ? 'danger' : undefined}
      disabled={!accepted.includes(input)}
      // The second click of a double click would hit whichever button has moved up.
      onClick={({ detail }) => detail < 2 && give(input)}
    >
      {labelOf(input, t)}
    </button>
  ));
}
