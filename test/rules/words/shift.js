import { shiftWith } from '../../shift-support.js';
import { order } from '../../etcs-support.js';
import { given, is, onDuty, reads, until } from '../../rule-steps.js';

export const gone = (number) => until(is(number, { departed: true }));
export const remark = (text, keys) => ({ cmd: 'logRemark', text, ...keys });
export const TAKEN_OVER = ['handover, takeOver', remark('jasno')];
export const costs = (...points) =>
  reads(
    ({ training }) =>
      training.lesson.findings.filter(({ severity }) => severity !== 'goal').map((finding) => finding.points),
    points,
  );
export const BILINA = onDuty('bilina');
export const [IN, OUT, WEST] = [shiftWith('fromSvetec'), shiftWith('toSvetec'), shiftWith('toWest')];
export const SVETEC = 'TK Světec';
export const BY_TELEPHONE = given('startTelephoneBlock UT1', { text: 'údržba' });
export const OFFERED = ['240 s', BY_TELEPHONE, 'offerTrain #26807, 10 s'];
export const order53 = (number, items) => order(53, number, { on: 'UT1', ...items });
