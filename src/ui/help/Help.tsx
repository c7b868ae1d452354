import { SELECTION_CODES } from '../../display/menu';
import { cssColor, palette } from '../../display/palette';
import { COMMAND_CODES, commands } from '../../interlocking/commands/table';
import { useT } from '../app/preferences';
import { Dialog } from '../parts/Dialog';
import { Table } from '../parts/Table';

const CONTROLS = [
  'left',
  'middle',
  'menu',
  'right',
  'escape',
  'arrows',
  'acknowledge',
  'field',
  'why',
  'pan',
  'zoom',
  'pause',
] as const;
const COLOURS = [
  'grey',
  'red',
  'green',
  'white',
  'cyan',
  'magenta',
  'yellow',
  'teal',
  'brown',
  'blue',
  'blame',
] as const;

export default function Help({ onClose }: { onClose: () => void }) {
  const t = useT();
  const risky = new Set<string>(COMMAND_CODES.filter((code) => commands[code].risky));
  const codes = [
    ...COMMAND_CODES.filter((code) => commands[code].asks !== 'entry'),
    ...SELECTION_CODES,
    'PROHL' as const,
  ];
  return (
    <Dialog title={t('help.title')} wide onClose={onClose}>
      <p>{t('help.first')}</p>
      <Table
        label={t('help.controls')}
        head={[t('help.input'), t('help.effect')]}
        rows={CONTROLS.map((key) => ({ key, cells: [t(`help.${key}.input`), t(`help.${key}`)] }))}
      />
      <h3>{t('help.colours')}</h3>
      <ul className="columns">
        {COLOURS.map((colour) => (
          <li key={colour}>
            <span className="swatch" style={{ background: cssColor(palette[colour]) }} /> {t(`help.${colour}`)}
          </li>
        ))}
      </ul>
      <h3>{t('help.commands')}</h3>
      <ul className="columns">
        {codes.map((code) => (
          <li key={code}>
            <b className={risky.has(code) ? 'risky' : undefined}>{risky.has(code) ? `${code} !` : code}</b>{' '}
            {t(`cmd.${code}`)}
          </li>
        ))}
      </ul>
      <p className="quiet">{t('app.disclaimer')}</p>
    </Dialog>
  );
}
