import { Link } from 'lucide-react';
import { useState } from 'react';
import { useT } from '../app/preferences';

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
