// Loss of shunt, block faults, the cab code and mismatches.
import { isCodeOn } from '../../../src/interlocking/route-conditions';
import { runs } from '../words/locking.js';
import { train } from '../../etcs-support.js';
import { aspect, changed, given, is, messages, reads, rule, shows, SIMPLE, waits } from '../../rule-steps.js';

const code = (name, expected) => reads((world, named) => isCodeOn(world, named(name)), expected);
const TOWARDS_US = changed('doubrava', (_, find) => (find('lines', 'TK Borek').direction = 'left'));
const CIRCUIT = 'V111-109 – V74';

export default [
  rule('a vehicle that leaves its track properly loses no shunt', SIMPLE, runs('1K', 'V21'), messages()),
  rule(
    'a neighbour that was occupied before explains nothing',
    SIMPLE,
    'occupy V21, occupy 1K, vacate 1K',
    messages('lossOfShunt 1K'),
  ),
  rule('nor does one that the points lead away from', SIMPLE, runs('2K', 'V21'), messages('lossOfShunt 2K')),
  rule(
    'nor a movement that is coming in',
    SIMPLE,
    'occupy 1K, PC Se2 1K, occupy V21, vacate 1K',
    messages('lossOfShunt 1K'),
  ),
  rule('but one that passes through does', SIMPLE, 'occupy 1K, PC L1 SK, occupy V21, vacate 1K', messages()),
  rule(
    'a train that follows another into the next block section is no block fault',
    SIMPLE,
    train('1', 'LT2', 'L', 0, { etcs: false, powered: false, lengthM: 20 }),
    train('2', 'LT4', 'L', 60, { etcs: false, lengthM: 20 }),
    '400 s',
    is('2', { headOn: 'LT2' }),
    messages(),
  ),
  rule(
    'one that vanishes behind another is',
    SIMPLE,
    'occupy LT1, occupy LT3, occupy LT2, vacate LT3, loseShunt LT2',
    messages('blockFault LT2'),
  ),
  rule(
    'a section that nothing was handed into has no block fault',
    SIMPLE,
    runs('LT3', 'LT2', 'LT1'),
    'occupy LT2, loseShunt LT2',
    messages(),
  ),
  rule('a line without a block has none', 'doubrava', 'occupy SK, occupy BT, vacate SK, loseShunt BT', messages()),
  rule(
    'a request for the consent waits until the line is free',
    'poricany-tatce',
    'ZTS 1TK_Poříčany, occupy 1T2_TA-PO, ASC> Poříčany',
    shows('1T1 TA-PO', { direction: 'left' }),
    'vacate 1T2_TA-PO',
    shows('1T1 TA-PO', { direction: 'right' }),
  ),

  rule(
    'code runs from the clearing of the signal until the circuit is released',
    'poricany',
    code(CIRCUIT, false),
    'signalFailure L1, ZTS 1T1_PO-CB, VC L1 1T1_PO-CB',
    code(CIRCUIT, false),
    'repair L1',
    code(CIRCUIT, true),
    code('V78 – V98', false),
    'RC L1',
    code(CIRCUIT, false),
  ),
  rule(
    'a route on sight asks only the circuits before its target to be free',
    'poricany',
    given('failOccupied', { on: '1K KO' }),
    'VC 1S 1K',
    waits('1S', 'circuitOccupied 1K KO'),
    'RC 1S',
    given('failOccupied', { on: CIRCUIT }),
    'VCRP 1S 1K',
    waits('1S', `circuitOccupied ${CIRCUIT}`),
  ),
  rule(
    'a mismatch names the detector that spans the others',
    'poricany',
    given('failOccupied', { on: '1K KO' }),
    given('failOccupied', { on: '1SK KO' }),
    given('failOccupied', { on: CIRCUIT }),
    '300 s',
    messages('mismatch 1SK KO', 'mismatch 1K', `mismatch ${CIRCUIT}`),
  ),
  rule(
    'a counter over a part of a line is compared with nothing',
    changed(
      'bilina-simple',
      (data) => (data.detectors = [{ name: 'PN1', type: 'PCN', over: ['LT1', 'LT2'], at: '15,6' }]),
    ),
    'failOccupied LT1, 400 s',
    messages(),
  ),

  rule(
    'a departure turns a line without a block, which needs no consent',
    TOWARDS_US,
    'VC L1 BT',
    aspect('L1', 'proceed'),
    shows('BT', { direction: 'right' }),
  ),
  rule('but not under a vehicle', TOWARDS_US, 'occupy BT, PN L1 BT', shows('BT', { direction: 'left' })),
  rule(
    'a section that is entered after its train is no block fault',
    SIMPLE,
    runs('LT3', 'LT2'),
    'occupy LT1, loseShunt LT2',
    messages(),
  ),
  rule(
    'a vehicle that leaves by the way of a route through its track loses no shunt',
    'bilina',
    'VC L 1K, STUJ L, occupy 1K, occupy V11, vacate 1K',
    messages(),
  ),
];
