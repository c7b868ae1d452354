import { workedStations } from '../../display/message-list';
import type { Station } from '../../station/model';
import { useRunStatus, useWorld } from '../run/hooks';

export function useWorkedStations(): Station[] {
  return workedStations(
    useWorld(),
    useRunStatus((status) => status.rights.stations),
  );
}
