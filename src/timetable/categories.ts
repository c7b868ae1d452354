import type { Performance } from '../field/train';

export const TRAIN_KINDS = ['express', 'stopping', 'freight'] as const;
export type TrainKind = (typeof TRAIN_KINDS)[number];

export const PERFORMANCE_OF: Record<TrainKind, Performance> = {
  express: { lengthM: 210, topSpeedKmh: 160, accelerationMs2: 0.5, brakingMs2: 0.7 },
  stopping: { lengthM: 80, topSpeedKmh: 140, accelerationMs2: 0.9, brakingMs2: 0.8 },
  freight: { lengthM: 520, topSpeedKmh: 90, accelerationMs2: 0.25, brakingMs2: 0.45 },
};

/** The categories of the Czech network and the carriers' brands, by the way in which such a train runs. */
const CATEGORIES: Record<TrainKind, string[]> = {
  express:
    'Ex R Rx Sp IC EC SC EN NJ ES RJ rj railjet RJX ICE LE AEx TLX REX RR RE ARR GW EuroCity InterCity SuperCity Pendolino EuroNight nightjet RegioJet rychlík spěšný expres'.split(
      ' ',
    ),
  stopping: 'Os Sv S TL LET MOs osobní soupravový'.split(' '),
  freight: 'Nex Pn Mn Vn Rn Sn Lv Vleč Služ Pom PMD nákladní manipulační lokomotivní vlečkový služební'.split(' '),
};

/** Letters and digits alone, without accents or case. */
export const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^a-z\d]/gi, '')
    .toLowerCase();

const KIND_BY_WORD = new Map(
  TRAIN_KINDS.flatMap((kind) => [kind, ...CATEGORIES[kind]].map((word) => [plain(word), kind] as const)),
);

/** "Ruš." marks a train that runs only when announced, and says nothing of its kind. */
export const kindOfCategory = (category: string): TrainKind | undefined =>
  KIND_BY_WORD.get(plain(category).replace(/^rus|vlak$|train$/g, ''));
