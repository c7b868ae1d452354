import { pointsTruth, trackTruth } from '../field/state';
import { headSection } from '../field/train';
import { detectorState, pointsState, sectionState, stationState } from '../interlocking/interlocking';
import { tableOf } from '../interlocking/state';
import { stateOf, type State, type World } from '../simulation/world';
import type { Section } from '../station/model';
import { ofKind } from '../station/names';

/** The state that the relief would show if no detector, supervision or link could ever be wrong. */
export function truthOf(world: World): State {
  const { layout, field } = world;
  const elements = [...layout.elements.values()];
  const holdsVehicle = (section: Section) => trackTruth(world, section).occupants.length > 0;
  const trainsOn = (section: Section) =>
    Object.values(field.trains)
      .filter((train) => headSection(layout, train) === section)
      .map(({ number, direction }) => ({ number, direction }));
  const interlocking = {
    ...world.interlocking,
    sections: tableOf(ofKind(elements, 'section'), (section) => ({
      ...sectionState(world, section),
      occupied: holdsVehicle(section),
      lossOfShunt: false,
      trains: trainsOn(section),
    })),
    detectors: tableOf(ofKind(elements, 'detector'), (detector) => ({
      ...detectorState(world, detector),
      occupied: detector.over.some(holdsVehicle),
    })),
    points: tableOf(ofKind(elements, 'points'), (points) => {
      const { position, arrivesAtMs } = pointsTruth(world, points);
      return { ...pointsState(world, points), detected: arrivesAtMs === null ? position : null };
    }),
    stations: tableOf(layout.stations, (station) => ({ ...stationState(world, station), communicationLost: false })),
  };
  return { ...stateOf(world), interlocking };
}
