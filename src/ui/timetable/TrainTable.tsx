import { Copy, Trash2 } from 'lucide-react';
import { parsed } from '../../editing/checking';
import type { Layout } from '../../station/model';
import { ofKind } from '../../station/names';
import { shortTime, timetableTrainSchema, type TimetableTrain } from '../../timetable/schema';
import { timeIn } from '../../timetable/sheet/cells';
import { callAt, endNames, isStation, withCall, type Place } from '../../timetable/stops';
import { useT } from '../app/preferences';
import { IconButton } from '../parts/IconButton';
import { Typed } from '../parts/Typed';

interface Props {
  layout: Layout;
  places: Place[];
  /** Each with its index in the timetable. */
  rows: [number, TimetableTrain][];
  flaws: Map<number, string>;
  selected?: number;
  onSelect: (index: number) => void;
  onChange: (index: number, train: TimetableTrain | undefined) => void;
  onCopy: (index: number) => void;
}

const OWN_COLUMNS = [
  ['runs', 8],
  ['lengthM', 4],
  ['speedKmh', 4],
  ['becomes', 6],
] as const;
const callColumnsOf = (place: Place) =>
  isStation(place) ? (['track', 'arrive', 'depart'] as const) : (['arrive', 'depart'] as const);

/** As in a spreadsheet, 705 and 7.05 are 7:05. */
function timeFrom(text: string): string {
  const time = timeIn(text, false);
  return typeof time === 'object' ? shortTime(time.ms) : text;
}

function Row({
  layout,
  places,
  index,
  train,
  flaws,
  selected,
  onSelect,
  onChange,
  onCopy,
}: Props & { index: number; train: TimetableTrain }) {
  const t = useT();
  const take = (label: string, next: TimetableTrain) => {
    const outcome = parsed(JSON.stringify(next), timetableTrainSchema);
    const cause = outcome.ok ? undefined : outcome.problems[0]?.cause;
    return outcome.ok
      ? onChange(index, outcome.value)
      : cause && t({ ...cause, values: { ...cause.values, key: label } });
  };
  const cell = (
    label: string,
    value: string | number | undefined,
    size: number,
    next: (text?: string) => TimetableTrain,
    placeholder?: string,
  ) => (
    <td key={label}>
      <Typed
        aria-label={label}
        size={size}
        placeholder={placeholder}
        value={String(value ?? '')}
        onCommit={(text) => take(label, next(text || undefined))}
      />
    </td>
  );
  const choice = (
    label: string,
    value: string | undefined,
    none: string,
    names: string[],
    next: (name?: string) => TimetableTrain,
  ) => (
    <td key={label}>
      <select
        aria-label={label}
        value={value ?? ''}
        onChange={({ target }) => take(label, next(target.value || undefined))}
      >
        <option value="">{none}</option>
        {[...new Set([...names, ...(value ? [value] : [])])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </td>
  );
  const timeKey = (key: 'enters' | 'leaves') =>
    cell(t(`planner.${key}`), train[key], 5, (text) => ({ ...train, [key]: text && timeFrom(text) }));
  return (
    <>
      <tr className={index === selected ? 'picked' : undefined} onFocus={() => onSelect(index)}>
        {cell(t('column.number'), train.number, 6, (number = '') => ({ ...train, number }))}
        {cell(
          t('column.kind'),
          train.category,
          4,
          (category) => ({ ...train, category, kind: category ? undefined : train.kind }),
          train.kind,
        )}
        {choice(t('column.from'), train.from, t('planner.startsHere'), endNames(layout), (from) => ({
          ...train,
          from,
        }))}
        {choice(t('column.to'), train.to, t('planner.endsHere'), endNames(layout), (to) => ({ ...train, to }))}
        {timeKey('enters')}
        {places.flatMap((place) =>
          callColumnsOf(place).map((key) => {
            const [label, value] = [`${t(`column.${key}`)}: ${place.name}`, callAt(train, place)?.[key]];
            const tracks = isStation(place)
              ? ofKind(place.elements, 'section').flatMap(({ trackNumber, siding }) =>
                  siding ? [] : (trackNumber ?? []),
                )
              : [];
            const stops = key === 'arrive' && callAt(train, place)?.stops;
            return key === 'track'
              ? choice(label, value, '–', tracks, (track) => withCall(layout, train, place, { track }))
              : cell(
                  label,
                  value,
                  5,
                  (text) =>
                    withCall(layout, train, place, {
                      [key]: text && timeFrom(text),
                      ...(stops && { stops: undefined }),
                    }),
                  stops ? '•' : undefined,
                );
          }),
        )}
        {timeKey('leaves')}
        {OWN_COLUMNS.map(([key, size]) =>
          cell(t(`column.${key}`), train[key], size, (text) => ({
            ...train,
            [key]: text && (key === 'lengthM' || key === 'speedKmh') && Number.isFinite(+text) ? +text : text,
          })),
        )}
        <td>
          <input
            type="checkbox"
            aria-label={t('column.etcs')}
            checked={train.etcs !== false}
            onChange={({ target }) => onChange(index, { ...train, etcs: target.checked && undefined })}
          />
        </td>
        <td className="numeric">
          <IconButton
            icon={Copy}
            label={t('planner.copyTrain', { train: train.number })}
            onClick={() => onCopy(index)}
          />
          <IconButton
            icon={Trash2}
            label={t('planner.removeTrain', { train: train.number })}
            onClick={() => onChange(index, undefined)}
          />
        </td>
      </tr>
      {flaws.has(index) && (
        <tr>
          <td colSpan={12 + 3 * places.length}>
            <p className="note bad" role="alert">
              {train.number}: {flaws.get(index)}
            </p>
          </td>
        </tr>
      )}
    </>
  );
}

export function TrainTable(props: Props) {
  const t = useT();
  const { places, rows } = props;
  const tall = (text: string) => (
    <th key={text} rowSpan={2} scope="col">
      {text}
    </th>
  );
  return (
    <div className="table grow train-table">
      <table aria-label={t('editor.tab.timetable')}>
        <thead>
          <tr>
            {[...(['number', 'kind', 'from', 'to'] as const).map((key) => t(`column.${key}`)), t('planner.enters')].map(
              tall,
            )}
            {places.map((place, index) => (
              <th key={index} colSpan={callColumnsOf(place).length} scope="colgroup">
                {place.name}
              </th>
            ))}
            {[
              t('planner.leaves'),
              ...OWN_COLUMNS.map(([key]) => t(`column.${key}`)),
              t('column.etcs'),
              t('editor.actions'),
            ].map(tall)}
          </tr>
          <tr>
            {places.flatMap((place, index) =>
              callColumnsOf(place).map((key) => (
                <th key={index + key} scope="col">
                  {t(`column.${key}`)}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([index, train]) => (
            <Row key={index} {...props} index={index} train={train} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
