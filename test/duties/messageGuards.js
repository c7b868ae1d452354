import { ACKNOWLEDGE, at, event, heard, refused, say, shiftWith, TRAINS, until, wait } from '../shift-support.js';
import { route } from '../support.js';

const start = at('startTelephoneBlock', 'UT1');
const coming = [
  start,
  heard('Přijmete'),
  say('acceptTrain', '26806'),
  at('UTS', 'UT1'),
  route('UL', '7K'),
  until('26806', { headOn: 'UT1' }),
];
const cleared = [until('26806', { headOn: '7K' }), say('clearBack', '26806')];
const early = { ...TRAINS.toWest, calls: [{ track: '2', depart: '8:15' }] };
const second = { ...TRAINS.fromSvetec, number: '26808', calls: [{ track: '5', arrive: '8:09' }] };

export default [
  {
    clause: 'D1 297(1)',
    setting: { duties: true, trains: [early] },
    right: [wait(300), say('announce', '6809')],
    wrong: [refused(say('announce', '6809'))],
  },
  {
    clause: 'D1 296(8)',
    setting: shiftWith('toWest'),
    before: [at('VYL', '2LT2')],
    right: [say('announce', '6809', { on: 'LT1' })],
    wrong: [refused(say('announce', '6809', { on: '2LT1' }))],
  },
  {
    clause: 'D1 312(6)',
    title: 'an offer against a train',
    setting: shiftWith('fromSvetec', 'toSvetec'),
    before: coming,
    right: [...cleared, say('offerTrain', '26807')],
    wrong: [refused(say('offerTrain', '26807'))],
  },
  {
    clause: 'D1 312(6)',
    title: "accepting the neighbour's early offer",
    setting: { duties: true, trains: [TRAINS.fromSvetec, second] },
    before: [...coming, event('neighbourOffersEarly', 'UT1')],
    right: [say('refuseTrain', '26808')],
    wrong: [say('acceptTrain', '26808')],
  },
  {
    clause: 'D1 312(29)',
    setting: shiftWith('fromSvetec'),
    before: [event('neighbourMisspeaks', 'UT1'), start, heard('Můžu ti poslat')],
    right: [say('demandWording', '26806')],
    wrong: [],
    after: [say('acceptTrain', '26806')],
  },
  {
    clause: 'D1 316(4)',
    setting: shiftWith('fromSvetec'),
    before: coming,
    right: [],
    wrong: [refused(say('clearBack', '26806'))],
    after: cleared,
  },
  {
    clause: 'D1 333(16)',
    setting: shiftWith('fromSvetec'),
    before: coming,
    right: [...cleared, at('endTelephoneBlock', 'UT1')],
    wrong: [refused(at('endTelephoneBlock', 'UT1'))],
  },
  {
    clause: 'D1 321(2)',
    before: [event('blockFailure', 'UT1'), ACKNOWLEDGE, start, at('callMaintainer', 'UT1')],
    right: [heard('porucha odstraněna'), at('endTelephoneBlock', 'UT1')],
    wrong: [refused(at('endTelephoneBlock', 'UT1'))],
  },
];
