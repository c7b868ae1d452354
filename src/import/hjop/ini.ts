export type IniSection = Partial<Record<string, string>>;
export type Ini = Map<string, IniSection>;

/** As Delphi reads INI files: keys without case, and no comment after a value, where semicolons part a list. */
export function readIni(text: string): Ini {
  const ini: Ini = new Map();
  let section: IniSection = {};
  for (const [line] of text.matchAll(/^.*\S.*$/gm)) {
    const heading = /^\[(.*)\]$/.exec(line.trim())?.[1];
    const equals = line.indexOf('=');
    if (heading !== undefined) ini.set(heading, (section = Object.create(null) as IniSection));
    else if (equals > 0) section[line.slice(0, equals).trim().toLowerCase()] = line.slice(equals + 1).trim();
  }
  return ini;
}

/** The sections `U0`, `U1` and so on. */
export const numbered = (ini: Ini, prefix: string): IniSection[] =>
  [...ini].filter(([name]) => new RegExp(`^${prefix}\\d+$`, 'i').test(name)).map(([, section]) => section);

/** A packed list has no separators: each record is numbers of these widths. */
export function unpack(text: string | undefined, widths: number[]): number[][] {
  const pattern = new RegExp(widths.map((width) => `(\\d{${width}})`).join(''), 'g');
  return [...(text ?? '').matchAll(pattern)].map((match) => match.slice(1).map(Number));
}

/** `(1000,1)(1001,0)` */
export const tuples = (text: string | undefined): string[][] =>
  [...(text ?? '').matchAll(/\(([^()]*)\)/g)].map(([, inner = '']) => inner.split(/[,;]/));

export const listIn = (text: string | undefined): string[] =>
  (text ?? '')
    .split(/[,;]/)
    .map((id) => id.trim())
    .filter(Boolean);
