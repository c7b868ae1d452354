import { changed } from '../../rule-steps.js';

export const unchecked = (places, code = 'PN') => `safety D1 346(1): unchecked ${code} ${places}`;
export const checked = (on) => `PROHL ${on}, 60 s`;
export const withCrossing = changed(
  'bilina-simple',
  (data) =>
    (data.levelCrossings = [
      { name: 'P1', at: '22,8' },
      { name: 'P2', at: '24,8' },
    ]),
);
