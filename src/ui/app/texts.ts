import { create } from 'zustand';
import { frameTexts } from '../../text/frame-texts';
import { translatorsOf } from '../../text/translator';
import { loadAgain } from './load-again';

/** The relief needs almost no text, so the catalogue comes with the first part that is loaded after it. */
export const useTexts = create(() => translatorsOf(frameTexts, () => ''));

export async function loadTexts(again = false): Promise<void> {
  const load = () => import('../../text/translate');
  const { translators } = await (again ? loadAgain(load) : load());
  useTexts.setState(translators, true);
}
