import type { Interlocking } from '../interlocking/interlocking';
import type { Element } from '../station/model';
import type { Field, RunningField } from './state';

export interface FieldEventSpec<Target = unknown> {
  /** What the event acts on when it names this element, if it can. */
  target(element: Element): Target | undefined;
  /** Whether it would change anything now. The field panel shows only such events. */
  offered(world: Interlocking & Field, target: Target): boolean;
  apply(run: RunningField, target: Target): void;
}

export const event = <Target>(spec: FieldEventSpec<Target>): FieldEventSpec => spec;
