import { occupy, route, vacate } from '../support.js';

const checked = (clause, setting, before, command) => ({
  clause,
  title: command.cmd,
  setting,
  before,
  right: [{ cmd: 'PROHL', on: [command.on].flat()[0] }, { wait: 60 }, command],
  wrong: [command],
});

export default [
  checked('KO/PCN 3.1', { options: { detection: 'PCN' } }, [{ field: 'miscount', on: '1K' }], {
    cmd: 'ZSKU',
    on: '1K',
  }),
  checked('Practice risky commands', {}, [route('L', '1K'), occupy('V1'), vacate('V1')], { cmd: 'NUZ', on: ['V1'] }),
];
