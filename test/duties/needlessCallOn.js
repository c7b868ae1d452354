import { at, SIMPLE } from '../etcs-support.js';
import { route } from '../support.js';


export default [
{ clause: 'D1 139(3)', setting: SIMPLE, right: [at('signalFailure', 'L')], wrong: [], after: [route('L', '1K', 'PN')] },
];
