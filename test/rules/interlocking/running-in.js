// What holds while a train runs into its track.
import { locked, free, runs } from '../words/locking.js';
import { train } from '../../etcs-support.js';
import { changed, is, reads, refuses, rule, SIMPLE, until } from '../../rule-steps.js';

const runningIn = (count) =>
  reads(({ interlocking }) => Object.values(interlocking.stations)[0].runningIn.length, count);
const INTO_1K = ['VC L 1K', runs('LK', 'V1', '1K')];
const keyless = changed('lipnice', (data) => delete data.keyLocks);
const oneSection = changed('lipnice', (data, find) => {
  Object.assign(data, { detection: 'PCN', etcs: true, localPanels: [] });
  data.sections = data.sections.filter(({ name }) => name !== 'V4' && name !== '5K');
  Object.assign(find('sections', '3aK'), { draw: '42,8 51,8' });
  for (const list of ['points', 'derailers', 'signals'])
    data[list] = data[list].filter(({ name }) => !['4', 'Vk2', 'Se4'].includes(name));
  Object.assign(find('signals', 'Se3'), { name: 'Lc3', kind: 'main' });
});

export default [
  rule(
    'no route opposes a train that runs in, until it must have stopped',
    SIMPLE,
    'UTS ST1',
    INTO_1K,
    free('1K'),
    refuses('VCRP S 1K', 'runningIn 1K L'),
    refuses('PC Se2 1K', 'runningIn 1K L'),
    'VC L 2K, 88.499 s',
    refuses('PC Se2 1K', 'runningIn 1K L'),
    '0.001 s, PC Se2 1K',
  ),
  rule(
    'that ends when it has left the track',
    SIMPLE,
    INTO_1K,
    'VC L1 ST1',
    runs('V21'),
    'vacate 1K',
    runs('SK'),
    'vacate V21, occupy ST1, vacate SK, PC Se2 1K',
  ),
  rule(
    'on a track without detection only time ends it',
    'bilina',
    'PC Se17 11K, 5 s',
    runs('V21', 'V19', 'V16', 'V13'),
    'vacate V13',
    free('11K'),
    runningIn(1),
    '53 s',
    runningIn(1),
    '1 s',
    runningIn(0),
  ),
  rule(
    'a slower track takes longer',
    changed('bilina-simple', (_, find) => (find('sections', '1K').speedKmh = 20)),
    INTO_1K,
    '146 s',
    refuses('PC Se2 1K', 'runningIn 1K L'),
    '1 s, PC Se2 1K',
  ),
  rule(
    'a train that has only freed its signal is not running in yet',
    SIMPLE,
    'VC L 1K',
    runs('LK', 'V1'),
    refuses('PC Se2 1K', 'locked 1K L'),
  ),
  rule(
    'two shunt movements may face each other',
    SIMPLE,
    'occupy LK, PC Se1 1K, occupy V1, vacate LK, occupy 1K, vacate V1, PC Se2 1K',
  ),
  rule('a departure is no running in', SIMPLE, 'VC L1 ST1', runs('V21', 'SK', 'ST1'), runningIn(0)),
  rule(
    'the RBC ends it for the track on which the train stands',
    SIMPLE,
    'VC L 2K, 5 s',
    runs('LK', 'V1', '2K'),
    train('1', '3K', 'L3'),
    '1 s',
    refuses('PC Se2 2K', 'runningIn 2K L'),
    'VC L 1K, 5 s',
    train('2', 'LT1', 'L', 60, { lengthM: 50 }),
    until(is('2', { headOn: '1K' })),
    '10 s',
    refuses('PC Se2 1K', 'runningIn 1K L'),
    until(is('2', { standing: true })),
    'PC Se2 1K',
  ),
  rule(
    'points inside the track stay locked meanwhile',
    keyless,
    'VC L 2K, 5 s',
    runs('LK', 'V1', '2K'),
    refuses('S- 3', 'pointsRunningIn 3 2K', 'pointsRunningIn Vk1 2K', 'pointsOccupied 3 2K', 'pointsOccupied Vk1 2K'),
    free('1', '2'),
    'PC S1 LK, 90 s',
    free('3'),
  ),
  rule(
    'and so does a signal that protects them',
    changed('lipnice', (data) => {
      delete data.keyLocks;
      delete data.points[2].coupledWith;
      data.derailers.shift();
    }),
    'VC L 2K, 5 s',
    runs('LK', 'V1', '2K'),
    refuses('PC Se2 LK', 'protectsFlank Se2 L', 'pointsRunningIn 3 2K', 'pointsOccupied 3 2K', 'runningIn 2K L'),
    'PC S1 LK',
  ),

  ...[
    ['its target is occupied', 'occupy 3aK', 1],
    ['it had wagons, and the track in rear has cleared', 'vacate 3K', 1],
    ['nothing has moved', 'STAV Lc3', 0],
  ].map(([cause, step, count]) =>
    rule(
      `a cancelled route of one section leaves ${count ? 'a' : 'no'} running in if ${cause}`,
      oneSection,
      'occupy 3K',
      step === 'occupy 3aK' ? [] : 'occupy 3aK',
      'VCRP Lc3 3aK, RC Lc3',
      step,
      '202 s',
      free('3aK'),
      runningIn(count),
    ),
  ),
  rule(
    'none if its target has cleared again',
    oneSection,
    'occupy 3K, VC Lc3 3aK, RC Lc3, miscount 3aK, mendCount 3aK, 202 s',
    runningIn(0),
  ),
  rule(
    'nor if a section before it would have shown the movement',
    SIMPLE,
    'VC L 1K, RC L, occupy 1K, 22 s',
    free('1K'),
    runningIn(0),
  ),
  rule(
    'a route of one section is released once, behind its movement',
    oneSection,
    'occupy 3K, VC Lc3 3aK, occupy 3aK',
    locked('3aK'),
    'vacate 3K',
    free('3aK'),
    runningIn(1),
  ),
];
