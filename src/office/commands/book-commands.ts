/** What a person adds to the log, the fault book and the handover. */
import type { LogRow } from '../../driver/shift-state';
import { hasDuties, type Traffic } from '../../driver/state';
import { obstacle, when } from '../../interlocking/obstacle';
import { required, resolveElement, toList } from '../../station/lookup';
import { enterFault, openEntryFor } from '../shift/fault-book';
import { dispute, handOver, isOnDuty, takeOver } from '../shift/handover';
import { isTrainRow, note, remark } from '../shift/log';
import { plain } from '../shift/wordings';
import { equipmentFor } from './site-commands';
import type { Args, TrafficCommand } from './spec';
import { signOffLateEntry } from '../shift/site-work';

const MAX_SURNAME_LENGTH = 30;
const NOBODY = { id: '' };

const stationFor = ({ layout }: Traffic, { on }: Args) =>
  toList(on ?? []).map((name) => resolveElement(layout, name).station)[0];

/** By its id, or a train's latest, or else the latest written across the columns that lacks something. */
function rowFor(world: Traffic, args: Args): LogRow | undefined {
  const station = stationFor(world, args);
  const rows = Object.values(world.traffic.log).filter((row) => !station || row.station === station.id);
  if (args.entry !== undefined) return rows.find(({ id }) => id === args.entry);
  if (args.train === undefined) return rows.findLast((row) => !isTrainRow(row) && row.owes.length > 0);
  const own = rows.filter((row) => isTrainRow(row) && row.train === args.train);
  return own.findLast(({ owes }) => owes.length > 0) ?? own.at(-1);
}

const faultEntry = (defect: boolean): TrafficCommand => ({
  obstacles(world, args) {
    const element = equipmentFor(world, args);
    const open = openEntryFor(world, element);
    // A defect may turn out to be a failure.
    return when(open && (defect || !open.defect), 'alreadyEntered', element);
  },
  apply(run, args) {
    const element = equipmentFor(run, args);
    enterFault(run, element, defect, args.text);
    if (!defect) signOffLateEntry(run, element);
  },
});

const offered = ({ traffic: { shift } }: Traffic) => (shift.handover?.phase === 'offered' ? shift.handover : undefined);

export const bookCommands = {
  logRemark: {
    obstacles(world, args) {
      if (!hasDuties(world)) return [obstacle('noLog', NOBODY)];
      const namesRow = (args.entry ?? args.train) !== undefined;
      return [
        ...when(required(args.text, 'text').trim() === '', 'emptyRemark', NOBODY),
        ...when(namesRow && !rowFor(world, args), 'noSuchRow', { id: String(args.entry ?? args.train) }),
      ];
    },
    apply(run, args) {
      const [row, text] = [rowFor(run, args), plain(args.text?.trim() ?? '')];
      if (!row) return void note(run, stationFor(run, args) ?? run.layout.stations[0], text);
      row.owes = [];
      remark(run, row, text);
    },
  },
  enterFault: faultEntry(false),
  enterDefect: faultEntry(true),
  disputeHandover: {
    obstacles: (world, { entry }) => when(!offered(world)?.items[required(entry, 'entry') - 1], 'noHandover', NOBODY),
    apply(run, { entry = 0 }) {
      const handover = offered(run);
      if (handover) dispute(run, handover, entry - 1);
    },
  },
  takeOver: {
    obstacles: (world) => when(!offered(world), 'noHandover', NOBODY),
    apply(run, { text = '' }) {
      const handover = offered(run);
      if (handover) takeOver(run, handover, text.trim().slice(0, MAX_SURNAME_LENGTH));
    },
  },
  handOver: {
    obstacles: (world) => when(!isOnDuty(world), 'notOnDuty', NOBODY),
    apply(run) {
      const { handover } = run.traffic.shift;
      if (handover) handOver(run, handover);
    },
  },
} satisfies Record<string, TrafficCommand>;
