import { commandTexts } from './command-texts';
import { deskTexts } from './desk-texts';
import { fileTexts } from './file-texts';
import { helpTexts } from './help-texts';
import { messageTexts } from './message-texts';
import { obstacleTexts } from './obstacle-texts';
import { pageTexts } from './page-texts';
import { statusTexts } from './status-texts';
import { tableTexts } from './table-texts';
import { whyTexts } from './why-texts';

export const catalogue = {
  ...commandTexts,
  ...deskTexts,
  ...fileTexts,
  ...helpTexts,
  ...messageTexts,
  ...obstacleTexts,
  ...pageTexts,
  ...statusTexts,
  ...tableTexts,
  ...whyTexts,
};

export type TextKey = keyof typeof catalogue;
