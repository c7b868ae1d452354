import { at, event, heard, say, shiftWith, until, wait } from '../shift-support.js';
import { route } from '../support.js';

const setting = shiftWith('fromSvetec');
const announced = [heard('Vlak 26806 odjede'), at('UTS', 'UT1')];
const entering = [route('UL', '7K'), until('26806', { headOn: '7K' })];

export default [
  {
    clause: 'D1 297(9)',
    setting,
    before: announced,
    right: [say('confirmAnnouncement', '26806')],
    wrong: [],
    after: entering,
  },
  {
    clause: 'D1 302(1)',
    setting,
    before: [event('neighbourForgets', 'UT1'), at('UTS', 'UT1'), until('26806', { headOn: 'UT1' })],
    right: [say('askTrain', '26806')],
    wrong: [],
    after: entering,
  },
  {
    clause: 'D1 316(2)',
    setting,
    before: [at('startTelephoneBlock', 'UT1'), heard('Přijmete'), say('acceptTrain', '26806'), ...entering],
    right: [say('clearBack', '26806')],
    wrong: [],
    after: [wait(200)],
  },
  {
    clause: 'D1 331(1)',
    setting,
    before: [
      event('handover'),
      at('takeOver'),
      at('logRemark', undefined, { text: 'jasno' }),
      ...announced,
      say('confirmAnnouncement', '26806'),
      until('26806', { waitsFor: 'signal' }),
      wait(600),
    ],
    right: [say('reportHeld', '26806')],
    wrong: [],
    after: [wait(90), at('handOver')],
  },
];
