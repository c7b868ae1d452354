import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Mark } from '../../display/marks';
import type { TextKey } from '../../text/catalogue';
import type { Selection } from '../../display/menu';
import type { CommandCode } from '../../interlocking/commands/table';
import type { CommandInput, Result } from '../../simulation/input';
import type { Act } from '../../simulation/patch';
import type { Element, RoutePlan } from '../../station/model';
import type { OrderNumber } from '../../driver/order';
import type { TrainKind } from '../../timetable/categories';
import type { Scenario } from '../../training/scenario-schema';

export type DeskDialog =
  | { name: 'confirm' | 'notices'; input: CommandInput }
  | { name: 'status'; element: Element }
  | { name: 'ask'; code: CommandCode; element: Element }
  | { name: 'order'; train?: string; number?: OrderNumber }
  | { name: 'own'; content: ReactNode }
  | { name: 'split'; train: string }
  | { name: 'help' | 'settings' | 'result' | 'maker' };

/** A panel is named by its text, `panel.NAME`. */
export type PanelName<Key = TextKey> = Key extends `panel.${infer Name}` ? Name : never;

/** What belongs to this window alone, and not to the simulation. */
export interface DeskState {
  pointed?: Element;
  /** The pointer was put there by the keyboard or by a figure, so it is drawn, and stays until the mouse finds another symbol. */
  pinned: boolean;
  menu?: Element;
  selection: Selection | null;
  dialog?: DeskDialog;
  /** The last input that was not carried out. */
  refusal?: { input: Act['input']; result: Exclude<Result, { status: 'done' }> };
  why?: Element | 'refusal';
  showAreas: boolean;
  panel?: PanelName;
  /** The exercise's briefing takes the place of the panels. */
  briefing?: boolean;
  /** How many findings the trainee has taken from the coach and gone on. */
  acceptedFindings?: number;
  /** The last call that the trainee has read. */
  readCall?: number;
  fieldTarget?: Element;
  preview?: RoutePlan;
  /** What panels draw over the relief, by their ids. */
  marks: Record<string, Mark[]>;
  /** The element last asked to come into view. */
  revealed?: { element: Element };
  /** The scenario that this run was opened from. */
  scenario?: Scenario;
  /** The next click on a section puts a train there. */
  placing?: boolean;
  /** What a train added by a click is like. */
  newTrain: { kind: TrainKind | 'engine' | 'wagons'; etcs: boolean };
  /** The train whose cab and faults are shown. */
  train?: string;
}

const INITIAL: DeskState = {
  pinned: false,
  marks: {},
  selection: null,
  showAreas: false,
  newTrain: { kind: 'stopping', etcs: true },
};

export const useDesk = create<DeskState>(() => INITIAL);

export const resetDesk = (state: Partial<DeskState> = {}): void => useDesk.setState({ ...INITIAL, ...state }, true);
export const showDialog = (content: ReactNode): void => useDesk.setState({ dialog: { name: 'own', content } });
export const reveal = (element: Element): void => useDesk.setState({ revealed: { element } });
export const closeDialog = (): void => useDesk.setState({ dialog: undefined });

export function point(element: Element | undefined): void {
  const { pointed, pinned } = useDesk.getState();
  if (element ? element !== pointed || pinned : pointed && !pinned)
    useDesk.setState({ pointed: element, pinned: false });
}
