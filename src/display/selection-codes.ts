/** KC and VB belong to the workstation: they only complete a command that was started elsewhere. */
export const SELECTION_CODES = ['KC', 'VB'] as const;
