import { useDesk } from '../desk/store';
import { currentRun } from './store';

/**
 * A second try at a module that could not be fetched. Chromium remembers such a failure for as long as the page lives,
 * so the module is asked for under another address. If one of its imports failed too, only a reload helps; that is
 * done when the server answers again and the run is safely stored, and it opens the same panel.
 */
export async function loadAgain<Module>(load: () => Promise<Module>): Promise<Module> {
  for (const link of document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]'))
    if (!hasRules(link)) link.replaceWith(link.cloneNode());
  try {
    return await load();
  } catch (error) {
    const [address] = /http\S+\.js/.exec(String(error)) ?? [];
    if (!address) throw error;
    const isBack = (await fetch(address)).ok;
    return (import(/* @vite-ignore */ `${address}?${Date.now()}`) as Promise<Module>).catch(() => {
      if (isBack && !currentRun()?.status.getState().storageError) reloadWithPanel();
      throw error;
    });
  }
}

function reloadWithPanel(): void {
  const url = new URL(location.href);
  const { panel } = useDesk.getState();
  if (panel) url.searchParams.set('panel', panel);
  history.replaceState(null, '', url);
  location.reload();
}

function hasRules({ sheet }: HTMLLinkElement): boolean {
  try {
    return sheet !== null && sheet.cssRules.length > 0;
  } catch {
    // The sheet of a failed request may not be read.
    return false;
  }
}
