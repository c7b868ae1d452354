import type { Reasoning } from '../../display/explain';
import { useT } from '../app/preferences';

export function Reasons({ reasons }: { reasons: Reasoning[] }) {
  const t = useT();
  return (
    <ul className="reasons">
      {reasons.map(({ text, source, subordinate }, index) => (
        <li key={index} className={subordinate ? 'subordinate' : undefined}>
          {t(text)} {source && <cite>({t(source)})</cite>}
        </li>
      ))}
    </ul>
  );
}
