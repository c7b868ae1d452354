const WINDOWS_1250 = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
export const toWindows1250 = (text) => Buffer.from([...text].map((character) => WINDOWS_1250.indexOf(character)));
