/** Nothing is shown for work that is over at once; a log gets a line now and then, and a terminal one that changes. */
const QUIET_MS = 1000;
const EVERY_MS = process.stderr.isTTY ? 200 : 2000;

/** Gives a function that tells standard error what share of the work is done. */
export function showProgress(label: string): (share: number, detail?: string) => void {
  let nextMs = Date.now() + QUIET_MS;
  return (share, detail = '') => {
    if (Date.now() < nextMs) return;
    nextMs = Date.now() + EVERY_MS;
    const line = `${label}: ${Math.floor(100 * share)} % ${detail}`.trimEnd();
    process.stderr.write(process.stderr.isTTY ? `${line}\x1b[K\r` : `${line}\n`);
  };
}
