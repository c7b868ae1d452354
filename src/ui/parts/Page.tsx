import { useEffect, useState, type ReactNode } from 'react';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { LanguageSwitch } from './fields';

export function Page({
  title,
  wide,
  children,
  tools,
}: {
  title: string;
  wide?: boolean;
  children: ReactNode;
  tools?: ReactNode;
}) {
  const t = useT();
  useEffect(() => void (document.title = title), [title]);
  return (
    <main className={wide ? 'page wide' : 'page'}>
      <header className="row">
        <h1>{title}</h1>
        {tools}
        {title !== t('app.name') && <a href={link()}>{t('app.home')}</a>}
        <LanguageSwitch />
      </header>
      {children}
    </main>
  );
}

/** The address bar always holds the link too, for where the clipboard is not to be had. */
export function CopyLink() {
  const t = useT();
  const [copied, setCopied] = useState('');
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(location.href);
      setCopied(t('app.copied'));
    } catch {
      setCopied(t('app.notCopied'));
    }
  };
  return (
    <>
      <button onClick={() => void copy()} onBlur={() => setCopied('')}>
        {t('app.copyLink')}
      </button>
      <span role="status" className="quiet">
        {copied}
      </span>
    </>
  );
}
