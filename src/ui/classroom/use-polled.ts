import { useEffect, useState } from 'react';

/** Fetches once, or again and again. While fetching fails, the last value stays. `fetch` must keep its identity. */
export function usePolled<T>(fetch: (last?: T) => Promise<T>, everyMs?: number) {
  const [state, setState] = useState<{ value?: T; error?: unknown }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let [isWanted, timer, last]: [boolean, number?, T?] = [true];
    const poll = async () => {
      const next = await fetch(last).then(
        (value) => ({ value: (last = value), error: undefined }),
        (error: unknown) => ({ error }),
      );
      if (!isWanted) return;
      setState((before) => ({ ...before, ...next }));
      if (everyMs) timer = window.setTimeout(() => void poll(), everyMs);
    };
    void poll();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [fetch, everyMs, round]);
  return { ...state, refresh: () => setRound((count) => count + 1) };
}
