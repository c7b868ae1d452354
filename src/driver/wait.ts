import type { ElementId } from '../station/model';

export type WaitReason =
  | 'signal'
  | 'blockSignal'
  | 'blockPost'
  | 'noPower'
  | 'lineDirection'
  | 'vehicle'
  | 'points'
  | 'bufferStop'
  | 'shuntingLimit'
  | 'shuntRoute'
  | 'platform'
  | 'authority'
  | 'opposed'
  | 'order03'
  | 'tripped'
  | 'emergencyStop'
  | 'needsOrder01'
  | 'needsOrder02'
  | 'needsOrder07'
  | 'needsOrder55'
  | 'marker'
  | 'radioStop'
  | 'toldToStop'
  | 'question'
  | 'rejected'
  | 'beyondLimit'
  | 'journeyEnded'
  | 'signalPassed'
  | 'noLeave'
  | 'checking'
  | 'noDriver'
  | 'wrecked';

/** Why a train stands. Each reason has a text that names the way out. */
export interface Wait {
  reason: WaitReason;
  element: ElementId;
}
