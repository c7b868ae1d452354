import type { Detector, Device, Points, Section } from '../../station/model';
import { trainsShownOn } from '../hazards';
import {
  detectorState,
  deviceState,
  isEmergency,
  isOccupied,
  pointsState,
  routeLocking,
  planOf,
  routesAround,
  sectionState,
} from '../interlocking';
import type { Interlocking } from '../interlocking';
import { obstacle, when, type Obstacle } from '../obstacle';
import type { Notes } from '../state';
import { placeNumber, takeNumber, TRAIN_NUMBER } from '../train-numbers';
import { command, on } from './spec';

export function markingObstacles(il: Interlocking, section: Section): Obstacle[] {
  const route = routeLocking(il, section);
  return [
    ...when(!route, 'notLocked', section),
    ...when(route && isEmergency(route), 'emergencyRoute', section),
    ...when(sectionState(il, section).nuzDueMs !== null, 'nuzRunning', section),
  ];
}

/** Clauses 3.1 and 3.2 of the KO and PCN letter. */
function resetObstacles(il: Interlocking, counter: Section | Detector): Obstacle[] {
  const { occupied, lastAxleOutward } =
    counter.kind === 'section' ? sectionState(il, counter) : detectorState(il, counter);
  const sections = counter.kind === 'section' ? [counter] : counter.over;
  const occupiedCircuits = sections.flatMap((section) => [
    ...(section.detection === 'KO' && isOccupied(il, section) ? [section] : []),
    ...section.supplementary.filter((detector) => detector.type === 'KO' && detectorState(il, detector).occupied),
  ]);
  return [
    ...when(!occupied, 'counterFree', counter),
    ...when(occupied && !lastAxleOutward, 'lastAxleInward', counter),
    ...occupiedCircuits.map((circuit) => obstacle('circuitOccupied', circuit)),
  ];
}

export const notesOf = (il: Interlocking, element: Section | Points | Device): Partial<Notes> =>
  element.kind === 'section'
    ? sectionState(il, element)
    : element.kind === 'points'
      ? pointsState(il, element)
      : deviceState(il, element);

/** An empty text takes the note away. */
const note = (kind: keyof Notes) =>
  command<Section | Points | Device>({
    target: kind === 'label' ? on('section', 'points', 'device') : on('section', 'points'),
    asks: 'note',
    obstacles: () => [],
    apply: (run, element, { text = '–' }) => void (notesOf(run, element)[kind] = text.trim() || null),
  });

const tractionPower = (off: boolean) =>
  command<Section>({
    target: on('section'),
    obstacles: (il, section) => when(sectionState(il, section).powerOff === off, off ? 'alreadySo' : 'notSo', section),
    apply: (run, section) => void (sectionState(run, section).powerOff = off),
  });

const lastNumber = (il: Interlocking, section: Section) => sectionState(il, section).trains.at(-1);
const needsNumber = (il: Interlocking, section: Section) => when(!lastNumber(il, section), 'noTrainNumber', section);

export const sectionCommands = {
  'NUZ>': command<Section>({
    target: on('section'),
    obstacles: (il, section) => [
      ...markingObstacles(il, section),
      ...when(sectionState(il, section).nuzMarked, 'alreadySo', section),
    ],
    apply: (run, section) => void (sectionState(run, section).nuzMarked = true),
  }),
  'NUZ<': command<Section>({
    target: on('section'),
    obstacles: (il, section) => when(!sectionState(il, section).nuzMarked, 'notSo', section),
    apply: (run, section) => void Object.assign(sectionState(run, section), { nuzMarked: false, nuzDueMs: null }),
  }),
  ZSKU: command<Section | Detector>({
    target(element) {
      if (element.kind === 'detector') return element.type === 'PCN' ? element : undefined;
      if (element.kind !== 'section') return undefined;
      // A counter whose symbol is the track number shares the track's menu (clause 4.5).
      return element.detection === 'PCN'
        ? element
        : element.supplementary.find(({ type, at }) => type === 'PCN' && !at);
    },
    risky: true,
    obstacles: resetObstacles,
    warnings: (il, counter) => [
      obstacle('checkTrackFirst', counter),
      ...trainsShownOn(il, counter.kind === 'section' ? [counter] : counter.over),
    ],
    apply(run, counter) {
      // Clause A.5: a reset proves nothing about where the train is.
      const routes = counter.kind === 'section' ? routesAround(run, counter.station) : [];
      for (const route of routes.filter(({ resetSections }) => !resetSections.includes(counter.id))) {
        route.resetSections.push(counter.id);
        run.changed(planOf(run, route).from);
      }
      run.resetCounter(counter);
    },
  }),
  RZS: command<Section>({
    target: on('section'),
    risky: true,
    obstacles: (il, section) => when(!sectionState(il, section).lossOfShunt, 'notSo', section),
    warnings: (il, section) => [obstacle('checkTrackFirst', section), ...trainsShownOn(il, [section])],
    apply: (run, section) => void (sectionState(run, section).lossOfShunt = false),
  }),
  STIT: note('label'),
  VYL: note('closure'),
  'NAP>': tractionPower(true),
  'NAP<': tractionPower(false),
  CV: command<Section>({
    target: on('section'),
    asks: 'number',
    obstacles: (_, section, { text }) =>
      when(text !== undefined && !TRAIN_NUMBER.test(text.trim()), 'badTrainNumber', section, text),
    apply(run, section, { text = '' }) {
      const old = lastNumber(run, section);
      if (old) takeNumber(run, section, old.number);
      placeNumber(run, section, { direction: null, ...old, number: text.trim() });
    },
  }),
  'CV>': command<Section>({
    target: on('section'),
    asks: 'section',
    obstacles: needsNumber,
    apply(run, section, { to = section }) {
      const train = lastNumber(run, section);
      if (!train) return;
      takeNumber(run, section, train.number);
      placeNumber(run, to, { number: train.number, direction: train.direction });
    },
  }),
  'CV<': command<Section>({
    target: on('section'),
    obstacles: needsNumber,
    apply: (run, section) => takeNumber(run, section, lastNumber(run, section)?.number ?? ''),
  }),
};
