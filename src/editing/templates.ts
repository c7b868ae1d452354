/** Stations to start from. They are drawn as an author would draw them, so all their names are proposals. */
import { parsePoint, parsePolyline } from '../station/grid';
import { drawTrack, edited, placeDerailer, placePlatform, placeSignal, type Edit } from './edits';
import { planOf, type Plan } from './plan';

interface Template {
  track: string[];
  /** Main signals that face right and left. */
  right: string;
  left: string;
  platforms: string[];
  more?: Edit[];
}

const LOOP = ['0,8 56,8', '15,8 17,10 39,10 41,8'];
const TEMPLATES = {
  empty: { track: [], right: '', left: '', platforms: [] },
  loop: { track: LOOP, right: '8,8 37,8 37,10', left: '48,8 19,8 19,10', platforms: ['23,9 32,9'] },
  sidings: {
    track: [...LOOP, '13,8 15,6 41,6 43,8', '17,6 19,4 34,4'],
    right: '8,8 37,6 37,8 37,10',
    left: '48,8 21,6 19,8 19,10',
    platforms: ['23,9 32,9'],
    more: [
      placeDerailer({ x: 20, y: 4 }),
      placeSignal({ x: 22, y: 4 }, 'left', 'shunt'),
      placeSignal({ x: 11, y: 8 }, 'right', 'shunt'),
    ],
  },
  double: {
    track: [
      '0,8 78,8',
      '0,10 78,10',
      '13,8 15,10',
      '17,10 19,8',
      '59,8 61,10',
      '63,10 65,8',
      '22,8 24,6 54,6 56,8',
      '22,10 24,12 54,12 56,10',
    ],
    right: '8,8 8,10 52,6 52,8 52,10 52,12',
    left: '70,8 70,10 26,6 26,8 26,10 26,12',
    platforms: ['32,7 45,7', '32,11 45,11'],
  },
  terminus: {
    track: ['0,8 36,8', '14,8 16,6 36,6', '16,8 18,10 36,10'],
    right: '8,8',
    left: '20,6 20,8 20,10',
    platforms: ['24,7 35,7', '24,9 35,9'],
  },
  junction: {
    track: ['0,8 60,8', '15,8 17,10 39,10 41,8', '44,8 48,4 60,4'],
    right: '8,8 37,8 37,10',
    left: '52,8 52,4 19,8 19,10',
    platforms: ['23,9 32,9'],
  },
} satisfies Record<string, Template>;

export type TemplateName = keyof typeof TEMPLATES;
export const TEMPLATE_NAMES = Object.keys(TEMPLATES) as TemplateName[];

export function templateOf(template: TemplateName, name: string): Plan {
  const { track, right, left, platforms, more = [] }: Template = TEMPLATES[template];
  const signals = Object.entries({ right, left }).flatMap(([facing, places]) =>
    places
      .split(' ')
      .filter(Boolean)
      .map((at) => placeSignal(parsePoint(at), facing as 'left' | 'right')),
  );
  return edited(
    planOf({ name, desk: '24,1', speedKmh: 100, sections: [] }),
    ...track.map((line) => drawTrack(parsePolyline(line))),
    ...signals,
    ...platforms.map(parsePolyline).flatMap(([from, to]) => (from && to ? placePlatform(from, to) : [])),
    ...more,
  );
}
