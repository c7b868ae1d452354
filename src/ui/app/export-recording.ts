import type { Translate } from '../../text/translate';
import { titleOf } from '../../training/exercise';
import type { Recording } from '../../training/recording';
import { writeRecording } from '../../training/recording-format';
import { safeFileName } from '../../files/file-name';
import { download } from '../parts/download';

/** Loads nothing more, since it is the way out when something else has failed. */
export function exportRecording(recording: Recording, t: Translate): void {
  download(
    safeFileName(`${t(titleOf(recording.setup))} ${recording.setup.date}`, 'recording.json'),
    writeRecording(recording),
  );
}
