/** What the dispatcher's duties under D1 add to the state. The rules are in `office/shift/`. */
import type { Direction, ElementId, Position } from '../station/model';
import type { Phrase } from '../text/phrase';

/** One train over one line track, from the first word about it until it has been cleared back. */
export interface Movement {
  id: number;
  /** The number that is spoken. */
  train: string;
  /** Its number in the timetable, or else the one that it has. */
  key: string;
  line: ElementId;
  direction: Direction;
  /** The last thing said about it, and when. */
  word: 'none' | 'announced' | 'confirmed' | 'offered' | 'accepted' | 'refused';
  saidMs: number;
  /** The predicted departure, a whole minute. */
  timeMs: number;
  passes: boolean;
  /** What is wrong with what the simulated neighbour last said, or left unsaid. */
  flaw: 'wording' | 'number' | 'silence' | null;
  place: 'waiting' | 'onLine' | 'arrived';
  placeMs: number;
  /** It was seen to leave the station, and did not just appear on the line. */
  dispatched: boolean;
  lengthM: number;
  /** It is cleared back by telephone. */
  clearsBack: boolean;
  /** The driver has said that it is complete. */
  whole: boolean;
  /** Since when it stands at the entry signal, and whether the station in rear knows. */
  heldMs: number | null;
  heldReported: boolean;
  /** When the simulated neighbour next acts on it. */
  dueMs: number | null;
  /** Its rows in the logs of the two stations. */
  outRow: number | null;
  inRow: number | null;
}

export interface TelephoneBlock {
  /** Set where the equipment still clears back the trains of the other direction. */
  only: Direction | null;
}

/** What the log needs to know of a train in a station until it leaves. */
export interface Stay {
  station: ElementId;
  inRow: number | null;
  track: string | null;
  stood: boolean;
  /** Its last start, or when it passed the last main signal. */
  movedMs: number | null;
}

/** The upper half of a double row is the arrival, and the lower one the departure. */
export interface Half {
  acceptedMs: number | null;
  predictedMs: number | null;
  track: string | null;
  /** Only off the right track. */
  lineTrack: number | null;
  routeMs: number | null;
  atMs: number | null;
  lateMinutes: number | null;
  clearedMs: number | null;
  /** Cancelled; it stays legible. */
  struck: boolean;
}

/** What a person must add to a row. */
export type Owed = 'callOn' | 'delay' | 'cancelled' | 'telephone' | 'weather';

interface Row {
  id: number;
  atMs: number;
  station: ElementId;
  remarks: Phrase[];
  owes: Owed[];
}

export interface TrainRow extends Row {
  train: string;
  category: string;
  passenger: boolean;
  lengthM: number | null;
  passed: boolean;
  /** It ends here, or goes on under another number. */
  ends: boolean;
  /** The station that did not confirm the predicted departure. */
  unconfirmed: string | null;
  neighbourLeftMs: number | null;
  cameLateMinutes: number;
  in: Half;
  out: Half;
}

/** Written across the columns. */
export interface NoteRow extends Row {
  text: Phrase;
  red: boolean;
}

export type LogRow = TrainRow | NoteRow;

export interface FaultEntry {
  id: number;
  atMs: number;
  element: ElementId;
  /** A závada, which the operator can clear; otherwise a porucha. */
  defect: boolean;
  description: Phrase;
  text: string;
  by: string;
  reportedMs: number | null;
  cleared: { atMs: number; remedy: Phrase; by: string } | null;
}

export type Task = { element: ElementId; dueMs: number } & (
  { kind: 'travel' | 'mend' | 'unclamp' } | { kind: 'crank'; position: Position }
);

export interface HandoverItem {
  topic: 'vehicles' | 'closures' | 'labels' | 'faults' | 'lines' | 'counters';
  entries: Phrase[];
}

export interface Handover {
  phase: 'offered' | 'onDuty' | 'ended';
  from: string;
  to: string;
  atMs: number;
  items: HandoverItem[];
  /** The index of the item that is untrue. */
  wrong: number | null;
}

export interface ShiftState {
  surname: string;
  /** Who works each station, where several people share a run. */
  posts: Record<ElementId, string>;
  movements: Movement[];
  movementCount: number;
  telephone: Record<ElementId, TelephoneBlock>;
  /** Line tracks that are used in one direction only. */
  oneWay: Record<ElementId, Direction>;
  /** Lines on which the neighbour has been told to hold all trains. */
  holding: ElementId[];
  /** The lines under telephone block and the failed points that the control centre knows of. */
  toldControl: ElementId[];
  lastArrived: Record<ElementId, { train: string; direction: Direction }>;
  stays: Record<string, Stay>;
  tasks: Task[];
  /** How often each risky command has been given, by station. */
  counters: Record<ElementId, Record<string, number>>;
  handover: Handover | null;
  rowCount: number;
  faultCount: number;
  /** The entries of the fault book whose right side is empty. */
  openFaults: number[];
  /** Grows with every change to the log or the fault book, so that nobody need compare those. */
  written: number;
}

export const initialShift = (): ShiftState => ({
  surname: '',
  posts: {},
  movements: [],
  movementCount: 0,
  telephone: {},
  oneWay: {},
  holding: [],
  toldControl: [],
  lastArrived: {},
  stays: {},
  tasks: [],
  counters: {},
  handover: null,
  rowCount: 0,
  faultCount: 0,
  openFaults: [],
  written: 0,
});

/** A neighbour announces or offers a train this long before it comes. */
export const NOTICE_AHEAD_MS = 240_000;

export const SHIFT_CODES = [
  'announce',
  'confirmAnnouncement',
  'refuseTrain',
  'inviteOffer',
  'cancelDeparture',
  'demandWording',
  'askTrain',
  'askArrival',
  'askWhole',
  'clearBack',
  'lineOccupied',
  'reportHeld',
  'startTelephoneBlock',
  'endTelephoneBlock',
  'startOneWay',
  'endOneWay',
  'holdTrains',
  'releaseTrains',
  'tellLongerStop',
  'askToStay',
  'callMaintainer',
  'reportToControl',
  'crankPoints',
  'unclampPoints',
  'enterFault',
  'enterDefect',
  'logRemark',
  'disputeHandover',
  'takeOver',
  'handOver',
] as const;
