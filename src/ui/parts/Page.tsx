import { Link } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { link } from '../app/address';
import { lazyPart } from '../app/lazy-part';
import { useT } from '../app/preferences';
import { UpdateOffer } from '../app/UpdateOffer';
import { LanguageSwitch } from './fields';
import '../styles/pages.css';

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

/** Without `href`, the page's own address. The link must be in view too, for where the clipboard is not to be had. */
export function CopyLink({ href }: { href?: string }) {
  const t = useT();
  const [copied, setCopied] = useState('');
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(href ?? location.href);
      setCopied(t('app.copied'));
    } catch {
      setCopied(t(href ? 'app.copyByHand' : 'app.notCopied'));
    }
  };
  return (
    <>
      <button type="button" onClick={() => void copy()} onBlur={() => setCopied('')}>
        <Link size={14} aria-hidden />
        {t('app.copyLink')}
      </button>
      <span role="status" className="quiet">
        {copied}
      </span>
    </>
  );
}
