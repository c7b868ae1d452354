import { useMemo, useState } from 'react';
import content from '../../../scenarios/lessons/left-open-by-the-letter.json?raw';
import { framesOn } from '../../display/overlays';
import { palette } from '../../display/palette';
import { speedKmhOf } from '../../display/train-list';
import { unitOf } from '../../driver/state';
import type { Element } from '../../station/model';
import { loadScenario, type LoadedScenario } from '../../training/load-scenario';
import { storyOf } from '../../training/open-case';
import { recordScenario } from '../../training/scenario-recording';
import { openScenario } from '../app/scenarios';
import { useT } from '../app/preferences';
import { openShipped } from '../app/shipped-files';
import { PlaybackControls, usePlayback } from '../parts/Playback';
import { ReliefPane } from '../parts/ReliefPane';
import { useReplay } from '../parts/use-replay';
import { Cite } from '../training/Cite';

const SPEED = 4;

const lesson = loadScenario({ name: 'left-open-by-the-letter.json', content }, openShipped);

/** The one case in which the letter's times let a train reach a released route. */
export function OpenCase() {
  return lesson.ok && <Story loaded={lesson.value} />;
}

function Story({ loaded }: { loaded: LoadedScenario }) {
  const t = useT();
  const recording = useMemo(() => recordScenario(loaded), [loaded]);
  const { signals, turns } = useMemo(() => storyOf(recording, loaded.stage), [recording, loaded]);
  const playback = usePlayback(recording.start.nowMs, recording.endMs, { speed: SPEED });
  const replica = useReplay(recording, playback.nowMs);
  const { world } = replica;
  const [hovered, setHovered] = useState<Element>();
  const present = turns.findLast(({ atMs }) => atMs <= playback.nowMs);
  const zeroMs = turns.find(({ kind }) => kind === 'cancelsFirst')?.atMs ?? 0;
  const [first = '', second = ''] = signals.map(({ id }) => id);
  const watched = world.layout.byName.get(second)?.[0];
  const overlay = useMemo(() => framesOn(world.layout, watched ? [watched] : [], palette.cursor), [world, watched]);
  const [train] = Object.values(world.field.trains);
  const untilRadioFails = loaded.scenario.steps.findIndex((step) => 'field' in step && step.field === 'radioLoss') + 1;
  return (
    <section id="open" aria-label={t('open.title')}>
      <h2>{t('open.title')}</h2>
      <p className="lead">{t('open.lead')}</p>
      <div className="story">
        <div className="stacked">
          <div className="story-relief">
            <ReliefPane
              replica={replica}
              label={t('open.title')}
              pointed={hovered ?? watched}
              overlay={overlay}
              onPoint={setHovered}
            />
          </div>
          <div className="row">
            <PlaybackControls playback={playback} stops={turns.map(({ atMs }) => atMs)} />
            {train && (
              <span className="badge info train-gauge">{`${speedKmhOf(train, world.nowMs)} km/h, ${unitOf(world, train)?.mode}`}</span>
            )}
          </div>
          <p>
            {t('open.moral')} <Cite clause="Full lock A.2" /> <Cite clause="Full lock A.3.2" />
          </p>
          <p>
            <button onClick={() => openScenario(loaded, {}, untilRadioFails)}>{t('open.try')}</button>
          </p>
        </div>
        <ol className="plain turns">
          {turns.map((turn) => (
            <li key={turn.kind}>
              <button className="subtle" aria-pressed={turn === present} onClick={() => playback.seek(turn.atMs)}>
                <span className="numeric">{`${Math.round((turn.atMs - zeroMs) / 1000)} s`}</span>
                <span className={turn.kind === 'passesSecond' ? 'warned' : undefined}>
                  {t(`open.${turn.kind}`, { first, second, speedKmh: turn.speedKmh })}
                </span>
              </button>
            </li>
          ))}
        </ol>
      </div>
    </section>
  );
}
