// Browsers and Node both have TextDecoder, but its type comes only with theirs.
declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };

function utf16Label(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, a zero beside the first ASCII character gives the byte order away.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Label(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  // Windows-1250 seldom makes valid UTF-8, so where most accents do, the file is UTF-8 with a stray byte.
  const text = new TextDecoder('utf-8').decode(bytes);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/\uFFFD/g) <= count(/[\u0080-\uFFFC]/g) / 2 ? text : new TextDecoder('windows-1250').decode(bytes);
}

/** Gives the same text however an editor saved it: any usual encoding, line ending or form of accents. */
export function decodeText(content: Uint8Array | string): string {
  const text = typeof content === 'string' ? content : decodeBytes(content);
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
}
