import { RefreshCw } from 'lucide-react';
import { useEffect } from 'react';
import { create } from 'zustand';
import { useT } from './preferences';

const CHECK_EVERY_MS = 3_600_000;

/** A newer release that has been fetched: its service worker, which may already have been let in by another window. */
const useUpdate = create<{ worker?: ServiceWorker }>(() => ({}));

let watching: Promise<void> | undefined;

/** A new service worker waits, and the old one keeps serving the old files, until the user agrees or closes every window. */
async function watchForUpdates(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const offer = () =>
    registration.waiting && navigator.serviceWorker.controller && useUpdate.setState({ worker: registration.waiting });
  const follow = () => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', follow);
  follow();
  offer();
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
}

function accept(worker: ServiceWorker): void {
  if (worker.state !== 'installed') return location.reload();
  worker.addEventListener('statechange', () => worker.state !== 'activating' && location.reload());
  worker.postMessage({ type: 'SKIP_WAITING' });
}

/** It also makes the page work offline, from the moment when it is first shown. */
export function UpdateOffer() {
  const t = useT();
  const worker = useUpdate((update) => update.worker);
  useEffect(() => {
    // Plain HTTP has no service workers, and the classroom's server offers none.
    if (import.meta.env.PROD) watching ??= watchForUpdates().catch(() => undefined);
  }, []);
  if (!worker) return null;
  return (
    <button className="attention" title={t('update.explain')} onClick={() => accept(worker)}>
      <RefreshCw size={14} aria-hidden />
      {t('update.offer')}
    </button>
  );
}
