import { createHash, randomBytes, randomInt, timingSafeEqual } from 'node:crypto';

/** Without the characters that are taken for each other on a projector. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 6;

export const newCode = (): string =>
  Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');

export const asCode = (typed: string): string => typed.toUpperCase().replace(/[^A-Z\d]/g, '');

export const newId = (): string => randomBytes(8).toString('hex');
export const newKey = (): string => randomBytes(24).toString('hex');

export const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex');

export const isSameSecret = (a: string, b: string): boolean =>
  timingSafeEqual(Buffer.from(digestOf(a)), Buffer.from(digestOf(b)));
