// What a departure needs.
import { TRAINS, shiftWith } from '../../shift-support.js';
import { gone, costs, BILINA, OUT, WEST, SVETEC, BY_TELEPHONE, OFFERED, order53 } from '../words/shift.js';
import { order } from '../../etcs-support.js';
import { changed, DUTY, finds, graded, is, onDuty, unfitted, until } from '../../rule-steps.js';

const shorter = (speedKmh) =>
  changed('bilina', (data, find) => {
    data.levelCrossings = [];
    find('lines', '1TK Zlatníky').speedKmh = speedKmh;
    data.speedKmh = speedKmh;
  });

export default [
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
    'no message passes between two stations of one desk',
    onDuty('poricany-tatce'),
    'blockFailure 1T4_TA-PO, acknowledge, acknowledge, PN S1 1T5_TA-PO, 10 s',
  ),
  graded(
    'a train for which the signal was cleared too soon does not excuse the next',
    {
      duties: true,
      trains: [TRAINS.toSvetec, { ...TRAINS.toSvetec, number: '26809', calls: [{ track: '7', depart: '8:12' }] }],
    },
    '240 s',
    BY_TELEPHONE,
    'VC S5 UT1, 10 s',
    finds(`safety D1 312(2): notAccepted ${SVETEC}`),
    gone('26807'),
    '60 s, signalFailure S7, acknowledge, VC S7 UT1, 120 s',
    order(1, '26809', { signals: ['S7'] }),
    until(is('26809', { headOn: 'UT1' })),
    finds(`safety D1 312(2): notAccepted ${SVETEC} 26809`),
  ),
  graded(
    'nor does a route that was withdrawn',
    OUT,
    '240 s',
    BY_TELEPHONE,
    'VC S5 UT1, 10 s',
    finds(`safety D1 312(2): notAccepted ${SVETEC}`),
    'askToStay #26807, RC S5, 210 s, offerTrain #26807, 10 s, VC S5 UT1',
    until(is('26807', { headOn: 'UT1' })),
    finds(`procedure D1 333(17): noBlockOrder ${SVETEC} 26807`),
  ),
  graded(
    'a fault on one line is not found again for a departure on another',
    OUT,
    '240 s',
    BY_TELEPHONE,
    'VC S5 UT1, 10 s',
    finds(`safety D1 312(2): notAccepted ${SVETEC}`),
    unfitted('1', '1aK', 'L1a', 40),
    'VC L1a ST1',
    gone('26807'),
  ),
  graded('a station that works automatically is not judged', OUT, 'ASC>', gone('26807')),
  graded(
    'without duties no order for the block is asked',
    { ...OUT, duties: false },
    OFFERED,
    'VC S5 UT1',
    gone('26807'),
  ),
];
