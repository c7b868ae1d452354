import { ACKNOWLEDGE, at, event, heard, say, shiftWith, wait } from '../shift-support.js';

const failure = [event('crossingFailure', 'P1'), ACKNOWLEDGE];
const report = at('phoneReport', 'P1', { topic: 'crossing', whom: 'neighbour' });

export default [
  { clause: 'D1 413(5)', setting: { duties: true }, before: failure, right: [report], wrong: [], after: [wait(200)] },
  {
    clause: 'D1 297(11)',
    setting: shiftWith('fromSvetec'),
    before: [heard('Vlak 26806 odjede'), ...failure],
    right: [report],
    wrong: [],
    after: [say('confirmAnnouncement', '26806')],
  },
];
