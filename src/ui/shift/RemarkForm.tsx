import { useState } from 'react';
import type { LogRow } from '../../driver/shift-state';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { closeDialog } from '../desk/store';
import { Dialog } from '../parts/Dialog';
import { Entry } from '../parts/fields';
import { useRun } from '../run/hooks';

const MAX_LENGTH = 200;

/** The usual remarks are a click each, and anything else can be typed. */
export function RemarkForm({ station, row, name }: { station: string; row?: LogRow; name: string }) {
  const t = useT();
  const run = useRun();
  const [text, setText] = useState('');
  const owed = row?.owes ?? [];
  const usual = owed.length > 0 ? owed.flatMap((what) => t(`usual.${what}`).split('|')) : t('usual.any').split('|');
  const submit = () => {
    closeDialog();
    void send(run, { cmd: 'logRemark', on: station, entry: row?.id, text });
  };
  return (
    <Dialog
      title={t('books.remarkOn', { name })}
      onClose={closeDialog}
      onSubmit={submit}
      submitLabel={t('cmd.logRemark')}
    >
      <div className="stacked remark-form">
        {owed.length > 0 && (
          <p className="note warn">{t('books.lacks', { what: owed.map((what) => t(`owed.${what}`)).join(', ') })}</p>
        )}
        <Entry
          label={t('books.remark')}
          size={44}
          required
          maxLength={MAX_LENGTH}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <div className="row tight">
          {usual.map((words) => (
            <button
              key={words}
              type="button"
              className="compact"
              onClick={() => setText([text, words].filter(Boolean).join(', ').slice(0, MAX_LENGTH))}
            >
              {words}
            </button>
          ))}
        </div>
        <p className="quiet small">{t('books.staysLegible')}</p>
      </div>
    </Dialog>
  );
}
