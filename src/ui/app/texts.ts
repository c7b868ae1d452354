import { create } from 'zustand';
import { frameTexts } from '../../text/frame-texts';
import { translatorsOf } from '../../text/translator';

/** The relief needs almost no text, so the catalogue comes with the first part that is loaded after it. */
export const useTexts = create(() => translatorsOf(frameTexts, () => ''));

export async function loadTexts(): Promise<void> {
  const { translators } = await import('../../text/translate');
  useTexts.setState(translators, true);
}
