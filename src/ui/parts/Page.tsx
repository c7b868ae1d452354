import { useEffect, useState, type ReactNode } from 'react';
import { link } from '../app/address';
import { lazyPart } from '../app/lazy-part';
import { useT } from '../app/preferences';
import { UpdateOffer } from '../app/UpdateOffer';
import '../styles/pages.css';
import { LanguageSwitch } from './LanguageSwitch';

const Help = lazyPart(() => import('../help/Help'));

interface Props {
  title: string;
  wide?: boolean;
  children: ReactNode;
  tools?: ReactNode;
}

export function Page({ title, wide, children, tools }: Props) {
  const t = useT();
  const [helping, setHelping] = useState(false);
  useEffect(() => void (document.title = title), [title]);
  return (
    <>
      <header className="site-bar">
        <a className="brand" href={link()} aria-label={t('app.home')}>
          <img src="./icon.svg" alt="" />
          JOP
        </a>
        <span className="grow" />
        <UpdateOffer />
        <button className="subtle" onClick={() => setHelping(true)}>
          {t('help.title')}
        </button>
        <LanguageSwitch />
      </header>
      <main className={wide ? 'page wide' : 'page'}>
        <header className="row">
          <h1>{title}</h1>
          {tools}
        </header>
        {children}
        {helping && <Help onClose={() => setHelping(false)} />}
      </main>
    </>
  );
}
