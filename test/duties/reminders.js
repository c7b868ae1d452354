import { at, event, say, shiftWith, wait } from '../shift-support.js';

const onDuty = [event('handover'), at('takeOver'), at('logRemark', undefined, { text: 'jasno' })];

export default [
  {
    clause: 'D1 320(6)',
    setting: { duties: true },
    before: [...onDuty, at('startTelephoneBlock', 'UT1', { text: 'údržba' }), at('ZAK>', 'UT1')],
    right: [at('reportToControl', 'UT1')],
    wrong: [],
    after: [wait(320), at('handOver')],
  },
  {
    clause: 'D1 60(4)',
    setting: { duties: true },
    before: [
      ...onDuty,
      event('loseSupervision', '5'),
      { cmd: 'acknowledge' },
      at('enterFault', '5'),
      event('train', 'LT1', { train: '6803', toward: 'L', lengthM: 60, etcs: false }),
    ],
    right: [at('reportToControl', '5')],
    wrong: [],
    after: [wait(400), at('callMaintainer', '5'), at('handOver')],
  },
  {
    clause: 'D1 320(17)',
    setting: { duties: true },
    before: [...onDuty, at('startTelephoneBlock', 'UT1', { text: 'údržba' })],
    right: [at('ZAK>', 'UT1')],
    wrong: [],
    after: [wait(200), at('handOver')],
  },
  {
    clause: 'D1 294(1)',
    setting: shiftWith('toWest'),
    before: [...onDuty, wait(340)],
    right: [say('tellLongerStop', '6809')],
    wrong: [],
    after: [wait(400), at('handOver')],
  },
];
