import { useMemo, useState } from 'react';
import { formatTable, TABLE_FORMATS, tableCells, tableHead } from '../../display/table-formats';
import { safeFileName } from '../../files/file-name';
import { tablePlans, tableRow } from '../../station/locking-table';
import { useLanguage, useT } from '../app/preferences';
import { useDesk } from '../desk/store';
import { download } from '../parts/download';
import { Entry } from '../parts/fields';
import { Table } from '../parts/Table';
import { useRun } from '../run/hooks';

const MAX_SHOWN_ROWS = 500;

export default function TablePanel() {
  const t = useT();
  const language = useLanguage();
  const { layout } = useRun().replica.world;
  const preview = useDesk((desk) => desk.preview);
  const [filter, setFilter] = useState('');
  const matching = useMemo(() => {
    const words = filter.toLowerCase().split(' ').filter(Boolean);
    return tablePlans(layout).filter(({ kind, from, target }) =>
      words.every((word) => `${kind} ${from.id} ${target.id}`.toLowerCase().includes(word)),
    );
  }, [layout, filter]);
  const shown = useMemo(
    () => matching.slice(0, MAX_SHOWN_ROWS).map((plan) => ({ plan, cells: tableCells(tableRow(plan)) })),
    [matching],
  );
  const rows = shown.map(({ plan, cells: [kind, ...cells] }) => ({
    key: plan.id,
    className: plan === preview ? 'picked' : undefined,
    onClick: () => useDesk.setState({ preview: plan === preview ? undefined : plan }),
    cells: [
      <button key="pick" aria-pressed={plan === preview} aria-label={`${kind} ${plan.from.id} → ${plan.target.id}`}>
        {kind}
      </button>,
      ...cells,
    ],
  }));
  return (
    <>
      <div className="row">
        <Entry
          label={t('table.filter')}
          type="search"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <span className="quiet">{t('table.count', { shown: shown.length, total: layout.plans.size })}</span>
        {TABLE_FORMATS.map((format) => (
          <button
            key={format}
            onClick={() =>
              download(
                safeFileName(t('table.title', { name: layout.name }), format),
                formatTable(layout, format, language),
              )
            }
          >
            {t('app.saveAs', { format: format.toUpperCase() })}
          </button>
        ))}
      </div>
      <div className="locking-table">
        <Table label={t('panel.table')} head={tableHead(t)} rows={rows} />
      </div>
    </>
  );
}
