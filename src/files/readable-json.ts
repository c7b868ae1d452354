import { isContainer } from './validate';

const WIDTH = 120;

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isContainer(value)) return JSON.stringify(value);
  const entries = entriesOf(value).map(([key, inner]) => `${JSON.stringify(key)}: ${inline(inner)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

const entriesOf = (value: object) => Object.entries(value).filter(([, inner]) => inner !== undefined);

function print(value: unknown, indent: string, usedColumns: number): string {
  const isListOfRows = Array.isArray(value) && value.length > 1 && value.some(isContainer);
  const short = isListOfRows ? undefined : inline(value);
  if (!isContainer(value) || (short && indent && usedColumns + short.length < WIDTH)) return short ?? '';
  const deeper = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map((item) => deeper + print(item, deeper, deeper.length))
    : entriesOf(value).map(([key, inner]) => {
        const head = `${deeper}${JSON.stringify(key)}: `;
        return head + print(inner, deeper, head.length);
      });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

/** JSON as a person would write it: one element to a line. */
export const readableJson = (document: object): string => `${print(document, '', 0)}\n`;
