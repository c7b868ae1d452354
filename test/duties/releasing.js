import { at, befalls, call, order, SIMPLE, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const threatened = [route('L', '1K'), train('1', 'LT3', 'L'), at('danger', '1K')];
const OVER = at('dangerOver', '1K');
const play = (clause, before, step) => ({
  clause,
  setting: SIMPLE,
  before: [...threatened, ...before, wait(20)],
  right: [OVER],
  wrong: [],
  after: [step],
});

export default [
  play('Z8 IV 4.8.2.2.2', [{ cmd: 'emergencyStop', train: '1' }], { cmd: 'revokeEmergencyStop', train: '1' }),
  { ...play('Z8 IV 4.8.2.2.2', [call('stop')], call('goOn')), title: 'by radio' },
  {
    ...play('Z8 IV 4.8.2.2.3', [train('2', '3K', 'L3'), { cmd: 'emergencyStop' }], { cmd: 'revokeEmergencyStop' }),
    right: [{ cmd: 'emergencyStop', train: '1' }],
  },
  play('Z8 IV 4.8.1.9', [order(3, '1')], order(4, '1')),
  play('Z8 IV 4.8.3.6.1', [befalls('radioLoss', '1'), call('stop'), wait(40)], call('endJourney', '1')),
];
