import { House } from 'lucide-react';
import { link } from '../app/address';
import { useT } from '../app/preferences';

export function HomeLink() {
  const t = useT();
  return (
    <a className="button icon subtle" href={link()} aria-label={t('app.home')} title={t('app.home')}>
      <House size={16} aria-hidden />
    </a>
  );
}
