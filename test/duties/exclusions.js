import { at, call, ON_DUTY, order, phone, train, wait } from '../etcs-support.js';

const step = (cmd) => ({ cmd, on: 'Bílina' });
const asked = [train('1', '1K', 'L1'), wait(60), at('requestExclusion', 'Bílina')];
const ready = [...asked, step('notifyDrivers'), step('consentExclusion'), wait(225)];
const warn = call('exclusionEnds', undefined, 'Bílina');
const ending = [step('agreeExclusionEnd'), warn, step('endExclusion')];
const reported = [
  train('1', '1K', 'L1'),
  at('rbcFailure'),
  wait(25),
  phone('maintainer', 'trackside'),
  phone('neighbour', 'trackside'),
];
const play = (clause, before, right, wrong, after = []) => ({ clause, setting: ON_DUTY, before, right, wrong, after });

export default [
  play('Z8 IV 4.8.11.3', [at('planExclusion', 'Bílina'), wait(60)], [step('startExclusion')], [], [wait(200)]),
  play('Z8 IV 4.8.11.5', asked, [step('startExclusion')], [], [wait(200)]),
  play('Z8 IV 4.9.10.5', reported, [{ cmd: 'startExclusion' }], [], [wait(200)]),
  play('Z8 IV 4.8.11.7', [...asked, step('startExclusion')], [order(52, '1')], [], [step('consentExclusion')]),
  play('Z8 IV 4.8.11.12', ready, ending, [warn, step('endExclusion')]),
  play('Z8 IV 4.8.11.13', ready, ending, [step('agreeExclusionEnd'), step('endExclusion')]),
  play('Z8 IV 4.8.11.17', [...ready, ...ending, wait(25)], [step('closeExclusion')], [], [wait(200)]),
];
