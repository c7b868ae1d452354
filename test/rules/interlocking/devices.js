// Local panels, key locks, VNPN and block posts, at Lipnice.
import { blockSignalObstacles } from '../../../src/interlocking/aspects';
import { areaOfPanel, returningObstacles } from '../../../src/interlocking/devices';
import { train } from '../../etcs-support.js';
import { aspect, changed, given, lists, messages, reads, refuses, rule, shows, warns } from '../../rule-steps.js';

const KEY = 'EMZ Vk1/3';
const onKey = (cmd) => given(cmd, { on: KEY });
const phase = (name, device) => shows(name, { device });
const heldAtStop = (name, ...obstacles) =>
  lists((world, named) => blockSignalObstacles(world, named(name)), ...obstacles);
const notReturned = (name, ...obstacles) =>
  lists((world, named) => returningObstacles(world, named(name)), ...obstacles);
const lipnice = (title, ...steps) => rule(title, 'lipnice', ...steps);
const overruns = (on, toward) => [train('1', on, toward, 30, { lengthM: 30, etcs: false }), 'driverOverruns #1, 120 s'];

export default [
  lipnice(
    "a panel's area is its points and the shunt routes of its signals",
    reads(
      (_, named) =>
        areaOfPanel(named('PSt1'))
          .map(({ id }) => id)
          .sort(),
      ['3K', '3aK', '5K', 'V4'],
    ),
  ),
  lipnice(
    'a panel is offered, and withdrawn before it is taken',
    refuses('PST< PSt1', 'notSo PSt1'),
    refuses('NPST PSt1', 'notSo PSt1'),
    warns('PST> PSt1'),
    warns('PST< PSt1'),
    given('STIT PSt1', { text: 'x' }),
    warns('PST> PSt1', 'label PSt1 x'),
    'PST> PSt1',
    refuses('PST> PSt1', 'alreadySo PSt1'),
    refuses('NPST PSt1', 'notSo PSt1'),
    refuses('S- 4', 'panelOut PSt1'),
    'HOUK> PSt1, PST< PSt1',
    refuses('HOUK< PSt1', 'notSo PSt1'),
    'S- 4',
  ),
  lipnice(
    'a panel that is taken comes back by NPST',
    refuses('HOUK> PSt1', 'notSo PSt1'),
    'PST> PSt1, 20 s',
    refuses('PST< PSt1', 'deviceTaken PSt1'),
    refuses('ZAV> 4', 'deviceTaken PSt1'),
    'HOUK> PSt1',
    refuses('HOUK> PSt1', 'alreadySo PSt1'),
    'HOUK< PSt1, HOUK> PSt1, occupy 5K, occupy 1K',
    warns('NPST PSt1', 'shuntingMayGoOn PSt1', 'occupied 5K'),
    'NPST PSt1',
    refuses('HOUK< PSt1', 'notSo PSt1'),
    phase('PSt1', 'held'),
  ),
  lipnice(
    'a failed panel',
    'deviceFailure PSt1, deviceFailure PSt1',
    messages('deviceFailed PSt1'),
    refuses('PST> PSt1', 'deviceFailed PSt1'),
    refuses('NPST PSt1', 'notSo PSt1'),
    refuses('VC L 3aK', 'deviceFailed PSt1'),
    'repair PSt1, PST> PSt1, deviceFailure PSt1, NPST PSt1',
    phase('PSt1', 'held'),
    'repair PSt1',
    messages('deviceFailed PSt1', 'deviceFailed PSt1'),
  ),
  lipnice(
    'no route touches the area of a panel that is out',
    'PST> PSt1',
    refuses('VC L 3aK', 'panelOut PSt1'),
    refuses('PC Se1 3K', 'panelOut PSt1'),
    refuses('PC Se5 3aK', 'panelOut PSt1'),
    'VC L 1K',
  ),
  lipnice(
    'and no panel goes out under a route or a hand lock',
    'PC Se1 3K, ZAV> 4',
    refuses('PST> PSt1', 'locked PSt1 Se1', 'pointsLockedByHand 4', 'pointsLockedByHand Vk2'),
  ),
  lipnice(
    "a panel's signals show shunt while its points are detected",
    'PST> PSt1, 20 s',
    aspect('Se3', 'shunt'),
    'loseSupervision 4',
    aspect('Se3', 'stop'),
    'restoreSupervision 4',
    aspect('Se3', 'shunt'),
    'occupy V4',
    notReturned('PSt1', 'occupied V4', 'occupied V4'),
  ),
  lipnice(
    'a key is locked by hand only while it is in',
    refuses(onKey('ZAV<'), `notSo ${KEY}`),
    onKey('ZAV>'),
    refuses(onKey('UK'), `pointsLockedByHand ${KEY}`),
    warns(onKey('ZAV<')),
    onKey('ZAV<'),
    refuses('S- 3', `keyLocked 3 ${KEY}`, `keyLocked Vk1 ${KEY}`),
    onKey('UK'),
    refuses(onKey('ZAV>'), `deviceTaken ${KEY}`),
    onKey('ZUK'),
    phase(KEY, 'held'),
  ),
  lipnice(
    'with the key out only a shunt route runs over its points',
    onKey('UK'),
    refuses('VC L 2K', `keyOut ${KEY}`),
    '20 s',
    shows('3', { position: '-' }),
    'PC Se1 4K, 5 s',
    aspect('Se1', 'shunt'),
    notReturned(KEY, 'pointsLocked 3 –', 'pointsLocked Vk1 –'),
    'VC L1 T3',
  ),
  lipnice(
    'a lock that loses its key faults the route over it',
    'VC L 2K, 5 s',
    given('deviceFailure', { on: KEY }),
    refuses('RC L', 'routeFaulted L', `deviceFailed ${KEY}`),
  ),
  lipnice(
    'VNPN is switched out and in',
    refuses('VNPN< VNPN', 'notSo VNPN'),
    refuses('VNPN VNPN', 'notSo VNPN'),
    warns('VNPN VNPN'),
    warns('VNPN> VNPN', 'vnpnOut Lipnice'),
    'VNPN> VNPN',
    refuses('VNPN> VNPN', 'alreadySo VNPN'),
    'deviceFailure VNPN, VC L 1K',
    aspect('L', 'proceed'),
  ),
  lipnice(
    'VNPN names the signal that was passed',
    overruns('T1', 'L'),
    messages('passedAtStop L'),
    warns('VNPN VNPN', 'passedAtStop L'),
  ),
  lipnice('a block post has no sensor', 'failOccupied T1', overruns('T2', 'Lo'), phase('VNPN', 'in'), {
    expectIncidents: ['signalPassed'],
  }),
  rule(
    'a stop marker has',
    changed('lipnice', (_, find) => (find('signals', 'L').kind = 'marker')),
    overruns('T1', 'L'),
    phase('VNPN', 'alarm'),
  ),

  lipnice(
    'what holds a block post at stop',
    heldAtStop('Lo'),
    heldAtStop('So', 'lineDirection T2'),
    'signalFailure Lo',
    heldAtStop('Lo', 'signalFailed Lo'),
    'repair Lo, blockFailure T1, occupy T2, occupy T1',
    heldAtStop('Lo', 'blockFailed T1', 'occupied T1'),
    'vacate T2, loseShunt T1',
    heldAtStop('Lo', 'blockFailed T1', 'blockFault T1'),
  ),
  lipnice(
    'call-on at a post',
    refuses('PNH Lo', 'signalOpen Lo'),
    refuses('PNH So', 'postOfNeighbour So', 'lineDirection T2'),
    'occupy T2, signalFailure Lo',
    warns('PNH Lo', 'signalFailed Lo', 'occupied T2'),
    'PNH Lo',
    refuses('PNH Lo', 'callOnShowing Lo'),
    '179.999 s',
    aspect('Lo', 'callOn'),
    '0.001 s',
    aspect('Lo', 'stop'),
  ),
  lipnice(
    'it ends when the post goes dark',
    'occupy T2, signalFailure Lo, PNH Lo, signalDark Lo',
    aspect('Lo', 'stop'),
    refuses('PNH Lo', 'signalFailed Lo'),
  ),
  lipnice(
    'it is for the station ahead to give',
    'signalFailure Lo, PRED',
    refuses('PNH Lo', 'notInControl Lipnice'),
    'PREV, ODHL',
    refuses('PNH Lo', 'notLoggedIn Lipnice'),
  ),
  lipnice(
    'a shunt route over the points of a panel is refused too',
    'PST> PSt1',
    refuses('PC Se3 3aK', 'panelOut PSt1'),
  ),
];
