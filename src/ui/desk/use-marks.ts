import { useEffect, useId } from 'react';
import type { Mark } from '../../display/marks';
import { useDesk } from './store';

/** Draws the marks over the relief for as long as the component is shown. Memoise them. */
export function useReliefMarks(marks: Mark[]): void {
  const id = useId();
  useEffect(() => {
    useDesk.setState((desk) => ({ marks: { ...desk.marks, [id]: marks } }));
    return () =>
      useDesk.setState((desk) => ({
        marks: Object.fromEntries(Object.entries(desk.marks).filter(([key]) => key !== id)),
      }));
  }, [id, marks]);
}
