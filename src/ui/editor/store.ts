import { create } from 'zustand';
import { edited, type Edit } from '../../editing/edits';
import type { Plan } from '../../editing/plan';
import { pointsOf, projectWith, withPlan, type Member, type Project } from '../../editing/project';
import { projectIn, savedText } from '../../editing/saved';
import { NOTHING, type Clipping, type Selection } from '../../editing/selection';
import { templateOf } from '../../editing/templates';
import type { Problem } from '../../files/problem';
import type { GridPoint } from '../../station/model';

const SAVED_KEY = 'jop-editor';
/** The work that the last new or opened station replaced. */
const EARLIER_KEY = 'jop-editor-earlier';
const MAX_UNDO = 200;
export const NEW_NAME = 'Nová stanice';

export const TOOL_KEYS = {
  select: 'v',
  track: 't',
  signal: 'n',
  shunt: 's',
  joint: 'j',
  derailer: 'k',
  crossing: 'p',
  platform: 'u',
  halt: 'z',
  link: 'l',
  text: 'x',
  erase: 'e',
} as const;
export type Tool = keyof typeof TOOL_KEYS;
export const TABS = ['drawing', 'timetable', 'area', 'file'] as const;

interface EditorState {
  project: Project;
  past: Project[];
  future: Project[];
  /** The station of the area that is being drawn. */
  active: number;
  timetable: number;
  tab: (typeof TABS)[number];
  tool: Tool;
  /** Pixels to a column. */
  zoom: number;
  selection: Selection;
  clipping?: Clipping;
  /** A route of the locking table. */
  shownPath?: GridPoint[][];
  /** A place to scroll to, in the area's grid. */
  revealed?: GridPoint;
  /** What an importer had to say. */
  notices: Problem[];
  automatic: boolean;
  saveFailed: boolean;
}

function stored(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

function restored(): Project {
  const text = stored(SAVED_KEY);
  const project = text === undefined ? undefined : projectIn(text);
  if (text !== undefined && !project) store(`${SAVED_KEY}-unread`, text);
  return project ?? projectWith(templateOf('empty', NEW_NAME));
}

export const isBlank = ({ members }: Pick<Project, 'members'>): boolean =>
  members.every(({ plan }) => plan.sections.length === 0);

export const useEditor = create<EditorState>(() => {
  const project = restored();
  const tool = isBlank(project) ? 'track' : 'select';
  return {
    project,
    past: [],
    future: [],
    active: 0,
    timetable: 0,
    tab: 'drawing',
    tool,
    zoom: 14,
    selection: NOTHING,
    notices: [],
    automatic: true,
    saveFailed: false,
  };
});

export const memberOf = ({ project, active }: Pick<EditorState, 'project' | 'active'>): Member =>
  project.members[active] ?? (project.members[0] as Member);
export const currentPlan = (): Plan => memberOf(useEditor.getState()).plan;

function show(project: Project, more: Partial<EditorState>): void {
  useEditor.setState(({ active, timetable }) => ({
    project,
    active: Math.min(active, project.members.length - 1),
    timetable: Math.max(0, Math.min(timetable, project.timetables.length - 1)),
    shownPath: undefined,
    saveFailed: !store(SAVED_KEY, savedText(project)),
    ...more,
  }));
}

export function commit(project: Project, more: Partial<EditorState> = {}): void {
  const { past, project: before } = useEditor.getState();
  show(project, { past: [...past.slice(1 - MAX_UNDO), before], future: [], ...more });
}

export function apply(edit: Edit, selection?: Selection): void {
  const state = useEditor.getState();
  const before = memberOf(state).plan;
  const plan = edited(before, edit);
  const isSame = JSON.stringify({ ...plan, lastId: 0 }) === JSON.stringify({ ...before, lastId: 0 });
  if (!isSame) commit(withPlan(state.project, state.active, plan), selection && { selection });
}

export function undo(): void {
  const { past, project, future } = useEditor.getState();
  const earlier = past.at(-1);
  if (earlier) show(earlier, { past: past.slice(0, -1), future: [project, ...future], selection: NOTHING });
}

export function redo(): void {
  const { past, project, future } = useEditor.getState();
  if (future[0]) show(future[0], { past: [...past, project], future: future.slice(1), selection: NOTHING });
}

export function replaceProject(project: Project, notices: Problem[] = []): void {
  const before = useEditor.getState().project;
  if (!isBlank(before)) store(EARLIER_KEY, savedText(before));
  const tool = isBlank(project) ? 'track' : 'select';
  const points = project.members.slice(0, 1).flatMap(pointsOf);
  const middle = (axis: 'x' | 'y') => points.map((point) => point[axis]).sort((a, b) => a - b)[points.length >> 1] ?? 0;
  commit(project, {
    active: 0,
    timetable: 0,
    tab: 'drawing',
    tool,
    selection: NOTHING,
    notices,
    revealed: { x: middle('x'), y: middle('y') },
  });
}

export const earlierProject = (): Project | undefined => projectIn(stored(EARLIER_KEY) ?? '');

// Another window's edits are taken over, so that neither overwrites the other unseen.
addEventListener('storage', ({ key, newValue }) => {
  const project = key === SAVED_KEY && newValue ? projectIn(newValue) : undefined;
  if (project) commit(project, { selection: NOTHING });
});
