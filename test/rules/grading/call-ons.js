// The score, and what is checked before a call-on.
import { outcomeOf } from '../../../src/grading/score';
import { unchecked, checked } from '../words/desk.js';
import { order, train } from '../../etcs-support.js';
import { finds, given, graded, reads, rule, SIMPLE, unfitted } from '../../rule-steps.js';

const despite = (cause, code = 'PN') => `safety D1 346(1): despite ${cause} ${code}`;
const needless = (signal) => `procedure D1 139(3): needlessCallOn ${signal}`;
const outcome = (findings, score, passed) =>
  reads(() => outcomeOf(findings.map(([severity, points]) => ({ severity, points }))), { score, passed });
const costs = (...points) => reads(({ training }) => training.lesson.findings.map((finding) => finding.points), points);

export default [
  rule(
    '70 points pass, unless something was unsafe or a goal is missed',
    SIMPLE,
    outcome([], 100, true),
    outcome([['procedure', 30]], 70, true),
    outcome(
      [
        ['procedure', 30],
        ['delay', 1],
      ],
      69,
      false,
    ),
    outcome(
      [
        ['delay', 2],
        ['safety', 1],
      ],
      97,
      false,
    ),
    outcome([['goal', 1]], 99, false),
    outcome([['safety', 150]], 0, false),
  ),
  graded(
    'a slip costs 8 points, and an unsafe act 50',
    SIMPLE,
    'PN L 1K, occupy SK, PN L1 ST1',
    costs(8, 50),
    finds(needless('L'), unchecked('SK')),
  ),

  graded(
    'a call-on over points that another route holds',
    SIMPLE,
    'PC Se2 2K, 5 s, occupy SK, vacate SK',
    checked('V1'),
    'PN L1 ST1',
    finds(despite('protectsFlank Se2 L1')),
  ),
  graded('over points locked by hand the other way', SIMPLE, 'ZAV> 2, PN L 2K', finds(despite('pointsLockedByHand 2'))),
  graded('against the direction', SIMPLE, 'PN S1 LT1', finds(despite('lineDirection LT1'))),
  graded('against a departure ban', SIMPLE, 'ZAK> ST1, PN L1 ST1', finds(despite('departureBan ST1'))),
  graded(
    'under telephone block only the direction is waived',
    SIMPLE,
    'startTelephoneBlock LT1, ZAK> LT1, PN S1 LT1',
    finds(despite('departureBan LT1'), 'safety D1 312(2): notAccepted TK Oldřichov'),
  ),
  graded(
    'over a loss of shunt, and points without supervision',
    SIMPLE,
    'occupy 1K, vacate 1K, loseSupervision 1, loseSupervision 2, PN L 1K',
    finds(unchecked('1K, V1')),
  ),
  graded('an occupied line is not for staff to check', SIMPLE, 'failOccupied ST1, PN L1 ST1'),
  graded('a vehicle that they report is met on sight', SIMPLE, 'occupy 1K', checked('1K'), 'PN L 1K'),
  graded(
    'a train that has overrun explains its section',
    SIMPLE,
    unfitted('1', 'LT1', 'L', 40),
    'driverOverruns #1, 60 s, PP L 1K',
  ),
  graded(
    'but not another vehicle in it',
    SIMPLE,
    unfitted('1', 'LT1', 'L', 40),
    'driverOverruns #1, 60 s, occupy LK, PP L 1K',
    finds(unchecked('LK', 'PP')),
  ),
  graded(
    'nor does a train that merely stands there',
    SIMPLE,
    unfitted('1', 'LK', 'Se1'),
    order(3, '1'),
    'PP L 1K',
    finds(unchecked('LK', 'PP')),
  ),
  graded('an ordinary route onto an occupied track is no emergency', SIMPLE, 'occupy 1K, VCRP L 1K'),
  graded(
    'a closure is found once, for any route',
    SIMPLE,
    'VYL V1, VYL 1K, S- 1, S+ 1, PC Se1 1K',
    finds('safety Practice closures: despite closure – V1 PC'),
  ),

  graded('a label is no cause for a call-on', SIMPLE, 'STIT 1K, PN L 1K', finds(needless('L'))),
  graded('nor is its own earlier call-on', SIMPLE, 'PN L 1K, STUJ L, PN L', finds(needless('L'), needless('L'))),
  graded('nor a route whose signal is clear', SIMPLE, 'VC L 1K, PN L', finds(needless('L'))),
  graded('a route that cannot be cleared again is', SIMPLE, 'VC L 1K, loseSupervision 1, restoreSupervision 1, PN L'),
  graded('so is the exclusion plug', SIMPLE, 'plugOut ST1, PN L1 ST1'),
  graded('a line without it is not', SIMPLE, 'PN L1 ST1', finds(needless('L1'))),
  graded('a leak of the code is', 'tatce', given('codeLeak', { on: 'V2 – V4' }), 'PN 2L 2T1_TA-PO'),
  graded('and a mismatch', 'tatce', given('failOccupied', { on: 'V1 – V5' }), '21 s, acknowledge, PN 2L 2T1_TA-PO'),
  graded('sound circuits are not', 'tatce', 'PN 2L 2T1_TA-PO', finds(needless('2L'))),
  graded('nor a faulty balise group that nobody knows of', SIMPLE, 'baliseFailure 1K, PN L 1K', finds(needless('L'))),
  graded(
    'one that two trains have shown is',
    SIMPLE,
    'baliseFailure LT3',
    ['1', '2'].map((number) => [train(number, 'LT4', 'L', 60, { lengthM: 50 }), `100 s, removeTrain #${number}`]),
    'baliseFailure 2K, PN L 1K',
  ),

  graded('points under a closure may be thrown', SIMPLE, 'VYL 1, S- 1'),
  graded(
    'a call-on over points that another route protects itself with',
    'bilina',
    'VC 2L 2K, VC L 1K, RC L, 30 s, PN S2 LT1',
    finds(despite('locked 2L V2')),
  ),
  graded(
    'a call-on over a fouled way',
    'poricany',
    'occupy V83',
    'ZTS 1T1_PO-CB, PN L5 1T1_PO-CB',
    finds(unchecked('V83')),
  ),
];
