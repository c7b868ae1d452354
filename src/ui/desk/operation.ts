/** How the workstation answers the operator: from presses and menu choices to commands. */
import type { Run } from '../../connection/run';
import { completeSelection, startsSelection, takesVia, toggleVia, type MenuCode } from '../../display/menu';
import { fieldEvents } from '../../field/events';
import { commands, obstaclesTo, type CommandCode } from '../../interlocking/commands/table';
import { resolveCommand, type CommandInput } from '../../simulation/input';
import type { Act } from '../../simulation/patch';
import type { Element, Section } from '../../station/model';
import { freeNumber } from '../../driver/fleet';
import type { TrainEventInput } from '../../driver/input';
import { PERFORMANCE_OF } from '../../timetable/categories';
import type { Gesture } from '../parts/use-pointer';
import { useDesk } from './store';
import { deskWarnings } from '../../office/route-warnings';

const set = useDesk.setState;

/** In an exercise the world is not the trainee's to change. */
export const mayTouchField = (run: Run): boolean =>
  run.status.getState().rights.instruct &&
  run.replica.setup.exercise === undefined &&
  !run.replica.world.training.lesson.exam;

/** Something needs the trainee's attention, so a fast clock comes back to real time. */
export function slowDown(run: Run): void {
  const { speed, rights } = run.status.getState();
  if (speed > 1 && rights.pace && !run.replica.setup.play) void run.setPace({ speed: 1 });
}

export async function send(run: Run, input: Act['input']): Promise<void> {
  const result = await run.give(input);
  const refusal = result.status === 'done' ? undefined : { input, result };
  set(({ why }) => ({ refusal, why: why === 'refusal' ? undefined : why }));
}

/** Asks first where the command is risky or has something to show. One that will be refused goes straight on, to be logged. */
export function give(run: Run, input: CommandInput): void {
  const { world } = run.replica;
  const { element, args } = resolveCommand(world.layout, input);
  const acceptable = obstaclesTo(world, input.cmd, element, args).length === 0;
  if (acceptable && commands[input.cmd].risky) set({ dialog: { name: 'confirm', input } });
  else if (acceptable && deskWarnings(world, input.cmd, element, args).length > 0)
    set({ dialog: { name: 'notices', input } });
  else void send(run, input);
}

export function choose(run: Run, code: MenuCode, element: Element): void {
  set({ menu: undefined });
  if (code === 'KC' || code === 'VB') return void extendSelection(run, element, code);
  if (code === 'PROHL') return void send(run, { cmd: code, on: element.id });
  if (code === 'STAV') return set({ dialog: { name: 'status', element } });
  if (startsSelection(run.replica.world, code, element)) return select(code, element);
  const { asks } = commands[code];
  if (asks && asks !== 'route') return set({ dialog: { name: 'ask', code, element } });
  give(run, { cmd: code, on: element.id });
}

const select = (code: CommandCode, from: Element) =>
  set({ selection: { code, from: from.id, via: [] }, refusal: undefined });

function trackOf(element: Element): Section | undefined {
  if (element.kind === 'signal' && element.type === 'block') return element.rear.section;
  return element.kind === 'section' ? element : element.kind === 'points' ? element.section : undefined;
}

function extendSelection(run: Run, element: Element, code: 'KC' | 'VB'): boolean {
  const { selection } = useDesk.getState();
  const section = trackOf(element);
  if (!selection || !section) return false;
  if (code === 'KC') {
    set({ selection: null });
    give(run, completeSelection(selection, section.id));
  } else if (takesVia(selection)) set({ selection: toggleVia(selection, section.id) });
  return true;
}

/** Starts the route if it can start, and says whether it did. */
function startRoute(run: Run, code: 'VC' | 'PC', element: Element): boolean {
  if (obstaclesTo(run.replica.world, code, element).length > 0) return false;
  select(code, element);
  return true;
}

export function toggleOccupation(run: Run, section: Section): void {
  const field = fieldEvents.occupy.offered(run.replica.world, section) ? 'occupy' : 'vacate';
  void send(run, { field, on: section.id });
}

const OTHER_VEHICLES = { engine: { lengthM: 20, topSpeedKmh: 80 }, wagons: { lengthM: 60, powered: false } };

/** The number is chosen here, so that a train planned for later has one that a goal can name. */
export function trainInput(run: Run, section: Section): TrainEventInput {
  const { kind, etcs } = useDesk.getState().newTrain;
  const { world } = run.replica;
  const make = kind === 'engine' || kind === 'wagons' ? OTHER_VEHICLES[kind] : PERFORMANCE_OF[kind];
  const used = [...world.training.instructor.planned, ...run.status.getState().journal].flatMap(
    ({ input }) => ('train' in input && input.train) || [],
  );
  return {
    field: 'train',
    train: freeNumber(world, kind === 'wagons' ? 'V' : '990', used),
    on: section.id,
    etcs,
    ...make,
  };
}

/** A click anywhere but on a track only ends the placing. */
function placeTrain(run: Run, section: Section | undefined): void {
  set({ placing: false });
  if (section) void send(run, trainInput(run, section));
}

export function press(run: Run, element: Element | undefined, gesture: Gesture): void {
  const { selection, menu, placing } = useDesk.getState();
  if (menu) set({ menu: undefined });
  if (placing) return placeTrain(run, gesture === 'primary' ? element && trackOf(element) : undefined);
  if (gesture === 'back' && selection) return set({ selection: null });
  if (!element || (menu === element && gesture === 'primary')) return;
  const openMenu = () => set({ menu: element, pointed: element });
  switch (gesture) {
    case 'primary':
      if (extendSelection(run, element, 'KC')) return;
      if (selection?.from === element.id) return set({ selection: null });
      if (!startRoute(run, element.kind === 'signal' && element.type === 'shunt' ? 'PC' : 'VC', element)) openMenu();
      return;
    case 'secondary':
      return void (extendSelection(run, element, 'VB') || startRoute(run, 'PC', element));
    case 'menu':
      // The first half of a double middle click has selected this signal, or made this track a variant point.
      if (selection)
        set({
          selection:
            selection.from === element.id
              ? null
              : { ...selection, via: selection.via.filter((id) => id !== element.id) },
        });
      return openMenu();
    case 'back':
      return openMenu();
    case 'field':
      if (!mayTouchField(run)) return;
      if (element.kind === 'section') toggleOccupation(run, element);
      return set(({ panel }) => ({ fieldTarget: element, panel: element.kind === 'section' ? panel : 'field' }));
  }
}
