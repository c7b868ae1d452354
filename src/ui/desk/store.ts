import { create } from 'zustand';
import type { Selection } from '../../display/menu';
import type { CommandCode } from '../../interlocking/commands/table';
import type { CommandInput, Result } from '../../simulation/input';
import type { Element, RoutePlan } from '../../station/model';
import type { Scenario } from '../../training/scenario-schema';

export type DeskDialog =
  | { name: 'confirm' | 'notices'; input: CommandInput }
  | { name: 'status'; element: Element }
  | { name: 'ask'; code: CommandCode; element: Element }
  | { name: 'help' | 'settings' };

export type PanelName = 'field' | 'log' | 'table';

/** What belongs to this window alone, and not to the simulation. */
export interface DeskState {
  pointed?: Element;
  /** The pointer was put there by the keyboard or by a figure, so it is drawn, and stays until the mouse finds another symbol. */
  pinned: boolean;
  menu?: Element;
  selection: Selection | null;
  dialog?: DeskDialog;
  /** The last input that was not carried out. */
  refusal?: { code: string; result: Exclude<Result, { status: 'done' }> };
  why?: Element | 'refusal';
  showAreas: boolean;
  panel?: PanelName;
  fieldTarget?: Element;
  preview?: RoutePlan;
  /** The scenario that this run was opened from. */
  scenario?: Scenario;
}

const INITIAL: DeskState = { pinned: false, selection: null, showAreas: false };

export const useDesk = create<DeskState>(() => INITIAL);

export const resetDesk = (state: Partial<DeskState> = {}): void => useDesk.setState({ ...INITIAL, ...state }, true);
export const closeDialog = (): void => useDesk.setState({ dialog: undefined });
