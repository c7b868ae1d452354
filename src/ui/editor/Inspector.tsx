/** The keys of what is selected, or else of the station. */
import type * as z from 'zod';
import { entrySchema, headSchema, parsed } from '../../editing/checking';
import { change, findEntry, placeDevice, proposeAnew, setOnLine, toggleSlip } from '../../editing/edits';
import { bareOf, entriesOf, isProposed, labelOf, placesOf, type Entry, type List, type Plan } from '../../editing/plan';
import { NOTHING, selectEntry } from '../../editing/selection';
import { valueAt } from '../../files/validate';
import { plus, pointKey } from '../../station/grid';
import { nameKey } from '../../station/names';
import { useT } from '../app/preferences';
import { Check, Choice } from '../parts/fields';
import { Typed } from '../parts/Typed';
import { FIELDS, STATION_FIELDS, type Field } from './fields';
import { JsonField } from './JsonField';
import { apply, memberOf, useEditor } from './store';

type Values = Record<string, unknown>;

interface FormProps {
  fields: Field[];
  values: object;
  schema: z.ZodType;
  proposed?: (key: string) => boolean;
  isTaken?: (name: string) => boolean;
  onChange: (values: Values) => void;
}

function Fields({ fields, values, schema, proposed, isTaken, onChange }: FormProps) {
  const t = useT();
  return fields.map(({ path, label, type }) => {
    const [key = '', inner] = path.split('.');
    const value = valueAt(values, path.split('.')) as string | number | boolean | undefined;
    const caption = t(`editor.key.${label}`);
    const set = (next: unknown) => {
      const changed = { [key]: inner ? { ...(valueAt(values, [key]) as object), [inner]: next } : next };
      const outcome = parsed(JSON.stringify({ ...values, ...changed }), schema);
      const cause = outcome.ok ? undefined : outcome.problems[0]?.cause;
      if (cause) return t({ ...cause, values: { ...cause.values, key: caption } });
      return (inner ?? key) === 'name' && isTaken?.(String(next)) ? t('station.duplicateName') : onChange(changed);
    };
    if (type === 'flag')
      return (
        <Check
          key={path}
          label={caption}
          checked={value === true}
          onChange={({ target }) => set(target.checked || undefined)}
        />
      );
    if (typeof type === 'object') {
      const [first] = type.choices;
      const options = type.choices.map((choice) => [choice, t(`editor.value.${choice}`)] as const);
      return (
        <Choice<string>
          key={path}
          label={caption}
          options={options}
          value={String(value ?? first)}
          onChange={(next) => set(next === first && !type.required ? undefined : next)}
        />
      );
    }
    const read = (text: string) => {
      if (type === 'names') return text.split(',').map((name) => name.trim());
      return type === 'number' && Number.isFinite(+text.replace(',', '.')) ? +text.replace(',', '.') : text;
    };
    return (
      <label key={path} className="field">
        {caption}
        <Typed
          className={proposed?.(key) ? 'proposed' : undefined}
          inputMode={type === 'number' ? 'decimal' : undefined}
          value={String(value ?? '')}
          onCommit={(text) => set(text === '' ? undefined : read(text))}
        />
      </label>
    );
  });
}

function EntryFields({ plan, list, entry }: { plan: Plan; list: List; entry: Entry }) {
  const mayShare = (other: List) =>
    [list, other].sort().join() === 'points,signals' ||
    [list, other].some((one) => ['links', 'halts', 'texts'].includes(one));
  const isTaken = (name: string) =>
    entriesOf(plan).some(
      ([kind, other]) =>
        other !== entry && !mayShare(kind) && !isProposed(other, 'name') && nameKey(labelOf(other)) === nameKey(name),
    );
  return (
    <Fields
      fields={FIELDS[list]}
      values={bareOf(entry)}
      schema={entrySchema(list)}
      proposed={(key) => isProposed(entry, key)}
      isTaken={isTaken}
      onChange={(values) => apply(change(entry.editor.id, values))}
    />
  );
}

function EntryForm({ plan, list, entry }: { plan: Plan; list: List; entry: Entry }) {
  const t = useT();
  const { id } = entry.editor;
  const line = list === 'sections' ? plan.lines.find(({ sections }) => sections.includes(labelOf(entry))) : undefined;
  const replace = (next: object) => {
    const keys = Object.keys({ ...bareOf(entry), ...next });
    const differing = keys.filter(
      (key) => JSON.stringify(valueAt(next, [key])) !== JSON.stringify(valueAt(entry, [key])),
    );
    apply(change(id, Object.fromEntries(differing.map((key) => [key, valueAt(next, [key])]))));
  };
  return (
    <>
      <EntryFields plan={plan} list={list} entry={entry} />
      {list === 'sections' && (
        <Check
          label={t('editor.onLine')}
          checked={line !== undefined}
          onChange={({ target }) => apply(setOnLine(id, target.checked, `Soused ${plan.lines.length + 1}`))}
        />
      )}
      {line && <EntryFields plan={plan} list="lines" entry={line} />}
      {(list === 'slips' || list === 'diamonds') && (
        <Check label={t('editor.isSlip')} checked={list === 'slips'} onChange={() => apply(toggleSlip(id))} />
      )}
      {(list === 'points' || list === 'derailers') && (
        <div className="row tight">
          {(['keyLocks', 'localPanels'] as const).map((device) => (
            <button key={device} onClick={() => apply(placeDevice(device, entry as Entry<'points'>))}>
              + {t(`editor.list.${device}`)}
            </button>
          ))}
        </div>
      )}
      <details>
        <summary>{t('editor.allKeys')}</summary>
        <JsonField
          label={t('editor.allKeys')}
          value={bareOf(entry)}
          rows={8}
          read={(text) => parsed(text, entrySchema(list))}
          onTake={replace}
        />
      </details>
    </>
  );
}

export function Inspector() {
  const t = useT();
  const { plan, offset } = useEditor(memberOf);
  const [list, entry] =
    findEntry(
      plan,
      useEditor((state) => state.selection.focus),
    ) ?? [];
  const choose = (id: string) => {
    const found = findEntry(plan, Number(id));
    const [place] = found ? placesOf(found[1]) : [];
    useEditor.setState({
      selection: found ? selectEntry(plan, ...found) : NOTHING,
      revealed: place && plus(place, offset),
    });
  };
  const options = entriesOf(plan).map(
    ([kind, one]) =>
      [
        String(one.editor.id),
        `${t(`editor.list.${kind}`)} ${labelOf(one) || placesOf(one).map(pointKey).join(' ')}`,
      ] as const,
  );
  const head = Object.fromEntries(STATION_FIELDS.map(({ path }) => [path, valueAt(plan, [path])]));
  return (
    <section className="editor-inspector scrolls" aria-label={t('editor.properties')}>
      <div className="form">
        <Choice
          label={t('editor.element')}
          value={String(entry?.editor.id ?? '')}
          options={[['', t('editor.wholeStation')], ...options]}
          onChange={choose}
        />
        {list && entry ? (
          <EntryForm key={entry.editor.id} plan={plan} list={list} entry={entry} />
        ) : (
          <>
            <Fields
              fields={STATION_FIELDS}
              values={head}
              schema={headSchema}
              onChange={(values) => apply((own) => void Object.assign(own, values))}
            />
            <button onClick={() => apply(proposeAnew)}>{t('editor.proposeAnew')}</button>
          </>
        )}
        <p className="quiet small">{t('editor.proposedHint')}</p>
      </div>
    </section>
  );
}
