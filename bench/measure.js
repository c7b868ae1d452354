export function timed(action) {
  const startedMs = performance.now();
  action();
  return performance.now() - startedMs;
}

export const middleOf = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
export const median = (count, measure) => middleOf(Array.from({ length: count }, measure));

/** Needs `--expose-gc`. */
export function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
