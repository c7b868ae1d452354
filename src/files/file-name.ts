/** Turns a user's text into a file name that every system takes. */
export const safeFileName = (name: string, extension: string): string =>
  `${
    name
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 80) || 'jop'
  }.${extension}`;

export const baseName = (path: string): string => path.replace(/^.*[\\/]/, '').normalize('NFC');
