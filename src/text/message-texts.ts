import type { Texts } from './texts';

export const messageTexts = {
  // The KO and PCN letter prescribes this text, so English only adds to it.
  'message.mismatch': [
    '{{element}} - Nesoulad PCN a KO.',
    '{{element}} - Nesoulad PCN a KO. (Axle counter and track circuit disagree.)',
  ],
  'message.supervisionLost': ['{{element}} - Ztráta dohledu výhybky.', '{{element}} - Points have lost supervision.'],
  'message.lossOfShunt': ['{{element}} - Ztráta šuntu.', '{{element}} - Loss of shunt.'],
  'message.blockFault': ['{{element}} - Porucha blokové podmínky.', '{{element}} - Block fault.'],
  'message.blockFailed': ['{{element}} - Porucha traťového zabezpečovacího zařízení.', '{{element}} - Block failure.'],
  'message.consentFailed': ['{{element}} - Porucha traťového souhlasu.', '{{element}} - Line consent failure.'],
  'message.signalFailed': ['{{element}} - Porucha návěstidla.', '{{element}} - Signal failure.'],
  'message.crossingFailed': ['{{element}} - Porucha přejezdu.', '{{element}} - Level crossing failure.'],
  'message.communicationLost': ['{{element}} - Ztráta komunikace.', '{{element}} - Communication lost.'],
  'message.occupiedDuringRc': [
    '{{element}} - Porucha: obsazení úseku při rušení cesty.',
    '{{element}} - Fault: occupied while its route was being cancelled.',
  ],
} as const satisfies Texts;
