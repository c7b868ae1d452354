import { useEffect, useMemo, useState } from 'react';
import { safeFileName } from '../../files/file-name';
import { exerciseOf, titleOf } from '../../training/exercise';
import { modelRun } from '../../training/model-run';
import { finalState, type Recording } from '../../training/recording';
import { logCsv, logOf, reportHtml } from '../../training/report';
import { aidPhrase, resultOf, termsOf, verdictOf } from '../../training/results';
import { isExamUnderWay } from '../../training/rewind';
import { addressQuery, link } from '../app/address';
import { showResults, useCollected } from '../app/collected';
import { exportRecording } from '../app/export-recording';
import { useLanguage, useT } from '../app/preferences';
import type { InClass } from '../app/store';
import { takeOver } from '../app/take-over';
import { HomeLink } from '../parts/HomeLink';
import { LanguageSwitch } from '../parts/LanguageSwitch';
import { download, print } from '../parts/download';
import { Check } from '../parts/fields';
import { Page } from '../parts/Page';
import { PlaybackControls, usePlayback } from '../parts/Playback';
import { Splitter } from '../parts/Splitter';
import { Findings } from '../training/Findings';
import { Log } from './Log';
import { Moments } from './Moments';
import { Replay } from './Replay';
import './debrief.css';

const REPLAY_SPEED = 10;

interface Props {
  recording: Recording;
  inClass?: InClass;
}

export default function Debrief(props: Props) {
  const isSealed = useMemo(() => isExamUnderWay(props.recording), [props.recording]);
  return isSealed ? <Sealed /> : <OpenDebrief {...props} />;
}

function Sealed() {
  const t = useT();
  const { run, exercise } = Object.fromEntries(addressQuery());
  return (
    <Page title={t('debrief.open')}>
      <p className="lead">{t('debrief.sealed')}</p>
      {run && (
        <a className="button primary large" href={link({ exercise, run })}>
          {t('debrief.backToExam')}
        </a>
      )}
    </Page>
  );
}

function OpenDebrief({ recording, inClass }: Props) {
  const t = useT();
  const { setup, start, endMs } = recording;
  const result = useMemo(() => resultOf(setup, finalState(recording)), [setup, recording]);
  const log = useMemo(() => logOf(recording, t), [recording, t]);
  const hasModel = exerciseOf(setup)?.solution !== undefined && !setup.play;
  const [comparing, setComparing] = useState(hasModel);
  const model = useMemo(() => (comparing ? modelRun(setup) : undefined), [comparing, setup]);
  const modelLog = useMemo(() => (model ? logOf(model, t) : []), [model, t]);
  const playback = usePlayback(start.nowMs, Math.max(endMs, model?.endMs ?? 0), {
    startMs: endMs,
    speed: REPLAY_SPEED,
  });
  const { nowMs, seek } = playback;
  const [jumpedToMs, setJumpedToMs] = useState<number>();
  const jumpTo = (ms: number) => {
    setJumpedToMs(ms);
    seek(ms);
  };
  const isRetry = jumpedToMs === nowMs;
  const goOn = inClass ? inClass.rewind : takeOver.bind(null, recording);
  const title = t('debrief.title', { name: titleOf(setup) });
  useEffect(() => void (document.title = title), [title]);

  const summary = (
    <section className="dock" aria-label={title} tabIndex={0}>
      <h2>{[result.trainee, t(titleOf(setup)), t(verdictOf(result))].filter(Boolean).join(' – ')}</h2>
      <p className="quiet">{[termsOf(result), ...result.aids.map(aidPhrase)].map((text) => t(text)).join(' · ')}</p>
      <Findings findings={result.findings} onJump={jumpTo} />
    </section>
  );
  const details = (
    <Splitter
      name="debrief-log"
      orientation="horizontal"
      sizePx={innerWidth * 0.45}
      side={<Log log={log} nowMs={nowMs} onSeek={seek} />}
    >
      {summary}
    </Splitter>
  );
  return (
    <main className="desk">
      <h1 className="unseen">{title}</h1>
      <Splitter name="debrief" orientation="vertical" sizePx={Math.max(150, innerHeight * 0.28)} side={details}>
        <div className="replays">
          <Replay recording={recording} nowMs={nowMs} label={t(model ? 'debrief.own' : 'debrief.relief')} />
          {model && <Replay recording={model} nowMs={nowMs} label={t('exercise.watching')} secondary />}
        </div>
        <div className="strip row">
          <PlaybackControls playback={playback} stops={[...log, ...modelLog].map(({ atMs }) => atMs)}>
            <Moments recording={recording} playback={playback} onJump={jumpTo} />
            {model && <Moments recording={model} playback={playback} />}
          </PlaybackControls>
          {goOn && (
            <button className="primary take-over" onClick={() => goOn(Math.min(nowMs, endMs), isRetry)}>
              {t(isRetry ? 'debrief.retry' : 'debrief.takeOver')}
            </button>
          )}
        </div>
      </Splitter>
      <nav className="toolbar" aria-label={t('desk.tools')}>
        {inClass ? <button onClick={inClass.back}>{t('hall.backToDesk')}</button> : <HomeLink />}
        {hasModel && (
          <Check
            label={t('debrief.compare')}
            checked={comparing}
            onChange={({ target }) => setComparing(target.checked)}
          />
        )}
        <Exports recording={recording} title={title} />
      </nav>
    </main>
  );
}

function Exports({ recording, title }: { recording: Recording; title: string }) {
  const t = useT();
  const language = useLanguage();
  const isCollected = useCollected(({ runs }) => runs.some((run) => run.recording === recording));
  return (
    <span className="group end">
      {isCollected && <button onClick={showResults}>{t('results.title')}</button>}
      <button onClick={() => print(reportHtml(recording, language))}>{t('debrief.print')}</button>
      <button onClick={() => download(safeFileName(title, 'csv'), logCsv(recording, language))}>
        {t('debrief.csv')}
      </button>
      <button onClick={() => exportRecording(recording, t)}>{t('recording.export')}</button>
      <LanguageSwitch />
    </span>
  );
}
