/** The layouts in `stations/`, in the order in which the start page offers them. */
export const SHIPPED_IDS = [
  'bilina-simple',
  'bilina',
  'tatce',
  'poricany',
  'poricany-tatce',
  'hulin-trebetice',
  'lipnice',
  'habrina-vrbice',
  'lhota',
  'doubrava',
] as const;

export type ShippedId = (typeof SHIPPED_IDS)[number];

export const isShippedId = (id: string): id is ShippedId => SHIPPED_IDS.some((shipped) => shipped === id);
