import type { MouseEvent } from 'react';

/** For a button that gives way to another: the second click of a double click would hit whichever has moved up. */
export const onSingleClick =
  (action: () => unknown) =>
  ({ detail }: MouseEvent): void =>
    void (detail < 2 && action());
