import type { CallTopic, ReportTopic } from '../driver/input';
import { orderCode } from '../driver/order';
import { commands } from '../interlocking/commands/table';
import { obstaclePhrase } from '../interlocking/obstacle';
import { isCommand } from '../simulation/input';
import type { Act } from '../simulation/patch';
import { toList } from '../station/lookup';
import type { Translate } from '../text/translate';
import { timeOfDay } from './top-bar';

/** An input in a line of text, for logs and lists of steps. */
export function describeInput(input: Act['input'], t: Translate): string {
  if ('training' in input)
    return input.training === 'plan'
      ? t('training.plan', { event: describeInput(input.input, t), time: timeOfDay(input.atMs) })
      : t(`training.${input.training}`);
  const words = (...parts: unknown[]) => parts.filter(Boolean).join(' ');
  const on = toList(input.on ?? []).join(', ');
  if ('field' in input)
    return words(t(`field.${input.field}`), 'train' in input && input.train && `(${input.train})`, on);
  if (!isCommand(input)) {
    const { cmd, number, train, signals, speedKmh, entry, text, topic } = input;
    return words(
      t(`cmd.${cmd}`),
      number && orderCode(number),
      topic && t(cmd === 'radioCall' ? `call.${topic as CallTopic}` : `report.${topic as ReportTopic}`),
      train && `(${train})`,
      on,
      signals?.join(', '),
      speedKmh && `${speedKmh} km/h`,
      entry,
      text,
    );
  }
  const elements = input.to === undefined ? on : [input.from ?? on, ...(input.via ?? []), input.to].join(' → ');
  return words(
    commands[input.cmd].asks === 'entry' ? t(`cmd.${input.cmd}`) : input.cmd,
    elements,
    input.entry,
    input.text,
  );
}

export function describeResult({ input, result }: Act, t: Translate): string {
  if (result.status === 'invalid') return t('log.refused', { cause: result.cause });
  if (result.status === 'refused')
    return t('log.refused', { cause: result.obstacles.map((item) => t(obstaclePhrase(item))).join('; ') });
  return 'cmd' in input ? t(isCommand(input) && commands[input.cmd].risky ? 'log.confirmed' : 'log.done') : '';
}
