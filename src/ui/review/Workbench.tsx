import { useEffect, useState } from 'react';
import { DATE_PATTERNS, DEFAULT_BAR_STYLE, TEXT_SCALES, type BarStyle } from '../../display/bar-style';
import { cssColor, palette } from '../../display/palette';
import { dateAndTime } from '../../display/top-bar';
import { addressQuery, barStyleIn, barStyleQuery, link } from '../app/address';
import { useT } from '../app/preferences';
import { CopyLink } from '../parts/CopyLink';
import { Choice, Entry } from '../parts/fields';
import { Page } from '../parts/Page';
import { Contrast } from './Contrast';
import { LiveBar, useBarExample } from './LiveBar';
import './review.css';

const SHADES = [0x000040, palette.bar, 0x00008b, 0x191970, 0x0000c0, 0x003366];
const SITUATIONS = ['counting', 'forecast', 'menu', 'callOn', 'shunting', 'length'] as const;
/** The second variant's keys in the address are the first one's with this after them. */
const SECOND = '2';

/** The choices that annex D leaves open, tried on two running bars. */
export default function Workbench() {
  const t = useT();
  const [first, setFirst] = useState(() => barStyleIn(addressQuery()));
  const [second, setSecond] = useState(() => barStyleIn(addressQuery(), SECOND));
  const [situation, setSituation] = useState(
    () => SITUATIONS.find((name) => name === addressQuery().get('show')) ?? 'counting',
  );
  useEffect(() => {
    const query = { page: 'workbench', show: situation, ...barStyleQuery(first), ...barStyleQuery(second, SECOND) };
    history.replaceState(null, '', link(query));
  }, [first, second, situation]);
  const example = useBarExample(situation);
  const tools = (
    <>
      <a href={link({ page: 'annex' })}>{t('annex.title')}</a>
      <CopyLink />
    </>
  );
  return (
    <Page title={t('bench.title')} tools={tools} wide>
      <p className="lead">{t('bench.lead')}</p>
      <div className="segmented" role="group" aria-label={t('bench.situation')}>
        {SITUATIONS.map((name) => (
          <button key={name} aria-pressed={name === situation} onClick={() => setSituation(name)}>
            {t(`bench.show.${name}`)}
          </button>
        ))}
      </div>
      <div className="split">
        <Variant name="A" example={example} style={first} setStyle={setFirst} />
        <Variant name="B" example={example} style={second} setStyle={setSecond} secondary />
      </div>
      <p className="quiet">{t('bench.method')}</p>
    </Page>
  );
}

interface VariantProps {
  name: string;
  example: ReturnType<typeof useBarExample>;
  style: BarStyle;
  setStyle: (style: BarStyle) => void;
  secondary?: boolean;
}

function Variant({ name, example, style, setStyle, secondary }: VariantProps) {
  const t = useT();
  const { setup } = example.replica;
  const label = t('bench.variant', { name });
  const change = (part: Partial<BarStyle>) => setStyle({ ...style, ...part });
  return (
    <section className="side stacked" aria-label={label}>
      <h2 className="caption">{label}</h2>
      <LiveBar example={example} label={label} barStyle={style} secondary={secondary} />
      <div className="row tight">
        <Entry
          label={t('bench.shade')}
          type="color"
          value={cssColor(style.color)}
          onChange={({ target }) => change({ color: parseInt(target.value.slice(1), 16) })}
        />
        {SHADES.map((color) => (
          <button
            key={color}
            className="shade"
            style={{ background: cssColor(color) }}
            aria-pressed={color === style.color}
            onClick={() => change({ color })}
          >
            {cssColor(color)}
          </button>
        ))}
      </div>
      <p className="row">
        <Choice
          label={t('bench.size')}
          value={String(style.textScale)}
          options={TEXT_SCALES.map((scale) => [String(scale), `${16 * scale} px`])}
          onChange={(value) => change({ textScale: Number(value) })}
        />
        <Choice
          label={t('confirm.station')}
          value={style.abbreviated ? 'short' : 'full'}
          options={[
            ['full', t('bench.fullName')],
            ['short', t('bench.abbreviation')],
          ]}
          onChange={(value) => change({ abbreviated: value === 'short' })}
        />
        <Choice
          label={t('bench.date')}
          value={style.datePattern}
          options={DATE_PATTERNS.map((pattern) => [pattern, dateAndTime(setup.date, setup.startMs, pattern)])}
          onChange={(datePattern) => change({ datePattern })}
        />
        <button onClick={() => setStyle(DEFAULT_BAR_STYLE)}>{t('bench.reset')}</button>
        <a href={link({ station: 'bilina', ...barStyleQuery(style) })}>{t('bench.tryIt')}</a>
      </p>
      <Contrast style={style} label={label} />
    </section>
  );
}
