import type { MouseEventHandler, ReactNode } from 'react';

/** A `cut` column ends in an ellipsis. So do the others, and they also go: `spare` first, and then `minor`. */
export type Yielding = 'cut' | 'spare' | 'minor' | undefined;

interface Props {
  label: string;
  head: string[];
  rows: { key: string | number; cells: ReactNode[]; className?: string; onClick?: MouseEventHandler }[];
  empty?: string;
  /** Only the last column, of buttons, wraps. */
  oneLine?: boolean;
  /** For each column of such a table, how it gives way when there is little room. */
  yields?: Yielding[];
}

/** A table that scrolls by itself, by keyboard too. */
export function Table({ label, head, rows, empty, oneLine, yields = [] }: Props) {
  if (rows.length === 0 && empty) return <p className="empty">{empty}</p>;
  return (
    <div className={oneLine ? 'table one-line' : 'table'} role="group" aria-label={label} tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {head.map((text, column) => (
              <th key={text} scope="col" data-yields={yields[column]}>
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, cells, ...rest }) => (
            <tr key={key} {...rest}>
              {cells.map((cell, column) => (
                <td
                  key={column}
                  data-yields={yields[column]}
                  title={oneLine && typeof cell === 'string' ? cell : undefined}
                >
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
