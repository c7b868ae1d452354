import { chooseLanguage, useLanguage } from '../app/preferences';

export function LanguageSwitch() {
  const other = useLanguage() === 'cs' ? 'en' : 'cs';
  return (
    <button type="button" className="subtle" lang={other} onClick={() => chooseLanguage(other)}>
      {other === 'cs' ? 'Česky' : 'English'}
    </button>
  );
}
