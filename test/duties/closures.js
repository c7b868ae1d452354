import { route } from '../support.js';

export default [
  {
    clause: 'Practice closures',
    before: [{ cmd: 'VYL', on: '1K', text: 'Výměna kolejnice' }],
    right: [route('L', '3K')],
    wrong: [route('L', '1K')],
  },
];
