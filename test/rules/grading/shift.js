// A shift under D1: messages to neighbours, the books, and lateness.
import { TRAINS, shiftWith } from '../../shift-support.js';
import { order, phone } from '../../etcs-support.js';
import {
  after,
  changed,
  DUTY,
  finds,
  given,
  graded,
  is,
  onDuty,
  reads,
  shows,
  SIMPLE,
  tries,
  unfitted,
  until,
} from '../../rule-steps.js';

const heard = (words) => until({ expectRadio: words });
const gone = (number) => until(is(number, { departed: true }));
const remark = (text, keys) => ({ cmd: 'logRemark', text, ...keys });
const TAKEN_OVER = ['handover, takeOver', remark('jasno')];
const FINISH = { training: 'finish' };
const costs = (...points) =>
  reads(
    ({ training }) =>
      training.lesson.findings.filter(({ severity }) => severity !== 'goal').map((finding) => finding.points),
    points,
  );
const BILINA = onDuty('bilina');
const [IN, OUT, WEST] = [shiftWith('fromSvetec'), shiftWith('toSvetec'), shiftWith('toWest')];
const SVETEC = 'TK Světec';
const BY_TELEPHONE = given('startTelephoneBlock UT1', { text: 'údržba' });
const ANNOUNCED = heard('Vlak 26806 odjede');
const ACCEPTED = [BY_TELEPHONE, heard('Přijmete'), 'acceptTrain #26806, UTS UT1'];
const ARRIVED = ['VC UL 7K', until(is('26806', { headOn: '7K' }))];
const OFFERED = ['240 s', BY_TELEPHONE, 'offerTrain #26807, 10 s'];
const order53 = (number, items) => order(53, number, { on: 'UT1', ...items });
const forbidden = (clause, words) => `procedure D1 ${clause}: forbiddenMessage ${words}`;
const shorter = (speedKmh) =>
  changed('bilina', (data, find) => {
    data.levelCrossings = [];
    find('lines', '1TK Zlatníky').speedKmh = speedKmh;
    data.speedKmh = speedKmh;
  });
const late = (allowedDelayS) => ({
  station: SIMPLE,
  allowedDelayS,
  duties: true,
  trains: [{ number: '7', kind: 'stopping', to: 'České Zlatníky', calls: [{ track: '1', depart: '8:06' }] }],
});
const lateBy = (minutes) => `delay Practice punctuality: late ${minutes} 7`;

