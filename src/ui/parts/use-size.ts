import { useEffect, useState, useSyncExternalStore, type RefObject } from 'react';

export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

function onRatioChange(listener: () => void): () => void {
  const listening = new AbortController();
  const watch = () =>
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      () => {
        watch();
        listener();
      },
      { once: true, signal: listening.signal },
    );
  watch();
  return () => listening.abort();
}

/** It changes with the browser's zoom, and when the window moves to another monitor. */
export const usePixelRatio = (): number => useSyncExternalStore(onRatioChange, () => devicePixelRatio);
