/** Everything that stands around the relief. Each part is fetched when it is first shown. */
import { addressQuery } from '../app/address';
import { lazyPart } from '../app/lazy-part';
import { mayTouchField } from './operation';
import type { SlotEntry } from './Slot';
import type { PanelName } from './store';
import type { Run } from '../../connection/run';
import { hasDuties } from '../../driver/state';

/** Without duties, these come only when a line or some equipment needs them. */
const talksByD1 = ({ replica: { world } }: Run) =>
  hasDuties(world) ||
  world.layout.lines.some(({ id, block }) => {
    const { failed, stuck } = world.interlocking.lines[id] ?? {};
    return (
      block === 'telephone' ||
      block === 'oneWay' ||
      failed === true ||
      stuck === true ||
      id in world.traffic.shift.telephone
    );
  });
const keepsBooks = ({ replica: { world } }: Run) => hasDuties(world) || world.interlocking.counters.messages > 0;

/** The dock's panels, in the order of their buttons. */
export const PANELS: Partial<Record<PanelName, SlotEntry>> = {
  trains: { Part: lazyPart(() => import('../trains/TrainsPanel')) },
  neighbours: { Part: lazyPart(() => import('../shift/NeighboursPanel')), when: talksByD1 },
  books: { Part: lazyPart(() => import('../shift/BooksPanel')), when: keepsBooks },
  radio: { Part: lazyPart(() => import('../trains/RadioPanel')) },
  rbc: { Part: lazyPart(() => import('../trains/RbcPanel')) },
  graph: { Part: lazyPart(() => import('../trains/GraphPanel')) },
  field: { Part: lazyPart(() => import('../panels/FieldPanel')), when: mayTouchField },
  line: {
    Part: lazyPart(() => import('../classroom/LinePanel')),
    when: (run) => run.status.getState().rights.stations !== null,
  },
  log: { Part: lazyPart(() => import('../panels/LogPanel')) },
  table: { Part: lazyPart(() => import('../panels/TablePanel')) },
};

/** Full-width strips below the relief. One or two lines each, since they take their room from the relief. */
export const STRIPS: SlotEntry[] = [
  { Part: lazyPart(() => import('./LinesideAspect')) },
  { Part: lazyPart(() => import('../review/ScenarioStrip'), 'ScenarioStrip') },
  { Part: lazyPart(() => import('../classroom/ClassStrip')), when: (run) => !run.status.getState().rights.branch },
];

/** The place of calls, which is always in view. A narrow column beside the panel. */
export const CALLS: SlotEntry[] = [
  { Part: lazyPart(() => import('../shift/DueMessages')), when: talksByD1 },
  { Part: lazyPart(() => import('./CallColumn')) },
];

/** In the toolbar, beside the pace. Small controls only: the toolbar must fit a tablet. */
export const TOOLS: SlotEntry[] = [
  { Part: lazyPart(() => import('../editor/BackToEditor')), when: () => addressQuery().get('from') === 'editor' },
];
