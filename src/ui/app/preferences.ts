import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { Language } from '../../text/phrase';
import type { Translate } from '../../text/translator';
import { forgivingStorage } from './forgiving-storage';
import { useTexts } from './texts';

interface Preferences {
  language: Language;
  showNames: boolean;
  showAspects: boolean;
  sound: boolean;
  trainee: string;
  /** Of the panes that the user has resized, in pixels. */
  sizes: Partial<Record<string, number>>;
}

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({ language: 'cs', showNames: true, showAspects: false, sound: true, trainee: '', sizes: {} }),
    {
      name: 'jop-preferences',
      version: 1,
      storage: createJSONStorage(() => forgivingStorage),
    },
  ),
);

const asLanguage = (value: unknown): Language | undefined => (value === 'cs' || value === 'en' ? value : undefined);

/** `?lang=` speaks for this window only, and leaves the stored preference alone. */
const useAddressLanguage = create(() => ({ language: asLanguage(new URLSearchParams(location.search).get('lang')) }));

export const addressLanguage = (): Language | undefined => useAddressLanguage.getState().language;

export function useLanguage(): Language {
  const stored = usePreferences(({ language }) => language);
  return useAddressLanguage(({ language }) => language) ?? asLanguage(stored) ?? 'cs';
}

export function chooseLanguage(language: Language): void {
  usePreferences.setState({ language });
  if (!addressLanguage()) return;
  useAddressLanguage.setState({ language });
  const url = new URL(location.href);
  url.searchParams.set('lang', language);
  history.replaceState(null, '', url);
}

export const useT = (): Translate => useTexts()[useLanguage()];
