import { useEffect, useMemo, useState } from 'react';
import { figureDescription, FIGURES } from '../../display/figure-description';
import type { Translate } from '../../text/translate';
import { compare, isExpectation, type Comparison } from '../../training/expectations';
import type { LoadedScenario } from '../../training/load-scenario';
import { addressQuery, link } from '../app/address';
import { loadFigure, variantsOf } from '../app/figures';
import { useT } from '../app/preferences';
import { CopyLink } from '../parts/CopyLink';
import { Check, Choice } from '../parts/fields';
import { Page } from '../parts/Page';
import { Table } from '../parts/Table';
import { stateAfter, withOptions } from './figure-state';
import { describeStep, Side } from './Side';

const optionsText = ({ setup: { options } }: LoadedScenario, t: Translate) =>
  `${t(`option.${options.detection ?? 'KO'}`)}, ${t(options.etcs ? 'trains.withEtcs' : 'trains.noEtcs')}`;

function valueText({ key, expected, actual }: Comparison, side: 'expected' | 'actual', t: Translate): string {
  const value = side === 'expected' ? expected : actual;
  if (Array.isArray(expected) && Array.isArray(actual)) {
    const inMenu = (code: unknown) => (side === 'expected' ? key === 'menuHas' : actual.includes(code));
    return expected
      .map((code) => t(inMenu(code) ? 'figure.inMenu' : 'figure.notInMenu', { code: String(code) }))
      .join(', ');
  }
  if (key === 'timeColor') return value ? t(value === 'yellow' ? 'figure.yellow' : 'figure.white') : '';
  if (key === 'locked') return t(value ? 'figure.locked' : 'figure.released');
  return key === 'aspect' ? t(value === 'stop' ? 'aspect.stop' : 'aspect.proceed') : String(value);
}

/** One figure, step by step, beside the same steps under another option. */
export function FigurePage({ figure }: { figure: number }) {
  const t = useT();
  const query = useMemo(addressQuery, []);
  const variants = variantsOf(figure);
  const [variant, setVariant] = useState(variants.find((name) => name === query.get('variant')) ?? variants[0] ?? '');
  const [beside, setBeside] = useState(query.get('beside') === 'etcs' ? 'etcs' : 'detection');
  const [showAreas, setShowAreas] = useState(true);
  const own = useMemo(() => loadFigure(variant), [variant]);
  const other = useMemo(() => {
    const { detection, etcs } = own.setup.options;
    return withOptions(own, beside === 'etcs' ? { etcs: !etcs } : { detection: detection === 'PCN' ? 'KO' : 'PCN' });
  }, [own, beside]);
  const { steps } = own.scenario;
  const [wanted, setCount] = useState(
    Math.max(0, Math.floor(Number(query.get('step') ?? Infinity))) || (query.has('step') ? 0 : Infinity),
  );
  const count = Math.min(wanted, steps.length);
  useEffect(
    () => history.replaceState(null, '', link({ page: 'gallery', figure, variant, beside, step: count })),
    [figure, variant, beside, count],
  );

  const results = useMemo(
    () =>
      steps.map((step, index) =>
        [own, other].map((side) => (isExpectation(step) ? compare(stateAfter(side, index).replica.world, step) : [])),
      ),
    [steps, own, other],
  );
  const rows = steps.map((step, index) => {
    const [mine = [], theirs = []] = results[index] ?? [];
    const cell = (comparisons: Comparison[], side: 'expected' | 'actual', className?: string) => (
      <span className={`as-typed ${className ?? ''}`}>
        {comparisons
          .map((item) => valueText(item, side, t))
          .filter(Boolean)
          .join(' · ')}
      </span>
    );
    const met = mine.every((item) => item.met);
    return {
      key: index,
      className: index === count - 1 ? 'picked' : undefined,
      cells: [
        <button key="step" onClick={() => setCount(index + 1)}>{`${index + 1}. ${describeStep(step, t)}`}</button>,
        cell(mine, 'expected'),
        <>
          {mine.length > 0 && (met ? '✓ ' : '✗ ')}
          {cell(mine, 'actual', met ? 'passed' : 'failed')}
        </>,
        <>
          {theirs.some((item) => !item.met) && '≠ '}
          {cell(theirs, 'actual')}
        </>,
      ],
    };
  });
  const head = [t('figure.steps'), t('figure.expected'), t('figure.actual'), optionsText(other, t)];
  const neighbour = (step: number, key: 'figure.previous' | 'figure.next') =>
    FIGURES.includes(figure + step) && <a href={link({ page: 'gallery', figure: figure + step })}>{t(key)}</a>;
  const tools = (
    <>
      {neighbour(-1, 'figure.previous')}
      {neighbour(1, 'figure.next')}
      <a href={link({ page: 'gallery' })}>{t('figure.gallery')}</a>
    </>
  );
  return (
    <Page title={t('figure.title', { figure })} tools={tools} wide>
      <p className="lead">{t(figureDescription(figure) ?? 'figure.scenario')}</p>
      <div className="row">
        <button disabled={count === 0} onClick={() => setCount(count - 1)}>
          {t('figure.back')}
        </button>
        <button disabled={count === steps.length} onClick={() => setCount(count + 1)}>
          {t('figure.forward')}
        </button>
        {variants.length > 1 && (
          <Choice
            label={t('table.variant')}
            value={variant}
            options={variants.map((name) => [name, optionsText(loadFigure(name), t)])}
            onChange={setVariant}
          />
        )}
        <Choice
          label={t('figure.beside')}
          value={beside}
          options={[
            ['detection', t('figure.otherDetection')],
            ['etcs', t('figure.otherEtcs')],
          ]}
          onChange={setBeside}
        />
        <Check
          label={t('desk.showAreas')}
          checked={showAreas}
          onChange={({ target }) => setShowAreas(target.checked)}
        />
        <CopyLink />
      </div>
      <Table
        label={t('figure.thisStep')}
        head={head}
        rows={[rows[count - 1] ?? { key: 'start', cells: ['0.', '', '', ''] }]}
      />
      <div className="split">
        <Side loaded={own} label={optionsText(own, t)} count={count} showAreas={showAreas} />
        <Side loaded={other} label={optionsText(other, t)} count={count} showAreas={showAreas} secondary />
      </div>
      <Table label={t('figure.steps')} head={head} rows={rows} />
    </Page>
  );
}