export default [
  graded(
    'a predicted departure is confirmed within two minutes',
    IN,
    ANNOUNCED,
    'UTS UT1',
    until(is('26806', { headOn: 'UT2' })),
    finds(`procedure D1 297(9): notConfirmed ${SVETEC} 26806`),
    costs(4),
  ),
  graded('not while the train waits at the neighbour', IN, ANNOUNCED, 'ZAK> UT1, occupy UT2, 400 s'),
  graded('nor onto a closed line', IN, ANNOUNCED, 'UTS UT1, VYL UT2, 400 s'),
  graded(
    'an unknown train is found once it is in the station',
    IN,
    'neighbourForgets UT1, UTS UT1',
    until(is('26806', { headOn: 'UT1' })),
    finds(),
    ARRIVED,
    finds(`procedure D1 302(1): unknownTrain ${SVETEC} 26806`),
  ),
  graded(
    'a train is cleared back within three minutes of its arrival',
    IN,
    ACCEPTED,
    'VC UL 7K',
    until(shows('UT1', { occupied: true })),
    until(shows('UT1', { occupied: false })),
    after(180, `procedure D1 316(2): notClearedBack ${SVETEC} 26806`),
  ),
  graded(
    'a held train is reported after eleven minutes',
    IN,
    TAKEN_OVER,
    ANNOUNCED,
    'UTS UT1, confirmAnnouncement #26806',
    until(is('26806', { waitsFor: 'signal' })),
    after(660, `procedure D1 331(1): heldUnreported ${SVETEC} 26806`),
  ),
  graded('only in a shift that was taken over', IN, ANNOUNCED, 'UTS UT1, confirmAnnouncement #26806, 1200 s'),
  graded(
    'and not once it has come in',
    IN,
    TAKEN_OVER,
    ANNOUNCED,
    'UTS UT1, confirmAnnouncement #26806',
    until(is('26806', { waitsFor: 'signal' })),
    '600 s, VC UL 7K, 200 s',
  ),

  graded(
    'an offer onto a closed line',
    OUT,
    '240 s',
    BY_TELEPHONE,
    'VYL UT2',
    tries('offerTrain #26807'),
    finds(forbidden('312(7)', `offerTrain lineClosed ${SVETEC}`)),
  ),
  graded(
    'an offer too early',
    { duties: true, trains: [{ ...TRAINS.toSvetec, calls: [{ track: '5', depart: '8:14' }] }] },
    BY_TELEPHONE,
    tries('offerTrain #26807'),
    finds(forbidden('312(9)', 'offerTrain tooEarly 8:04 26807')),
  ),
  graded(
    'an offer onto vehicles is one fault, with whatever else',
    OUT,
    BY_TELEPHONE,
    'occupy UT2',
    tries('offerTrain #26807'),
    finds(forbidden('312(6)', 'offerTrain vehiclesOnLine UT2')),
    'VYL UT2',
    tries('offerTrain #26807'),
    finds(forbidden('312(7)', `offerTrain lineClosed ${SVETEC}`)),
  ),
  graded(
    'an offer behind a train that is not cleared back',
    {
      duties: true,
      trains: [TRAINS.toSvetec, { ...TRAINS.toSvetec, number: '26809', calls: [{ track: '7', depart: '8:08' }] }],
    },
    OFFERED,
    order53('26807'),
    'VC S5 UT1',
    until(is('26807', { headOn: 'UT1' })),
    tries('offerTrain #26809'),
    finds(forbidden('312(6)', 'offerTrain notClearedBack 26807')),
  ),
  graded(
    'a confirmation into a station that is shut',
    IN,
    ANNOUNCED,
    'VYL UK',
    tries('confirmAnnouncement #26806'),
    finds(forbidden('296(8)', `confirmAnnouncement stationShut ${SVETEC}`)),
  ),
  graded(
    'an acceptance into one',
    IN,
    BY_TELEPHONE,
    heard('Přijmete'),
    'VYL UK',
    tries('acceptTrain #26806'),
    finds(forbidden('312(7)', `acceptTrain stationShut ${SVETEC}`)),
  ),
  graded(
    'an acceptance onto vehicles is one fault, whatever its words',
    IN,
    'neighbourMisspeaks UT1',
    BY_TELEPHONE,
    heard('Můžu ti poslat'),
    'occupy UT1, acceptTrain #26806',
    finds(`safety D1 312(6): acceptedOntoTrain vehiclesOnLine UT1 ${SVETEC} 26806`),
  ),
  graded(
    'clearing back with the entry signal off, or the train not known whole',
    IN,
    ACCEPTED,
    ARRIVED,
    '30 s, VC UL 5K',
    tries('clearBack #26806'),
    finds(forbidden('316(4)', 'clearBack entryNotAtStop UL')),
    'STUJ UL, failOccupied UT1',
    tries('clearBack #26806'),
    finds(forbidden('316(4)', 'clearBack wholeUnknown 26806')),
  ),
  graded(
    'a message that merely fits no train is no fault',
    IN,
    tries('clearBack #26806'),
    tries('acceptTrain #26806'),
    tries('confirmAnnouncement #26806'),
  ),

  graded(
    'a failed crossing is reported within three minutes',
    BILINA,
    'crossingFailure P1, acknowledge',
    phone('neighbour', 'exclusion', 'Bílina'),
    after(180, 'procedure D1 413(5): crossingUnreported P1'),
  ),
  graded(
    'each of them',
    onDuty(changed('lhota', (data) => data.levelCrossings.push({ name: 'P2', at: '68,8' }))),
    'crossingFailure P1, crossingFailure P2, acknowledge, acknowledge',
    phone('neighbour', 'crossing', 'P1'),
    after(180, 'procedure D1 413(5): crossingUnreported P2'),
  ),
  graded('not by a station that works automatically', BILINA, 'ASC>, crossingFailure P1, acknowledge, 200 s'),
  graded('nor without duties', 'bilina', 'crossingFailure P1, acknowledge, 200 s'),
  graded(
    'no train is accepted before that',
    IN,
    BY_TELEPHONE,
    heard('Přijmete'),
    'crossingFailure P1, acceptTrain #26806',
    finds('procedure D1 297(11): confirmedOverFailure P1 26806'),
  ),

  graded(
    'an unannounced departure costs four points',
    WEST,
    '120 s, VC S2 2LT1',
    gone('6809'),
    finds('procedure D1 295(2): notAnnounced 2TK Oldřichov 6809'),
    costs(4),
  ),
  graded(
    'so does one that was refused',
    WEST,
    '120 s, neighbourRefuses 2LT1, announce #6809, 10 s, VC S2 2LT1',
    until(is('6809', { headOn: '2LT1' })),
    finds('procedure D1 295(2): notAnnounced 2TK Oldřichov 6809'),
  ),
  graded(
    'a train without a timetable may leave unannounced',
    BILINA,
    unfitted('1', '2K', 'S2'),
    'VC S2 2LT1',
    until(is('1', { headOn: '2LT2' })),
  ),
  graded(
    'but not by the wrong track',
    BILINA,
    unfitted('1', '2K', 'S2'),
    'ZTS LT1, VC S2 LT1',
    until(is('1', { headOn: 'LT2' })),
    finds('procedure D1 334(5): noAgreement 1TK Oldřichov 1'),
  ),
  graded(
    'the earlier train may leave first',
    shiftWith('toWest', 'laterToWest'),
    '180 s, announce #6809, announce #6811, 10 s, VC S2 2LT1',
    gone('6809'),
  ),
  graded(
    'the one that was overtaken is named',
    shiftWith('toWest', 'laterToWest'),
    '180 s, announce #6809, announce #6811, 10 s, VC S4 2LT1',
    until(is('6811', { headOn: '2LT1' })),
    finds('procedure D1 304(1): orderChanged 2TK Oldřichov 6809 6811'),
  ),
  graded(
    'a signal cleared without acceptance is found at once, and once',
    OUT,
    '240 s',
    BY_TELEPHONE,
    'VC S5 UT1, 10 s',
    finds(`safety D1 312(2): notAccepted ${SVETEC}`),
    gone('26807'),
  ),
  graded(
    'a shunt route, or a train route that stays in the station, needs none',
    BILINA,
    BY_TELEPHONE,
    'PC S5 UK, VC L 1K, VC L1a ST1, 10 s',
  ),
  graded(
    'a route that is set again is judged again',
    BILINA,
    BY_TELEPHONE,
    'VC S5 UT1, 10 s, RC S5, 30 s, VC S5 UT1, 10 s',
    finds(`safety D1 312(2): notAccepted ${SVETEC}`, `safety D1 312(2): notAccepted ${SVETEC}`),
  ),
  graded(
    'a refusal is no acceptance',
    OUT,
    '240 s',
    BY_TELEPHONE,
    'neighbourRefuses UT1, offerTrain #26807, 10 s, VC S5 UT1, 10 s',
    finds(`safety D1 312(2): notAccepted ${SVETEC}`),
  ),
  graded(
    'a train that leaves by an order is judged as it leaves',
    OUT,
    '240 s',
    BY_TELEPHONE,
    'signalFailure S5, acknowledge, VC S5 UT1, 130 s',
    order(1, '26807', { signals: ['S5'] }),
    finds(),
    until(is('26807', { headOn: 'UT1' })),
    finds(`safety D1 312(2): notAccepted ${SVETEC} 26807`),
  ),
  graded(
    'a departure against the consent needs telephone block',
    DUTY,
    'PN S1 LT1',
    finds('safety D1 346(1): despite lineDirection LT1 PN', 'safety D1 320(2): noTelephoneBlock TK Oldřichov'),
  ),
  graded(
    'and against a track that is used one way, an agreement',
    BILINA,
    'startOneWay LT1, startTelephoneBlock LT1, PN S1 LT1',
    finds('safety D1 334(5): noAgreement 1TK Oldřichov'),
  ),
  graded(
    'vehicles on a track used one way keep a train in',
    BILINA,
    'startOneWay 2LT1, startTelephoneBlock 2LT1, occupy 2LT3, VC S2 2LT1',
    finds('safety D1 311(8): beforeClearingBack vehiclesOnLine 2LT3 2TK Oldřichov'),
  ),
  graded(
    'an order for the wrong track will do for the block',
    OUT,
    OFFERED,
    order53('26807', { wrongTrack: 'UT1' }),
    'VC S5 UT1',
    gone('26807'),
  ),
  ...[
    [100, []],
    [120, ['procedure D1 333(17): noBlockOrder 1TK Zlatníky 1']],
  ].map(([speedKmh, findings]) =>
    graded(
      `a line of one section for ${speedKmh} km/h`,
      onDuty(shorter(speedKmh)),
      unfitted('1', '1aK', 'L1a'),
      'startOneWay ST1, startTelephoneBlock ST1, VC L1a ST1',
      until(is('1', { headOn: 'ST1' })),
      finds(...findings),
    ),
  ),
  graded(
    'a slow train needs no order there',
    onDuty(shorter(120)),
    unfitted('1', '1aK', 'L1a', 0, { topSpeedKmh: 100 }),
    'startOneWay ST1, startTelephoneBlock ST1, VC L1a ST1',
    until(is('1', { headOn: 'ST1' })),
  ),
  graded(
    'against the consent an order for caution will do for a crossing',
    OUT,
    '240 s, UTS UT1, consentFailure UT1, acknowledge',
    BY_TELEPHONE,
    'offerTrain #26807, 10 s',
    order53('26807', { blockFailed: 'UT1', crossings: ['P1'] }),
    'PN S5 UT1',
    until(is('26807', { headOn: 'UT1' })),
  ),
  graded(
    'without duties a train leaves only once it is accepted, at three points',
    { ...WEST, duties: false },
    '120 s, VC S2 2LT1',
    gone('6809'),
    finds('procedure D1 312(2): notOffered 6809'),
    costs(3),
  ),
  graded(
    'each of them',
    { ...shiftWith('toWest', 'laterToWest'), duties: false },
    '180 s, VC S2 2LT1',
    gone('6809'),
    'VC S4 2LT1',
    gone('6811'),
    finds('procedure D1 312(2): notOffered 6809', 'procedure D1 312(2): notOffered 6811'),
  ),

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
];
