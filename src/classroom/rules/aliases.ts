/** A shared line's state names its people by id, so that a deleted trainee's name is in no recording. */
import type { TraineeRow } from '../store/tables';

export const aliasOf = (trainee: string): string => `⟦${trainee}⟧`;

export const traineeOf = (alias: string): string => alias.slice(1, -1);

export const withNames = (json: string, trainees: Pick<TraineeRow, 'id' | 'name'>[]): string =>
  json.replace(/⟦([\da-f]{16})⟧/g, (_, id) =>
    JSON.stringify(trainees.find((trainee) => trainee.id === id)?.name ?? '…').slice(1, -1),
  );
