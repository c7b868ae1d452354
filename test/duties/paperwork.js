import { ACKNOWLEDGE, at, event, wait } from '../shift-support.js';
import { route } from '../support.js';

const setting = { duties: true };
const remark = (text) => at('logRemark', undefined, { text });
const onDuty = [event('handover'), at('takeOver'), remark('jasno, 8 °C')];
const failure = [...onDuty, event('signalFailure', 'L'), ACKNOWLEDGE];
const end = [wait(200), at('handOver')];

export default [
  ...[
    ['a closure left out', [at('VYL', '6K')], '6K', 2],
    ['vehicles made up', [], '4K', 1],
    ['a counter misread', [], 'Bílina', 6],
  ].map(([title, state, on, entry]) => ({
    clause: 'D1 46(6)',
    title,
    setting,
    before: [...state, event('handover', on)],
    right: [at('disputeHandover', undefined, { entry })],
    wrong: [at('disputeHandover', undefined, { entry: 3 })],
    after: [...onDuty.slice(1), at('handOver')],
  })),
  { clause: 'D1 46(9)', setting, before: onDuty, right: end, wrong: [] },
  { clause: 'D1 C.3', setting, before: onDuty.slice(0, 2), right: [remark('jasno')], wrong: [], after: end },
  {
    clause: 'D1 140',
    setting,
    before: [...failure, at('enterFault', 'L'), at('callMaintainer', 'L'), route('L', '1K', 'PN')],
    right: [remark('porucha návěstidla')],
    wrong: [],
    after: end,
  },
  {
    clause: 'Z1 2.2.8',
    setting,
    before: [...failure, at('callMaintainer', 'L')],
    right: [at('enterFault', 'L')],
    wrong: [],
    after: end,
  },
  {
    clause: 'Z1 2.2.7',
    setting,
    before: [...failure, at('enterFault', 'L')],
    right: [at('callMaintainer', 'L')],
    wrong: [],
    after: end,
  },
  {
    clause: 'Z1 2.2.1',
    setting,
    before: [...failure, at('callMaintainer', 'L')],
    right: [at('enterFault', 'L')],
    wrong: [at('enterDefect', 'L')],
    after: end,
  },
];
