import { at, befalls, call, SIMPLE, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const coming = (more) => [route('L', '1K'), train('1', 'LT4', 'L', 100, more), at('danger', '1K')];
const STOP = { cmd: 'emergencyStop' };
const play = (clause, before, right, wrong) => ({ clause, setting: SIMPLE, before, right, wrong, after: [wait(35)] });

export default [
  play('Z8 IV 4.8.2.1.2', coming(), [wait(20), STOP], []),
  { ...play('Z8 IV 4.8.2.1.2', coming(), [{ cmd: 'STUJ', on: 'L' }], []), title: 'a signal will do' },
  play('Z8 IV 4.8.2.1.3', coming({ etcs: false }), [STOP, call('stop')], [STOP]),
  play('Z8 IV 4.8.2.1.4', [...coming(), befalls('radioLoss', '1')], [STOP, call('stop', '1')], [STOP]),
  play(
    'Z8 IV 4.8.2.3',
    [train('1', '1K', 'L1', 0, { lengthM: 30 }), route('L1', 'SK', 'PC'), wait(5), at('danger', 'SK')],
    [STOP, call('stop')],
    [STOP],
  ),
  play(
    'Z8 IV 4.7.4.8',
    [train('1', '1K', 'L1'), befalls('propelled', '1'), route('L1', 'ST1'), at('danger', 'ST1')],
    [STOP, call('stop')],
    [STOP],
  ),
  play('Z8 IV 4.8.3.5.5', [train('1', 'LT4', 'L'), at('runaway', 'LT1'), STOP, wait(30)], [call('runaway', '1')], []),
];
