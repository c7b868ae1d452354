/** A written order on form PsD1, as plain data. Orders 1–4 and 7 are Z8's 01–04 and 07; 5 is its name for 55 and 57. */
import type { ElementId } from '../station/model';
import type { Phrase } from '../text/phrase';

export const ORDER_NUMBERS = [1, 2, 3, 4, 5, 7, 51, 52, 53, 54, 55, 56, 57, 58, 59, 90] as const;
export type OrderNumber = (typeof ORDER_NUMBERS)[number];

export const LEVELS = ['NTC', '0'] as const;
export type Level = (typeof LEVELS)[number];

/** The orders under which a train moves off. */
export const isStartOrder = (number: OrderNumber | undefined): number is 1 | 2 | 7 =>
  number === 1 || number === 2 || number === 7;

export const orderCode = (number: OrderNumber): string => String(number).padStart(2, '0');

/** `Name` is an element's name in a step, and its id once resolved. */
export interface Items<Name> {
  /** In 1, 2 and 7 the signals that may be passed at stop; elsewhere the signal at which the restriction ends. */
  signals: Name[];
  /** Where the authority ends, if not at a signal; in 59, how far the movement may go. */
  km?: number;
  /** In 1, 2 and 7 `false` lifts running on sight; elsewhere `true` orders it. */
  onSight?: boolean;
  /** Running on sight is lifted from this signal on. */
  exemptFrom?: Name;
  shunting?: boolean;
  /** Set back until the whole train is behind this signal. */
  backTo?: Name;
  srKmh?: number;
  speedKmh?: number;
  fromKm?: number;
  toKm?: number;
  /** The section, station or line in which the speed or the running on sight applies. */
  within?: Name;
  crossings: Name[];
  level?: Level;
  /** The line on which to take Override before the boundary of level 2. */
  overrideAt?: Name;
  /** The station or line, or `RBC`, where ETCS is failed or excluded, and when that is expected to end. */
  etcsOff?: Name;
  endsAt?: string;
  blockFailed?: Name;
  wrongTrack?: Name;
  occupied?: Name;
  noRadio?: Name;
  catenary?: Name;
  /** A destroyed stop marker that a portable one replaces. */
  marker?: Name;
  pastLimit?: boolean;
  /** The number in the book of the order that 4 revokes. */
  revokes?: number;
  text?: string;
}

export type OrderItems = Items<ElementId>;

export const NO_ITEMS: OrderItems = { signals: [], crossings: [] };

export interface Order {
  id: number;
  atMs: number;
  train: string;
  number: OrderNumber;
  items: OrderItems;
  /** What the driver wrote down, if it is not what was dictated. */
  misheard: OrderItems | null;
  /** Where the train was, and the station whose desk gave the order. */
  place: Phrase;
  box: string;
  /** The dispatcher's. */
  surname: string;
  /** `readBack`: it does not act until the dispatcher has confirmed what the driver read. */
  status: 'readBack' | 'given' | 'revoked';
}
