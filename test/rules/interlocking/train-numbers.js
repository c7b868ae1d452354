// How train numbers follow the detectors.
import { fromLeftToRight } from '../../../src/interlocking/train-numbers';
import { order, train } from '../../etcs-support.js';
import { given, reads, rule, SIMPLE } from '../../rule-steps.js';

const put = (on, text) => given(`CV ${on}`, { text });
/** Where every number is, from left to right within a section, with its arrow. */
const numbers = (expected) =>
  reads(
    ({ interlocking }) =>
      Object.entries(interlocking.sections)
        .flatMap(([id, { trains }]) =>
          fromLeftToRight(trains).map(({ number, direction }) => [id, number, direction].join(' ').trim()),
        )
        .join(', '),
    expected,
  );
const stands = (number, on, direction) => [
  train(number, on, undefined, 0, { etcs: false, lengthM: 20, direction }),
  order(3, number),
];

export default [
  rule(
    'a number moves with the head, along the line and the route',
    SIMPLE,
    'occupy LT3',
    put('LT3', '7'),
    'occupy LT2',
    numbers('LT2 7 right'),
    'vacate LT3, occupy LT1, vacate LT2, VC L 1K, occupy LK',
    numbers('LK 7 right'),
    'occupy V1',
    numbers('V1 7 right'),
    'occupy 1K, vacate LT1, vacate LK, vacate V1',
    numbers('1K 7 right'),
    put('1K', '8'),
    numbers('1K 8 right'),
    'CV> 1K 2K',
    numbers('2K 8 right'),
  ),
  rule(
    'it leaves the layout with its train',
    SIMPLE,
    'occupy 1K',
    put('1K', '7'),
    'VC L1 ST1, occupy V21, vacate 1K, occupy SK, vacate V21, occupy ST1, vacate SK',
    numbers('ST1 7 right'),
    train('9', 'LT4', undefined, 60, { direction: 'left', etcs: false }),
    '60 s',
    numbers('ST1 7 right'),
  ),
  rule(
    'one without an arrow leaves by the direction of the line',
    SIMPLE,
    'occupy ST1',
    put('ST1', '7'),
    'vacate ST1',
    numbers(''),
  ),
  rule(
    'a train that vanishes on the line keeps its number there',
    SIMPLE,
    'occupy SK, occupy ST1',
    put('ST1', '7'),
    'vacate SK, loseShunt ST1',
    numbers('ST1 7'),
  ),
  rule(
    'and on a station track, though a neighbour is occupied',
    SIMPLE,
    'occupy V21, occupy 1K',
    put('1K', '7'),
    'vacate 1K',
    numbers('1K 7'),
  ),
  rule(
    'unless it had a route to leave by',
    SIMPLE,
    'failOccupied V21, occupy 1K',
    put('1K', '7'),
    'PN L1 ST1, vacate 1K',
    numbers('V21 7 right'),
  ),
  rule(
    'a route from another track is none',
    SIMPLE,
    'PN L2 ST1, STUJ L2, failOccupied V21, loseSupervision 20, occupy 1K',
    put('1K', '7'),
    'vacate 1K',
    numbers('1K 7'),
  ),
  rule(
    'when shunting it moves only once the track is empty',
    SIMPLE,
    'occupy 1K',
    put('1K', '7'),
    'PC L1 SK, occupy V21',
    numbers('1K 7'),
    'vacate 1K',
    numbers('V21 7 right'),
  ),
  ...[
    ['V1', 'V21', 'right'],
    ['V21', 'V1', 'left'],
  ].map(([first, last, direction]) =>
    rule(
      `and then to the neighbour that was occupied last, ${last}`,
      SIMPLE,
      'occupy 1K',
      put('1K', '7'),
      `occupy ${first}, occupy ${last}, vacate 1K`,
      numbers(`${last} 7 ${direction}`),
    ),
  ),
  rule(
    'a section that has failed as occupied is stepped over',
    SIMPLE,
    'failOccupied V1, occupy LT1',
    put('LT1', '7'),
    'PN L 1K, occupy LK, occupy 1K',
    numbers('1K 7 right'),
  ),
  rule(
    'so is one on the line',
    SIMPLE,
    'failOccupied LT2, occupy LT3',
    put('LT3', '7'),
    'occupy LT1',
    numbers('LT1 7 right'),
  ),
  rule('a clear section is not', SIMPLE, 'occupy LT3', put('LT3', '7'), 'occupy LT1', numbers('LT3 7')),
  rule(
    'nor are vehicles on a track that no route holds',
    SIMPLE,
    'occupy 1K, occupy V1',
    put('V1', '7'),
    'VC L1 ST1, occupy V21',
    numbers('V1 7'),
  ),
  rule(
    'but a track under a route is',
    SIMPLE,
    'failOccupied 1K, PN L 1K, occupy V1',
    put('V1', '7'),
    'VC L1 ST1, occupy V21',
    numbers('V21 7 right'),
  ),
  rule(
    'on the line a number follows its arrow, though another train has come up behind',
    SIMPLE,
    'failOccupied LT1',
    stands('7', 'LT4', 'right'),
    'occupy LT2, CV> LT4 LT2, occupy LT3, vacate LT2',
    numbers('LT1 7 right'),
  ),
  rule(
    'and in a route',
    SIMPLE,
    'failOccupied 1K, occupy LK',
    put('LK', '7'),
    'PN L 1K, occupy V1, vacate LK, occupy LK',
    'vacate V1',
    numbers('1K 7 right'),
  ),
  rule(
    'a train on the wrong track is known by its arrow',
    SIMPLE,
    stands('7', 'LT2', 'left'),
    'occupy LT3',
    numbers('LT3 7 left'),
  ),
  rule(
    'a train with the direction leaves the number of the one ahead alone',
    SIMPLE,
    stands('7', 'LT2', 'right'),
    'occupy LT3',
    numbers('LT2 7 right'),
  ),
  rule(
    'a number comes up behind those that are there',
    SIMPLE,
    stands('1', '1K', 'right'),
    stands('2', 'LK', 'right'),
    stands('3', '3K', 'left'),
    put('2K', '4'),
    stands('5', 'LT1', 'right'),
    'CV> LK 1K, CV> 3K 1K, CV> 2K 1K, CV> LT1 1K',
    numbers('1K 5 right, 1K 2 right, 1K 1 right, 1K 3 left, 1K 4'),
    'VC L1 ST1, occupy V21',
    numbers('1K 5 right, 1K 2 right, 1K 1 right, 1K 3 left, V21 4 right'),
  ),
  rule(
    'the leftmost one leaves to the left',
    SIMPLE,
    'ZTS LT1',
    stands('1', '1K', 'left'),
    stands('2', 'SK', 'left'),
    'CV> SK 1K, VC S1 LT1, occupy V1',
    numbers('V1 1 left, 1K 2 left'),
  ),
  rule('a number stands once in a section', SIMPLE, put('1K', '7'), put('2K', '7'), 'CV> 2K 1K', numbers('1K 7')),
];
