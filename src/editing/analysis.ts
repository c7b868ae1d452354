/** What the author sees beside the drawing. It goes through the same gate as the saved file will. */
import { tableCells } from '../display/table-formats';
import { failure, type Problem } from '../files/problem';
import { buildLayout } from '../station/build-layout';
import { loadLayout, type LoadResult } from '../station/load';
import { tablePlans, tableRow } from '../station/locking-table';
import type { GridPoint } from '../station/model';
import { phrase } from '../text/phrase';

const MAX_ROWS = 2000;
/** Only this column of a route says which station it is in. */
const FROM_COLUMN = 1;

export interface Analysis {
  problems: Problem[];
  warnings: Problem[];
  routeCount: number;
  routes: { cells: string[]; path: GridPoint[][] }[];
}

export const loadDocument = (document: object): LoadResult =>
  loadLayout({ name: '', content: JSON.stringify(document) }, (name) => failure(name, phrase('file.notFound')));

/** A drawing with problems still shows the routes that it has. */
export function analyse(document: object): Analysis {
  const loaded = loadDocument(document);
  const layout = loaded.ok ? loaded.layout : loaded.source && buildLayout(loaded.source).layout;
  const plans = layout ? tablePlans(layout) : [];
  return {
    problems: loaded.ok ? [] : loaded.problems,
    warnings: loaded.ok ? loaded.warnings : [],
    routeCount: plans.length,
    routes: plans.slice(0, MAX_ROWS).map((plan) => ({
      cells: tableCells(tableRow(plan)).map((cell, column) =>
        column === FROM_COLUMN ? cell : cell.replaceAll(`${plan.from.station.name}/`, ''),
      ),
      path: plan.segments.map(({ vertices }) => vertices),
    })),
  };
}
