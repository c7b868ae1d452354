import { ACKNOWLEDGE, at, befalls, call, LHOTA_ON_DUTY, ON_DUTY, phone, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const failed = [train('1', '1K', 'L1'), at('rbcFailure'), wait(25)];
const [maintainer, rear] = [phone('maintainer', 'trackside'), phone('neighbour', 'trackside')];
const silenced = [train('1', '1K', 'L1'), train('2', '3K', 'L3'), at('baseStationFailure', 'Bílina'), wait(25)];
const play = (clause, before, right, wrong = [], setting = ON_DUTY) => ({
  clause,
  setting,
  before,
  right,
  wrong,
  after: [wait(70)],
});

export default [
  play('Z8 IV 4.9.10.3', failed, [maintainer, rear], [rear]),
  play('Z8 IV 5.1', failed, [maintainer, rear], [maintainer]),
  {
    ...play(
      'Z8 IV 5.1',
      [train('1', '1K', 'L1'), befalls('radioLoss', '1'), wait(25)],
      [],
      [phone('maintainer', 'baseStation', 'Bílina')],
    ),
    title: 'on the word of one train',
  },
  play('Z8 IV 5.2', [train('2', '3K', 'L3', 0, { etcs: false }), ...failed, maintainer, rear], [call('trackside')]),
  play('Z8 IV 4.9.4.7.2', silenced, [phone('maintainer', 'baseStation', 'Bílina')]),
  play(
    'Z8 IV 4.4.8.3',
    [train('1', '1K', 'L1', 0, { lengthM: 30 }), befalls('shuntingRefused', '1'), route('L1', 'SK', 'PC'), wait(5)],
    [phone('maintainer', 'shuntingRefused', 'Bílina')],
  ),
  play(
    'Z8 IV 4.8.15.4',
    [at('markerDestroyed', 'L2'), ACKNOWLEDGE],
    [phone('maintainer', 'marker', 'L2')],
    [],
    LHOTA_ON_DUTY,
  ),
];
