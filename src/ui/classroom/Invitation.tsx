import { useMemo } from 'react';
import { encode } from 'uqr';
import { useT } from '../app/preferences';
import { CopyLink } from '../parts/CopyLink';
import { serverBase } from './memory';
import { useTeaching } from './teaching';

const QUIET_ZONE = 4;

/** The class's code, link and QR code, large enough for a projector. */
export function Invitation() {
  const t = useT();
  const { code } = useTeaching();
  const href = `${serverBase()}?join=${code}`;
  const { data, size } = useMemo(() => encode(href, { border: QUIET_ZONE }), [href]);
  const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : []))).join('');
  return (
    <div className="invitation">
      <svg role="img" aria-label={t('hall.qr')} viewBox={`0 0 ${size} ${size}`}>
        <path d={squares} />
      </svg>
      <div className="stacked">
        <p className="lead">{t('hall.inviteHelp', { address: serverBase() })}</p>
        <p className="code huge">{code}</p>
        <p className="row">
          <a href={href} target="_blank">
            {href}
          </a>
          <CopyLink href={href} />
        </p>
        {/^(127\.|localhost$|\[::1\])/.test(location.hostname) && <p className="note warn">{t('hall.loopback')}</p>}
      </div>
    </div>
  );
}
