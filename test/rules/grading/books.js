// Reminders, the books and lateness.
import { TRAINS, shiftWith } from '../../shift-support.js';
import { gone, TAKEN_OVER, costs, BILINA, OUT, WEST, SVETEC, BY_TELEPHONE, OFFERED } from '../words/shift.js';
import { after, finds, given, graded, onDuty, reads, SIMPLE, tries, unfitted } from '../../rule-steps.js';

const FINISH = { training: 'finish' };
const late = (allowedDelayS) => ({
  station: SIMPLE,
  allowedDelayS,
  duties: true,
  trains: [{ number: '7', kind: 'stopping', to: 'České Zlatníky', calls: [{ track: '1', depart: '8:06' }] }],
});
const lateBy = (minutes) => `delay Practice punctuality: late ${minutes} 7`;

export default [
  graded(
    'the consent is protected within three minutes, and control told within five',
    BILINA,
    TAKEN_OVER,
    BY_TELEPHONE,
    after(180, `procedure D1 320(17): noReminder ${SVETEC}`),
    after(120, `procedure D1 320(6): controlUntold ${SVETEC}`),
  ),
  graded('a label protects it too', BILINA, TAKEN_OVER, BY_TELEPHONE, 'STIT UT2, reportToControl UT1, 400 s'),
  graded(
    'a consent that the neighbour holds needs none',
    BILINA,
    TAKEN_OVER,
    'UTS UT1',
    BY_TELEPHONE,
    'reportToControl UT1, 400 s',
  ),
  graded('nor one whose train has been accepted', OUT, TAKEN_OVER, OFFERED, 'reportToControl UT1, 200 s'),
  graded('none of it is asked without a handover', BILINA, BY_TELEPHONE, '400 s'),
  graded(
    'points that hold no train are not for control',
    BILINA,
    TAKEN_OVER,
    'loseSupervision 20, acknowledge',
    unfitted('1', 'LT1', 'L'),
    '400 s',
  ),
  graded(
    'a driver is told of a stop that is five minutes longer',
    WEST,
    TAKEN_OVER,
    '100 s',
    tries('tellLongerStop #1'),
    'askToStay #6809',
    after(560, 'procedure D1 294(1): longerStopUntold Bílina 6809'),
  ),
  graded(
    'not the driver of a freight train',
    { duties: true, trains: [{ ...TRAINS.toWest, kind: 'freight' }] },
    TAKEN_OVER,
    '700 s',
  ),
  graded('nor of one that has left', WEST, TAKEN_OVER, '120 s, announce #6809, VC S2 2LT1, 700 s'),

  graded('a shift that was never taken over', BILINA, 'handover', FINISH, finds('procedure D1 46(9): notTakenOver')),
  graded(
    'one that is not handed over has its books judged at the end',
    BILINA,
    'handover, takeOver, signalFailure L, acknowledge, 180 s',
    FINISH,
    costs(8, 8, 8, 4),
    finds(
      'procedure D1 46(9): notHandedOver',
      'procedure Z1 2.2.8: faultNotEntered L',
      'procedure Z1 2.2.7: faultNotReported L',
      'procedure D1 C.3: remarkMissing 8:00 weather',
    ),
  ),
  graded(
    'a fault of the last three minutes is not yet owed',
    BILINA,
    TAKEN_OVER,
    'signalFailure L, acknowledge, 179.999 s, handOver',
  ),
  graded(
    'a section that fails without a message is, and each fault once',
    BILINA,
    TAKEN_OVER,
    'failOccupied 1K, callMaintainer 1K, signalFailure L, acknowledge, repair L, signalFailure L, acknowledge, repair L, enterFault S, occupy 2K, 180 s, handOver',
    finds('procedure Z1 2.2.8: faultNotEntered 1K', 'procedure Z1 2.2.8: faultNotEntered L'),
  ),
  graded(
    'so is a miscount',
    onDuty({ station: 'bilina', options: { detection: 'PCN' } }),
    TAKEN_OVER,
    'miscount 1K, 180 s, handOver',
    finds('procedure Z1 2.2.8: faultNotEntered 1K'),
  ),
  graded(
    'an occupation during RC, lost communication and a message that reached nobody are no faults to enter',
    BILINA,
    TAKEN_OVER,
    'VC L 1K, RC L, occupy V1, acknowledge, loseCommunication Bílina, acknowledge, signalFailure S, 180 s, handOver',
  ),
  graded(
    'a stone needs no maintainer',
    BILINA,
    TAKEN_OVER,
    'pointsObstructed 5, S- 5, 10 s, acknowledge, enterDefect 5, 180 s, handOver',
  ),
  graded(
    'but one that recurs is a failure',
    BILINA,
    TAKEN_OVER,
    'pointsObstructed 5, S- 5, 10 s, acknowledge, enterDefect 5, PROHL 5, 60 s, S+ 5, 5 s, S- 5, 5 s, pointsObstructed 5, S+ 5, 10 s, enterDefect 5',
    finds('procedure Z1 2.2.1: failureAsDefect 5'),
  ),
  graded(
    'each kind of missing remark lists its rows',
    WEST,
    'handover, takeOver, 120 s, announce #6809, 10 s, cancelDeparture #6809, 60 s, startTelephoneBlock UT1, ZAK> UT1, 60 s, startTelephoneBlock ST1, ZAK> ST1, handOver',
    finds(
      'procedure D1 C.3: remarkMissing 8:00 weather',
      'procedure D1 C.3: remarkMissing 8:02 cancelled',
      'procedure D1 C.3: remarkMissing 8:03, 8:04 telephone',
    ),
  ),
  graded(
    'the wrong item of a handover is named',
    BILINA,
    'VYL 6K, handover 6K, takeOver',
    finds('procedure D1 46(6): signedWrongItem closures'),
  ),

  ...[
    [180, [], []],
    [181, [lateBy(3)], [2]],
    [241, [lateBy(4)], [4]],
    [900, [lateBy(15)], [20]],
  ].map(([seconds, findings, points]) =>
    graded(
      `a train that is ${seconds} s late costs ${points[0] ?? 0} points`,
      late(180),
      { wait: 360 + seconds },
      FINISH,
      finds(...findings),
      costs(...points),
    ),
  ),
  graded(
    'each fault of the train allows three minutes more, and its repair none',
    late(60),
    '300 s, radioLoss #7, radioBack #7, baliseError #7, 480 s',
    given('train 2K', { train: '8' }),
    '1 s',
    FINISH,
    finds(lateBy(7)),
    costs(2),
  ),
  graded(
    'a delay is dated when its train left',
    late(0),
    '480 s, announce #7, VC L1 ST1',
    gone('7'),
    '100 s',
    FINISH,
    reads(({ training, traffic }) => training.lesson.findings.at(-1).atMs === traffic.journeys[7].leftMs, true),
    finds(lateBy(2)),
  ),

  graded(
    'two drivers are each told of their longer stop',
    shiftWith('toWest', 'laterToWest'),
    TAKEN_OVER,
    after(660, 'procedure D1 294(1): longerStopUntold Bílina 6809'),
    after(60, 'procedure D1 294(1): longerStopUntold Bílina 6811'),
  ),
  graded(
    'control is told of each line',
    BILINA,
    TAKEN_OVER,
    BY_TELEPHONE,
    'ZAK> UT1, 10 s, startTelephoneBlock ST1, ZAK> ST1',
    after(290, `procedure D1 320(6): controlUntold ${SVETEC}`),
    after(10, 'procedure D1 320(6): controlUntold 1TK Zlatníky'),
  ),
  graded(
    'a dead motor is a failure',
    BILINA,
    'motorFailure 5, S- 5, 10 s, enterDefect 5',
    finds('procedure Z1 2.2.1: failureAsDefect 5'),
  ),
  graded(
    'a failed block is one fault, though a miscount shows on it',
    onDuty({ station: 'bilina', options: { detection: 'PCN' } }),
    TAKEN_OVER,
    'miscount UT1, enterFault UT1, blockFailure UT1, acknowledge, enterFault UT1, callMaintainer UT1, 180 s, handOver',
  ),
  graded('there is no handover to sign', BILINA, tries('takeOver')),
];
