import { commands } from '../interlocking/commands/table';
import { obstaclePhrase } from '../interlocking/obstacle';
import type { Input, Result } from '../simulation/input';
import { toList } from '../station/draft';
import type { Translate } from '../text/translate';

/** An input in a line of text, for logs and lists of steps. */
export function describeInput(input: Input, t: Translate): string {
  if ('field' in input) return `${t(`field.${input.field}`)}: ${input.on}`;
  const elements =
    input.to === undefined
      ? toList(input.on ?? []).join(', ')
      : [input.from ?? input.on, ...(input.via ?? []), input.to].join(' → ');
  const name = commands[input.cmd].asks === 'entry' ? t(`cmd.${input.cmd}`) : input.cmd;
  return [name, elements, input.entry, input.text].filter(Boolean).join(' ');
}

export function describeResult(input: Input, result: Result, t: Translate): string {
  if (result.status === 'invalid') return t('log.refused', { cause: result.cause });
  if (result.status === 'refused')
    return t('log.refused', { cause: result.obstacles.map((item) => t(obstaclePhrase(item))).join('; ') });
  return 'cmd' in input ? t(commands[input.cmd].risky ? 'log.confirmed' : 'log.done') : '';
}
