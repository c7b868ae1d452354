import { order, train } from '../../etcs-support.js';

export const TO_01 = 'safety Z8 IV 4.6.9.3';
export const DARK = 'signalDark L, acknowledge';
export const AT_L = [DARK, 'VC L 1K', train('1', 'LT1', 'L', 0, { lengthM: 50 })];
export const pastL = (items) => order(1, '1', { signals: ['L'], ...items });
export const standby = (on, toward, more) => train('1', on, toward, 0, { standby: true, lengthM: 50, ...more });
export const READY = ['VC L1 ST1', standby('1K', 'L1')];
export const OVERRUN = [train('1', 'LT1', 'L', 40, { lengthM: 50 }), 'driverOverruns #1, 60 s'];
export const TRIPPED = [train('1', 'LT3', 'L'), 'emergencyStop, 5 s, revokeEmergencyStop, 5 s'];
export const checked = (on) => `PROHL ${on}, 60 s`;
