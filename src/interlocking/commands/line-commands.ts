import { lineEndOf } from '../../station/lines';
import { opposite, type Element, type LineEnd } from '../../station/model';
import { lineHazards, trainsShownOn } from '../hazards';
import { lineState, sectionState, type Interlocking } from '../interlocking';
import { lineChanged, turningObstacles, turnLine } from '../line-block';
import { obstacle, when } from '../obstacle';
import { noticesOn } from '../route-conditions';
import { command } from './spec';

/** A line track is commanded on its arrow or on any of its sections. */
const lineEnd = (element: Element) =>
  element.kind === 'lineEnd' ? element : element.kind === 'section' ? lineEndOf(element) : undefined;

const consentEnd = (element: Element) => (lineEnd(element)?.line.block === 'telephone' ? undefined : lineEnd(element));

const holdsDirection = (il: Interlocking, end: LineEnd) => lineState(il, end.line).direction === end.departure;
const faultedSections = (il: Interlocking, { line }: LineEnd) =>
  line.sections.filter((s) => sectionState(il, s).blockFault);

const departureBan = (banned: boolean) =>
  command<LineEnd>({
    target: lineEnd,
    risky: !banned,
    obstacles: (il, end) =>
      when(lineState(il, end.line).banned[end.departure] === banned, banned ? 'alreadySo' : 'notSo', end),
    warnings: (il, { line }) => (banned ? [] : [...lineHazards(il, line), ...noticesOn(il, line.sections, [])]),
    apply(run, { line, departure }) {
      lineState(run, line).banned[departure] = banned;
      lineChanged(run, line);
    },
  });

export const lineCommands = {
  ZTS: command<LineEnd>({
    target: consentEnd,
    obstacles: (il, end) => [
      ...when(holdsDirection(il, end), 'directionHeld', end),
      ...when(lineState(il, end.line).requested, 'alreadySo', end),
      ...turningObstacles(il, end.line),
    ],
    apply(run, { line, departure }) {
      lineState(run, line).requested = departure;
      lineChanged(run, line);
    },
  }),
  'ZTS<': command<LineEnd>({
    target: consentEnd,
    obstacles: (il, end) => when(lineState(il, end.line).requested !== end.departure, 'notSo', end),
    apply(run, { line }) {
      lineState(run, line).requested = null;
      lineChanged(run, line);
    },
  }),
  UTS: command<LineEnd>({
    target: consentEnd,
    obstacles: (il, end) => [
      ...when(!holdsDirection(il, end), 'directionNotHeld', end),
      ...turningObstacles(il, end.line),
    ],
    apply: (run, { line, departure }) => turnLine(run, line, opposite(departure)),
  }),
  'ZAK>': departureBan(true),
  'ZAK<': departureBan(false),
  RBP: command<LineEnd>({
    target: lineEnd,
    risky: true,
    obstacles: (il, end) => when(faultedSections(il, end).length === 0, 'noBlockFault', end),
    warnings: (il, end) => [
      ...faultedSections(il, end).map((section) => obstacle('checkTrackFirst', section)),
      ...trainsShownOn(il, faultedSections(il, end)),
    ],
    apply(run, end) {
      for (const section of faultedSections(run, end)) sectionState(run, section).blockFault = false;
      lineChanged(run, end.line);
    },
  }),
};
