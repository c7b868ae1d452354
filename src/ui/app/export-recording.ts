import { lightFormat } from 'date-fns';
import { safeFileName } from '../../files/file-name';
import type { Translate } from '../../text/translate';
import { titleOf } from '../../training/exercise';
import { finalState, type Recording } from '../../training/recording';
import { writeRecording } from '../../training/recording-format';
import { download } from '../parts/download';

const MAX_PART_LENGTH = 30;

/** Loads nothing more, since it is the way out when something else has failed. */
export function exportRecording(recording: Recording, t: Translate): void {
  const { trainee } = finalState(recording).training.lesson;
  const parts = [trainee, t(titleOf(recording.setup))].map((part) => part.slice(0, MAX_PART_LENGTH));
  // The real time, since a whole class has the same exercise on the same simulated day.
  const name = [...parts, lightFormat(new Date(), 'yyyy-MM-dd HHmmss')].join(' ');
  download(safeFileName(name, 'recording.json'), writeRecording(recording));
}
