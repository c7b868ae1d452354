import { ACKNOWLEDGE, at, event, heard, say, shiftWith, until, wait } from '../shift-support.js';
import { route } from '../support.js';

const failedBlock = [wait(240), event('blockFailure', 'UT1'), ACKNOWLEDGE];
const start = at('startTelephoneBlock', 'UT1');
const offer = [say('offerTrain', '26807'), wait(10)];
const order53 = say('order', '26807', { number: 53, on: 'UT1' });
const callOn = [route('S5', 'UT1', 'PN'), until('26807', { departed: true })];
const west = [route('S2', '2LT1'), until('6809', { departed: true })];
const toSvetec = shiftWith('toSvetec');

export default [
  {
    clause: 'D1 295(2)',
    setting: shiftWith('toWest'),
    before: [wait(120)],
    right: [say('announce', '6809')],
    wrong: [],
    after: west,
  },
  {
    clause: 'D1 297(9)',
    title: 'a wrong read-back',
    setting: shiftWith('toWest'),
    before: [wait(120), event('neighbourMishears', '2LT1'), say('announce', '6809'), wait(10)],
    right: [say('demandWording', '6809')],
    wrong: [],
    after: west,
  },
  {
    clause: 'D1 304(1)',
    setting: shiftWith('toWest', 'laterToWest'),
    before: [wait(180), say('announce', '6809'), say('announce', '6811'), wait(10)],
    right: [say('cancelDeparture', '6809', { text: 'přípoj' })],
    wrong: [],
    after: [route('S4', '2LT1'), until('6811', { departed: true })],
  },
  {
    clause: 'D1 334(5)',
    setting: shiftWith('toWest'),
    before: [wait(120), at('ZTS', 'LT1')],
    right: [say('announce', '6809', { on: 'LT1' })],
    wrong: [say('announce', '6809')],
    after: [route('S2', 'LT1'), until('6809', { departed: true })],
  },
  {
    clause: 'D1 320(2)',
    setting: toSvetec,
    before: failedBlock,
    right: [start, ...offer],
    wrong: [],
    after: [order53, ...callOn],
  },
  {
    clause: 'D1 312(2)',
    title: 'by telephone',
    setting: toSvetec,
    before: [...failedBlock, start, order53],
    right: offer,
    wrong: [],
    after: callOn,
  },
  {
    clause: 'D1 312(2)',
    title: 'by telephone, in a run without duties',
    setting: { ...toSvetec, duties: false },
    before: [...failedBlock, start, order53],
    right: offer,
    wrong: [],
    after: callOn,
  },
  {
    clause: 'D1 312(29)',
    title: 'a sloppy acceptance',
    setting: toSvetec,
    before: [...failedBlock, start, order53, event('neighbourMisspeaks', 'UT1'), ...offer],
    right: [say('demandWording', '26807')],
    wrong: [],
    after: callOn,
  },
  {
    clause: 'D1 333(17)',
    setting: toSvetec,
    before: [...failedBlock, start, ...offer],
    right: [order53],
    wrong: [],
    after: callOn,
  },
  {
    clause: 'D1 412(16)',
    setting: toSvetec,
    before: [wait(240), at('UTS', 'UT1'), event('consentFailure', 'UT1'), ACKNOWLEDGE, start, ...offer, order53],
    right: [at('UZ', 'P1')],
    wrong: [],
    after: [callOn[0], until('26807', { headOn: 'UT1' })],
  },
  {
    clause: 'D1 311(8)',
    setting: shiftWith('toWest', 'laterToWest'),
    before: [
      wait(240),
      at('startOneWay', '2LT1'),
      at('startTelephoneBlock', '2LT1'),
      ...['6809', '6811'].flatMap((train) => [say('announce', train), say('order', train, { number: 53, on: '2LT1' })]),
      ...west,
    ],
    right: [heard('Vlak 6809 ve stanici Oldřichov')],
    wrong: [],
    after: [route('S4', '2LT1'), until('6811', { departed: true })],
  },
];
