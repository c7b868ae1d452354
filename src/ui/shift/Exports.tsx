import { Download, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { toCsv } from '../../files/export';
import { safeFileName } from '../../files/file-name';
import type { Station } from '../../station/model';
import type { Language } from '../../text/phrase';
import { useLanguage, useT } from '../app/preferences';
import { download, print } from '../parts/download';
import { useRun } from '../run/hooks';

export interface BookProps {
  station: Station;
  /** They stand at the start of the book's own row of controls. */
  tabs: ReactNode;
}

interface Props {
  name: string;
  station: Station;
  page: (title: string, language: Language) => string;
  sheet?: () => string[][];
}

export function Exports({ name, station, page, sheet }: Props) {
  const t = useT();
  const language = useLanguage();
  const title = `${name} ${station.name} ${useRun().replica.setup.date}`;
  return (
    <span className="exports">
      <button className="compact subtle" onClick={() => print(page(title, language))}>
        <Printer size={14} aria-hidden /> {t('books.print')}
      </button>
      {sheet && (
        <button className="compact subtle" onClick={() => download(safeFileName(title, 'csv'), toCsv(sheet()))}>
          <Download size={14} aria-hidden /> CSV
        </button>
      )}
    </span>
  );
}
