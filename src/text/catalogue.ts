import { commandTexts } from './command-texts';
import { deskTexts } from './desk-texts';
import { figureTexts } from './figure-texts';
import { fileTexts } from './file-texts';
import { helpTexts } from './help-texts';
import { messageTexts } from './message-texts';
import { obstacleTexts } from './obstacle-texts';
import { pageTexts } from './page-texts';
import { radioTexts } from './radio-texts';
import { statusTexts } from './status-texts';
import { tableTexts } from './table-texts';
import { trainTexts } from './train-texts';
import { trainingTexts } from './training-texts';
import { whyTexts } from './why-texts';

export const catalogue = {
  ...commandTexts,
  ...deskTexts,
  ...figureTexts,
  ...fileTexts,
  ...helpTexts,
  ...messageTexts,
  ...obstacleTexts,
  ...pageTexts,
  ...radioTexts,
  ...statusTexts,
  ...tableTexts,
  ...trainTexts,
  ...trainingTexts,
  ...whyTexts,
};

export type TextKey = keyof typeof catalogue;
