/** Table D.1 of Z8 part IV, with the values of newer lines, and the 2024 life of an authority. */
export const DEFAULT_ETCS_VALUES = {
  authorityLifeS: 40,
  shuntingKmh: 40,
  overrideKmh: 40,
  staffResponsibleKmh: 40,
  onSightKmh: 100,
  unfittedKmh: 100,
  pastBlockSignalKmh: 40,
  overrideDistanceM: 350,
  overrideTimeS: 100,
  crossingTextM: 500,
  signalTextM: 500,
  trackAheadFreeM: 500,
};

export type EtcsValues = typeof DEFAULT_ETCS_VALUES;

/** Z8 IV 4.8.2.1.6: a stop for one train, for one station or for the whole RBC, and the revoking of a stop. */
export const STOP_COMMANDS = ['train', 'station', 'rbc', 'revoke'] as const;
export type StopCommand = (typeof STOP_COMMANDS)[number];
