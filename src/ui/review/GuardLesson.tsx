import { useEffect, useMemo, useState } from 'react';
import { openerOf } from '../../training/file-set';
import { followTrain, releaseWithoutGuardS, untilCancelled, type GuardRun } from '../../training/guard-lesson';
import { loadScenario } from '../../training/load-scenario';
import { openScenario } from '../app/scenarios';
import { useT } from '../app/preferences';
import { filesOf, openShipped } from '../app/shipped-files';
import { useDesk } from '../desk/store';
import { Chart, pointsOf } from '../parts/Chart';
import { Entry } from '../parts/fields';
import { Page } from '../parts/Page';
import { Table } from '../parts/Table';
import { OpenCase } from './OpenCase';
import './review.css';

const MAX_EARLIER_S = 30;
const SHOWN_S = 110;

const stations = filesOf(
  import.meta.glob<string>('/stations/lessons/*.json', { query: '?raw', import: 'default', eager: true }),
);
const open = openerOf(stations, openShipped);
const lessons = filesOf(
  import.meta.glob<string>('/scenarios/lessons/authority-*.json', { query: '?raw', import: 'default', eager: true }),
).flatMap((file) => {
  const loaded = loadScenario(file, open);
  return loaded.ok ? [loaded.value] : [];
});

export default function GuardLesson() {
  const t = useT();
  const [earlierS, setEarlierS] = useState(0);
  useEffect(() => document.getElementById(location.hash.slice(1))?.scrollIntoView(), []);
  const cases = useMemo(
    () =>
      lessons.map((lesson) => {
        const loaded = untilCancelled(lesson, earlierS);
        return {
          loaded,
          lifeS: loaded.setup.options.authorityLifeS ?? 0,
          run: followTrain(loaded),
          oldReleaseS: releaseWithoutGuardS(loaded),
        };
      }),
    [earlierS],
  );
  const longest = cases.at(-1);
  if (!longest) return null;
  const { path, approachLengthM, releasedAfterS } = longest.run;
  const startM = path[0]?.[1] ?? 0;
  const seconds = (value: number | undefined) =>
    value === undefined ? t('guard.never') : t('guard.after', { seconds: Math.round(value) });
  const verdict = ({ passesSignalAfterS = -Infinity }: GuardRun, releaseS: number | undefined) => {
    const isUnsafe = releaseS !== undefined && passesSignalAfterS >= releaseS;
    return (
      <>
        {seconds(releaseS)}:{' '}
        <b className={isUnsafe ? 'failed' : 'passed'}>{t(isUnsafe ? 'guard.unsafe' : 'guard.safe')}</b>
      </>
    );
  };
  const rows = cases.map(({ loaded, lifeS, run, oldReleaseS }) => {
    const playIt = () => {
      openScenario(loaded, {});
      useDesk.setState({
        panel: 'rbc',
        pointed: loaded.stage.layout.byName.get('L')?.[0],
        scenario: { ...loaded.scenario, title: t('guard.playing', { lifeS }) },
      });
    };
    const stops = t(run.stopsAtM > 0 ? 'guard.past' : 'guard.before', { metres: Math.abs(Math.round(run.stopsAtM)) });
    return {
      key: lifeS,
      cells: [
        `${lifeS} s`,
        `${Math.round(run.stopsAtM - startM)} m`,
        stops,
        verdict(run, oldReleaseS),
        verdict(run, run.releasedAfterS),
        <button key="play" onClick={playIt}>
          {t('guard.play', { lifeS })}
        </button>,
      ],
    };
  });
  const releases = [
    ['guard.oldRule', longest.oldReleaseS],
    ['guard.newRule', releasedAfterS],
  ] as const;
  return (
    <Page title={t('guard.title')} tools={<a href="#open">{t('open.title')}</a>}>
      <p className="lead">{t('guard.lead')}</p>
      <p>
        <Entry
          label={t('guard.distance', { metres: Math.round(-startM - approachLengthM) })}
          type="range"
          min={0}
          max={MAX_EARLIER_S}
          value={earlierS}
          onChange={({ target }) => setEarlierS(target.valueAsNumber)}
        />
      </p>
      <div className="guard-chart">
        <Chart
          label={t('guard.chart')}
          xDomain={[-1, SHOWN_S]}
          yDomain={[800, -2300]}
          xTicks={[0, 18, 22, 40, 60, 80, 100].map((s) => [s, s === 18 ? '18' : `${s} s`])}
          yTicks={[
            [500, '+500 m'],
            [0, t('guard.signal')],
            [-500, '−500 m'],
            [-approachLengthM, t('guard.areaStart')],
            [-2000, '−2000 m'],
          ]}
        >
          {(x, y) => (
            <>
              <rect x={x(-1)} width={x(SHOWN_S) - x(-1)} y={y(800)} height={y(0) - y(800)} className="route-band" />
              {cases.map(({ lifeS, run }, index) => (
                <g key={lifeS} className={index === 0 ? 'stopping' : 'express'}>
                  <polyline
                    points={pointsOf(run.path, x, y)}
                    className="actual"
                    strokeDasharray={index === 0 ? '10 4' : undefined}
                  />
                  <text x={x(SHOWN_S) - 4} y={y(run.stopsAtM) + 16} textAnchor="end">
                    {t('guard.line', { lifeS })}
                  </text>
                </g>
              ))}
              {releases.map(([key, atS = Infinity], index) => (
                <g key={key}>
                  {atS <= SHOWN_S && <line x1={x(atS)} x2={x(atS)} y1={y(800)} y2={y(-2300)} className="now" />}
                  <text
                    x={atS <= SHOWN_S ? x(atS) + 6 : x(SHOWN_S) - 4}
                    y={y(800) + 16 + 16 * (atS <= SHOWN_S ? index : 0)}
                    textAnchor={atS <= SHOWN_S ? 'start' : 'end'}
                  >
                    {`${t(key)}: ${seconds(atS < Infinity ? atS : undefined)}${atS <= SHOWN_S ? '' : ' →'}`}
                  </text>
                </g>
              ))}
            </>
          )}
        </Chart>
      </div>
      <Table
        label={t('guard.title')}
        head={[
          t('option.authorityLifeS'),
          t('guard.runs'),
          t('guard.stops'),
          t('guard.oldRule'),
          t('guard.newRule'),
          t('guard.atDesk'),
        ]}
        rows={rows}
      />
      <p>{t('guard.moral')}</p>
      <p className="quiet">{t('guard.method')}</p>
      <OpenCase />
    </Page>
  );
}
