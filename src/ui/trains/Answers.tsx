import type { TrafficInput } from '../../traffic/input';
import { trafficObstacles } from '../../traffic/commands';
import type { Traffic } from '../../traffic/state';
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

/** A button for each of those commands that would be accepted now. An order opens its form first. */
export function Answers({ inputs }: { inputs: TrafficInput[] }) {
  const t = useT();
  const run = useRun();
  const give = (input: TrafficInput) => {
    if (input.cmd === 'order')
      useDesk.setState({ dialog: { name: 'order', train: input.train ?? '', number: input.number } });
    else void send(run, input);
  };
  return possible(useWorld(), inputs).map((input) => (
    <button
      key={JSON.stringify(input)}
      className={input.cmd === 'emergencyStop' ? 'danger' : undefined}
      onClick={() => give(input)}
    >
      {labelOf(input, t)}
    </button>
  ));
}
