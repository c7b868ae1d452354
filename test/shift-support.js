export const say = (cmd, train, more = {}) => ({ cmd, train, ...more });
export const at = (cmd, on, more = {}) => ({ cmd, on, ...more });
export const event = (field, on, more = {}) => ({ field, on, ...more });
export const refused = (step) => ({ ...step, refused: true });
export const wait = (seconds) => ({ wait: seconds });
export const until = (train, state) => ({ until: [{ expectTrain: train, ...state }] });
export const heard = (words) => ({ until: [{ expectRadio: words }] });
export const ACKNOWLEDGE = { cmd: 'acknowledge' };

const railcar = { kind: 'stopping', lengthM: 45, speedKmh: 80, etcs: false };
const west = { kind: 'stopping', etcs: false, lengthM: 80 };

/** At Bílina. The first two use the single line to Světec, which has a crossing. */
export const TRAINS = {
  fromSvetec: { number: '26806', ...railcar, from: 'Světec', calls: [{ track: '7', arrive: '8:08' }] },
  toSvetec: { number: '26807', ...railcar, to: 'Světec', calls: [{ track: '5', depart: '8:06' }] },
  toWest: { number: '6809', ...west, to: 'Oldřichov u Duchcova', calls: [{ track: '2', depart: '8:06' }] },
  laterToWest: { number: '6811', ...west, to: 'Oldřichov u Duchcova', calls: [{ track: '4', depart: '8:07' }] },
};

export const shiftWith = (...names) => ({ duties: true, trains: names.map((name) => TRAINS[name]) });
