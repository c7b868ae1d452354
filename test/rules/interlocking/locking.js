// What a route needs, how it is released behind a movement, and what holds while a train runs in.
import { planById } from '../../../src/interlocking/interlocking';
import { isCodeOn } from '../../../src/interlocking/route-conditions';
import { train } from '../../etcs-support.js';
import {
  aspect,
  changed,
  dropped,
  given,
  is,
  messages,
  reads,
  refuses,
  rule,
  shows,
  SIMPLE,
  until,
  waits,
} from '../../rule-steps.js';

const locked = (...names) => names.map((name) => shows(name, { locked: true }));
const free = (...names) => names.map((name) => shows(name, { locked: false }));
/** A vehicle that is in two sections at most runs over these. */
const runs = (...names) =>
  names.flatMap((name, index) => [`occupy ${name}`, ...(index > 0 ? [`vacate ${names[index - 1]}`] : [])]);
const code = (name, expected) => reads((world, named) => isCodeOn(world, named(name)), expected);
const runningIn = (count) =>
  reads(({ interlocking }) => Object.values(interlocking.stations)[0].runningIn.length, count);
const INTO_1K = ['VC L 1K', runs('LK', 'V1', '1K')];
const keyless = changed('lipnice', (data) => delete data.keyLocks);
const blind = changed('bilina', ({ signals }) =>
  signals.push({ name: 'Se15', at: '61,4', facing: 'right', kind: 'shunt' }),
);
const oneSection = changed('lipnice', (data, find) => {
  Object.assign(data, { detection: 'PCN', etcs: true, localPanels: [] });
  data.sections = data.sections.filter(({ name }) => name !== 'V4' && name !== '5K');
  Object.assign(find('sections', '3aK'), { draw: '42,8 51,8' });
  for (const list of ['points', 'derailers', 'signals'])
    data[list] = data[list].filter(({ name }) => !['4', 'Vk2', 'Se4'].includes(name));
  Object.assign(find('signals', 'Se3'), { name: 'Lc3', kind: 'main' });
});
const TOWARDS_US = changed('doubrava', (_, find) => (find('lines', 'TK Borek').direction = 'left'));
const CIRCUIT = 'V111-109 – V74';

export default [
  rule(
    'every obstacle is named once',
    SIMPLE,
    'VC L 1K',
    refuses('VC S2 LT1', 'locked V1 L', 'locked LK L', 'pointsLocked 2 L', 'lineDirection LT1', 'protectsFlank S2 L'),
    refuses('VC S 1K', 'locked 1K L'),
  ),
  rule(
    'a later signal of a compound route is held to the same',
    SIMPLE,
    'ZAM> L1',
    refuses('VC L ST1', 'signalBlocked L1'),
    'ZAM< L1, PN L1 ST1',
    refuses('VC L ST1', 'emergencyRoute L1', 'locked V21 L1', 'locked SK L1', 'locked ST1 L1'),
  ),
  rule(
    'a signal that has failed keeps its route waiting',
    SIMPLE,
    'signalFailure L, VC L 1K',
    waits('L', 'signalFailed L'),
    'repair L',
    aspect('L', 'proceed'),
  ),
  rule(
    'a signal that waits gives up for a vehicle in its way, and for nothing else',
    SIMPLE,
    'VC L 2K, occupy 2K',
    dropped('L', 'occupied 2K'),
    'VC L3 ST1, ZAK> ST1, 5 s, ZAK< ST1',
    aspect('L3', 'proceed'),
  ),
  rule(
    'a shunt signal stays clear under its own movement only',
    SIMPLE,
    'occupy 1K, PC L1 SK, occupy V21',
    aspect('L1', 'shunt'),
    'loseSupervision 20',
    aspect('L1', 'stop'),
  ),
  rule(
    'it drops when the movement is past',
    SIMPLE,
    'occupy 1K, PC L1 SK, occupy V21, vacate 1K',
    dropped('L1', 'movementPassed L1'),
  ),
  rule(
    'a shunt signal into track without detection drops when the track in rear clears',
    blind,
    'occupy V14, PC Se15 6aK',
    aspect('Se15', 'shunt'),
    'occupy 6aK',
    aspect('Se15', 'shunt'),
    'vacate V14',
    aspect('Se15', 'stop'),
  ),
  rule(
    'a clear first section tells nothing of a vehicle that leaves the other way',
    SIMPLE,
    'occupy 1K, PC L1 SK, occupy V1, vacate 1K',
    aspect('L1', 'shunt'),
  ),
  rule(
    'an emergency route is no ordinary one, and its signal waits for nothing',
    SIMPLE,
    'PN L 1K, STUJ L',
    refuses('DN L', 'emergencyRoute L'),
    '10 s',
    aspect('L', 'stop'),
  ),
  rule(
    'nothing is released under a call-on',
    SIMPLE,
    'VC L 1K, PN L',
    runs('LK', 'V1', '1K'),
    locked('LK', 'V1'),
    'STUJ L',
    free('LK', 'V1', '1K'),
  ),
  rule(
    'a second movement under the same call-on must pass anew',
    SIMPLE,
    'VC L 1K, PN L',
    runs('LK', 'V1', '1K'),
    'occupy LK, STUJ L',
    locked('LK', 'V1'),
    'occupy V1, vacate LK',
    free('LK'),
    locked('V1'),
  ),
  rule(
    'a route that a train has passed under call-on is no longer whole',
    SIMPLE,
    'VC L 1K, PN L',
    runs('LK', 'V1'),
    refuses('RC L', 'routeNotWhole L', 'occupied V1'),
  ),
  rule('one flickering section releases nothing', SIMPLE, 'VC L 1K, occupy V1, occupy LK, vacate LK', locked('LK')),
  rule(
    'a route of one section is released when the movement has left the track in rear',
    'lipnice',
    'occupy 3K, PC Se3 3aK',
    runs('V4'),
    'vacate 3K',
    locked('V4'),
    'occupy 3aK, vacate V4',
    free('V4', '3aK'),
  ),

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
  rule(
    'a shunt signal drops for a vehicle that is not its own movement',
    changed('bilina-simple', (_, find) => (find('points', '20').fouling = { '+': ['2K'] })),
    'occupy 1K, PC L1 SK, occupy V21, occupy 2K',
    dropped('L1', 'fouled 2K'),
  ),
  rule(
    'a stored route whose variant is no longer derived takes the first',
    SIMPLE,
    reads(
      (world, named) => named('L').plans.every((plan) => planById(world, plan.id.replace(/0$/, '12')) === plan),
      true,
    ),
  ),
];
