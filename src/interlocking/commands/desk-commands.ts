import type { Section, Station } from '../../station/model';
import { ofKind } from '../../station/names';
import { accessObstacles, HANDOVER_MS, linkObstacles } from '../access';
import { showsCallOn } from '../aspects';
import { emergencyReleaseMs } from '../cancellation';
import { releaseHazards } from '../hazards';
import { isOccupied, routeLocking, routesOf, sectionState, stationState, type Interlocking } from '../interlocking';
import { deliverMessages, pendingMessages } from '../messages';
import { obstacle, when, type Obstacle } from '../obstacle';
import { dropSignal, faultRoute, putToStop } from '../signal-control';
import type { StackEntry } from '../state';
import { markingObstacles } from './section-commands';
import { command, on, type Arguments } from './spec';

/** The marked sections, and those that a scenario step marks and starts in one go. */
function sectionsToRelease(il: Interlocking, station: Station, { sections = [] }: Arguments): Section[] {
  const marked = ofKind(station.elements, 'section').filter((section) => {
    const { nuzMarked, nuzDueMs } = sectionState(il, section);
    return nuzMarked && nuzDueMs === null;
  });
  return [...new Set([...sections, ...marked])];
}

const working = (stacking: boolean) =>
  command<Station>({
    target: on('station'),
    access: 'operator',
    obstacles: (il, station) => when(il.interlocking.desk.stacking === stacking, 'alreadySo', station),
    apply: (run) => void (run.interlocking.desk.stacking = stacking),
  });

const automaticRouting = (automatic: boolean) =>
  command<Station>({
    target: on('station'),
    obstacles: (il, station) =>
      when(stationState(il, station).automatic === automatic, automatic ? 'alreadySo' : 'notSo', station),
    apply: (run, station) => void (stationState(run, station).automatic = automatic),
  });

/** `entry` counts from 1. */
const onStackEntry = (shift: number, change: (stack: StackEntry[], index: number) => void) =>
  command<Station>({
    target: on('station'),
    access: 'operator',
    asks: 'entry',
    obstacles({ interlocking: { desk } }, station, { entry = 0 }) {
      return when(!desk.stack[entry - 1] || !desk.stack[entry - 1 + shift], 'noSuchEntry', station);
    },
    apply: (run, _, { entry = 0 }) => change(run.interlocking.desk.stack, entry - 1),
  });

const moveEntry = (shift: number) =>
  onStackEntry(shift, (stack, index) => stack.splice(index + shift, 0, ...stack.splice(index, 1)));

export const deskCommands = {
  NUZ: command<Station>({
    target: on('station'),
    risky: true,
    obstacles: (il, station, args) => [
      ...(args.sections ?? []).flatMap((section) => [
        ...accessObstacles(il, section.station),
        ...markingObstacles(il, section),
      ]),
      ...when(sectionsToRelease(il, station, args).length === 0, 'nothingMarked', station),
    ],
    warnings(il, station, args) {
      const sections = sectionsToRelease(il, station, args);
      const routes = new Set(sections.flatMap((section) => routeLocking(il, section) ?? []));
      const isListed = ({ reason, element }: Obstacle) =>
        reason === 'occupied' && sections.some(({ id }) => id === element);
      return [
        ...sections.map((section) => obstacle(isOccupied(il, section) ? 'releaseOccupied' : 'release', section)),
        ...[...routes].flatMap((route) => releaseHazards(il, route)).filter((hazard) => !isListed(hazard)),
      ];
    },
    apply(run, station, args) {
      const sections = sectionsToRelease(run, station, args);
      for (const section of sections) {
        const route = routeLocking(run, section);
        const cause = obstacle('nuzStarted', section);
        if (route) dropSignal(run, route, cause);
        if (route) faultRoute(run, route, cause);
      }
      for (const section of sections) {
        Object.assign(sectionState(run, section), {
          nuzMarked: true,
          nuzDueMs: run.nowMs + emergencyReleaseMs(section.station),
        });
        const { releasing } = stationState(run, section.station);
        if (!releasing.includes(section.id)) releasing.push(section.id);
        run.changed(section);
      }
    },
  }),
  VZ: working(true),
  PV: working(false),
  'ASC>': automaticRouting(true),
  'ASC<': automaticRouting(false),
  stackUp: moveEntry(-1),
  stackDown: moveEntry(1),
  stackDelete: onStackEntry(0, (stack, index) => stack.splice(index, 1)),
  acknowledge: command<Station>({
    target: on('station'),
    access: 'anyone',
    asks: 'entry',
    obstacles: (il, station) => when(pendingMessages(il).length === 0, 'noMessage', station),
    apply(run) {
      const [oldest] = pendingMessages(run);
      if (oldest) oldest.acknowledged = true;
    },
  }),
  PRED: command<Station>({
    target: on('station'),
    obstacles: () => [],
    apply(run, station) {
      Object.assign(stationState(run, station), { control: 'handingOver', handedOverAtMs: run.nowMs + HANDOVER_MS });
      // Only the one who confirmed a call-on knows on what it rests.
      for (const route of routesOf(run, station))
        if (showsCallOn(route) || route.callOnWanted) putToStop(run, route, 'PRED');
    },
  }),
  PREV: command<Station>({
    target: on('station'),
    access: 'operator',
    obstacles: (il, station) => [
      ...linkObstacles(il, station),
      ...when(stationState(il, station).control === 'here', 'alreadySo', station),
    ],
    apply(run, station) {
      stationState(run, station).control = 'here';
      deliverMessages(run);
    },
  }),
  PRIH: command<Station>({
    target: on('station'),
    access: 'anyone',
    asks: 'login',
    obstacles: (il, station) => when(il.interlocking.desk.operator, 'alreadySo', station),
    apply(run, _, { text = '', permission = 'B' }) {
      run.interlocking.desk.operator = { name: text.trim(), permission };
      deliverMessages(run);
    },
  }),
  ODHL: command<Station>({
    target: on('station'),
    access: 'anyone',
    obstacles: (il, station) => when(!il.interlocking.desk.operator, 'notLoggedIn', station),
    apply: (run) => void (run.interlocking.desk.operator = null),
  }),
  STAV: command({ target: (element) => element, access: 'anyone', obstacles: () => [], apply: () => undefined }),
};
