/** A stored run lacks the keys that the state has gained since. They get the values that a new run would have. */
import { newDriver } from '../driver/state';
import { newUnit } from '../etcs/state';
import { ownRow } from '../field/train';
import { isContainer } from '../files/validate';
import type { Route } from '../interlocking/state';
import { tableIn, TABLES_OF_KIND, type Change, type Patch } from './patch';
import { copyOf, type State } from './world';

/** The tables whose rows are made in mid-run. Every other row has its model in the initial state. */
const NEW_ROWS: Record<string, Record<string, object>> = {
  interlocking: { routes: { repluggedSections: [], overrunUntilMs: null, setFor: null } satisfies Partial<Route> },
  etcs: { units: newUnit('SB', true) },
  traffic: { drivers: newDriver(null) },
};

const isRecord = (value: unknown): value is Record<string, unknown> => isContainer(value) && !Array.isArray(value);

function fill(value: unknown, model: unknown): void {
  if (!isRecord(value) || !isRecord(model)) return;
  for (const [key, inner] of Object.entries(model)) {
    if (Object.hasOwn(value, key)) fill(value[key], inner);
    else if (inner !== undefined) value[key] = copyOf(inner);
  }
}

function fillChange([part, table, row, value, merge]: Change, initial: State): void {
  const model = NEW_ROWS[part]?.[table] ?? ownRow(tableIn(initial, part, table), row);
  if (!merge) return fill(value, model);
  if (isRecord(value) && isRecord(model)) for (const key of Object.keys(value)) fill(value[key], ownRow(model, key));
}

/** Changes the run in place, and uses up `initial`: the state in which a run of the same setup starts today. */
export function upgradeRun({ start, patches }: { start: State; patches: Patch[] }, initial: State): void {
  // An element without its row is damage, and must not be hidden.
  for (const name of Object.values(TABLES_OF_KIND).flat()) {
    const [models, rows] = [tableIn(initial, ...name), tableIn(start, ...name)];
    if (Object.keys(rows).length > 0)
      for (const id of Object.keys(models)) if (!Object.hasOwn(rows, id)) Reflect.deleteProperty(models, id);
  }
  fill(start, initial);
  for (const [part, tables] of Object.entries(NEW_ROWS))
    for (const [table, model] of Object.entries(tables))
      for (const row of Object.values(tableIn(start, part as Change[0], table))) fill(row, model);
  for (const { changes } of patches) for (const change of changes) fillChange(change, initial);
}
