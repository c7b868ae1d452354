/** The cells of an `.opnl` drawing. */
import { pointKey } from '../../station/grid';
import type { TrackCell } from '../cell-track';
import { numbered, unpack, type Ini, type IniSection } from './ini';

export interface PanelCell extends TrackCell {
  role: 'track' | 'points' | 'signal' | 'derailer';
  /** The object that it belongs to. */
  object: IniSection;
  undetected?: boolean;
}

/** By symbol, from 24. The last four are the halves of scissors crossings. */
const TRACK_WAYS = ['LR', 'UD', 'DR', 'LU', 'LD', 'UR', 'LD,RD', 'LU,RU', 'UL,DL', 'UR,DR'];
const FIRST_TRACK = 24;
const BUFFER_STOPS: Partial<Record<number, 'L' | 'R'>> = { 44: 'L', 45: 'R' };
const POINTS_WAYS = ['LR,LU', 'LR,LD', 'RL,RU', 'RL,RD'];

export const isShuntSignal = ({ s }: IniSection): boolean => Number(s) >= 4;

export function cellsOf(panel: Ini): PanelCell[] {
  // Track without a block is a section of its own for each object.
  const groupOf = (index: string | undefined) => {
    const { b = '-1' } = panel.get(`U${index ?? ''}`) ?? {};
    return Number(b) < 0 ? `U${index ?? ''}` : b;
  };
  const track = [...panel].flatMap(([name, object]) =>
    unpack(/^U\d+$/.test(name) ? object.s : '', [3, 3, 2]).flatMap(([x = 0, y = 0, symbol = 0]): PanelCell[] => {
      const closed = BUFFER_STOPS[symbol];
      const ways = closed
        ? 'LR'
        : symbol >= FIRST_TRACK && symbol < 44
          ? TRACK_WAYS[(symbol - FIRST_TRACK) % 10]
          : undefined;
      const undetected = closed ? undefined : symbol >= FIRST_TRACK + 10;
      return ways
        ? [{ x, y, ways: ways.split(','), closed, role: 'track', object, group: groupOf(name.slice(1)), undetected }]
        : [];
    }),
  );
  const placed = (prefix: string, make: (object: IniSection) => Omit<PanelCell, 'x' | 'y' | 'object'>) =>
    numbered(panel, prefix)
      .filter(({ x = '', y = '' }) => /^\d{1,3},\d{1,3}$/.test(`${x},${y}`))
      .map((object): PanelCell => ({ x: Number(object.x), y: Number(object.y), object, ...make(object) }));
  const cells = [
    ...track,
    ...placed('R', () => ({ role: 'track', ways: ['LR'] })).filter(
      (cell) => !track.some((other) => pointKey(other) === pointKey(cell)),
    ),
    ...placed('V', ({ s, o }) => ({
      role: 'points',
      isPoints: true,
      ways: (POINTS_WAYS[Number(s) % 4] ?? 'LR,LU').split(','),
      group: panel.has(`U${o ?? ''}`) ? groupOf(o) : undefined,
    })),
    ...placed('N', ({ s }) => ({ role: 'signal', ways: ['LR'], faces: Number(s) % 2 === 0 ? 'R' : 'L' })),
    ...placed('Vyk', ({ o }) => ({
      role: 'derailer',
      ways: ['LR'],
      group: panel.has(`U${o ?? ''}`) ? groupOf(o) : undefined,
    })),
  ];
  return [...new Map(cells.map((cell) => [pointKey(cell), cell])).values()];
}
