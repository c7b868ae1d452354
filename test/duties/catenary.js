const electric = (on, toward) => ({
  field: 'train',
  train: '1',
  on,
  toward,
  etcs: false,
  electric: true,
  topSpeedKmh: 5,
});
const order = { cmd: 'order', train: '1', number: 58, catenary: '1K' };
const ready = { cmd: 'catenaryReady', on: '1K' };
const route = { cmd: 'VC', from: 'L', to: '1K' };
const setting = { station: 'lipnice' };

export default [
  {
    clause: 'D1 431(9)',
    setting,
    before: [electric('1K', 'L1'), { field: 'requestCatenary', on: '1K' }, { wait: 300 }],
    right: [order, ready],
    wrong: [ready],
  },
  {
    clause: 'D1 433(4)',
    setting,
    before: [electric('T1', 'L'), { field: 'catenaryFailure', on: '1K' }, { wait: 600 }],
    right: [order, route],
    wrong: [route],
  },
];
