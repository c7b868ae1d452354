import type { MouseEventHandler, ReactNode } from 'react';

interface Props {
  label: string;
  head: string[];
  rows: { key: string | number; cells: ReactNode[]; className?: string; onClick?: MouseEventHandler }[];
  empty?: string;
  /** No row wraps. The table scrolls sideways instead, and its last column stays in view. */
  oneLine?: boolean;
}

/** A table that scrolls by itself, by keyboard too. */
export function Table({ label, head, rows, empty, oneLine }: Props) {
  if (rows.length === 0 && empty) return <p className="empty">{empty}</p>;
  return (
    <div className={oneLine ? 'table one-line' : 'table'} role="group" aria-label={label} tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {head.map((text) => (
              <th key={text} scope="col">
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, cells, ...rest }) => (
            <tr key={key} {...rest}>
              {cells.map((cell, column) => (
                <td key={column} title={oneLine && typeof cell === 'string' ? cell : undefined}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
